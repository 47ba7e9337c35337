topic: bridging
when: series != "girder"
define:
  long_span: series in ("LH", "DLH") and span > 60 ft (18288 mm)
  # Until the plan counts its rows, a long span has only diagonal ones, and any other only horizontal.
  stated_diagonal_rows: bridging.bolted_diagonal_rows + bridging.welded_diagonal_rows
  has_bolted_diagonals: >-
    recorded(bridging.diagonal_at_supports)
    or (bridging.bolted_diagonal_rows > 0 if stated(bridging.bolted_diagonal_rows)
        else assume(long_span, "Bridging that need not be diagonal is horizontal and welded, unless stated."))
  has_diagonals: has_bolted_diagonals or bridging.welded_diagonal_rows > 0
  some_row_is_horizontal: max(bridging.top_rows, bridging.bottom_rows) > stated_diagonal_rows
  has_horizontals: >-
    recorded(bridging.uplift_rows > 0) or recorded(bridging.bolted_horizontal)
    or (some_row_is_horizontal if stated(some_row_is_horizontal) else not long_span)

  # The column of the tables that a size belongs to, by its leg.
  column_of(size): >-
    "rod" if size in ("1/2 in rod", "13 mm rod")
    else "1" if size in ("L1x1x7/64", "L25x25x3")
    else "1-1/4" if size in ("L1-1/4x1-1/4x7/64", "L32x32x3")
    else "1-1/2" if size in ("L1-1/2x1-1/2x7/64", "L38x38x3")
    else "1-3/4" if size in ("L1-3/4x1-3/4x7/64", "L45x45x3")
    else "2" if size in ("L2x2x1/8", "L51x51x3")
    else "2-1/2" if size in ("L2-1/2x2-1/2x5/32", "L64x64x4")
    else "none"
  # The r at the head of that column. Any other size takes its geometry's.
  printed_r(column, by_geometry): >-
    0.13 in if column == "rod" else 0.20 in if column == "1" else 0.25 in if column == "1-1/4"
    else 0.30 in if column == "1-1/2" else 0.35 in if column == "1-3/4" else 0.40 in if column == "2"
    else 0.50 in if column == "2-1/2" else by_geometry
given: {designation: 24K6, span: 30 ft}
rules:
  # A row runs at both chords (2.5(b), 2.5(c)). How many rows is for the joist's own specification.
  - id: bridging-provided
    clause: 2.5(a)
    title: The joist is bridged at both chords
    fault: A chord has no bridging
    require: bridging.top_rows >= 1 and bridging.bottom_rows >= 1
    fix: Bridge both chords, with the rows that the joist's specification calls for.
    examples:
      - pass: {bridging: {top_rows: 1, bottom_rows: 1}}
      - fail: {bridging: {top_rows: 0, bottom_rows: 1}}
      - fail: {designation: 32LH09, bridging: {top_rows: 3, bottom_rows: 0}}
      - not_applicable: {designation: 48G8N8.8K}

  - id: bridging-anchored
    clause: 2.5(a)
    title: Each row of bridging is anchored at both chords
    fault: Bridging not anchored
    require: bridging.anchored
    needs: every row anchored
    message: the bridging is not anchored
    fix: Anchor the ends of each row, at the top and the bottom chord.
    examples:
      - pass: {bridging: {anchored: true}}
      - fail: {bridging: {anchored: false}}
      - not_applicable: {designation: 48G8N8.8K}

  - id: long-span-bridging
    clause: 2.5(b)
    title: Over 60 ft, every row is bolted diagonal
    fault: Too few bolted diagonal rows
    when: long_span
    require: bridging.bolted_diagonal_rows >= max(bridging.top_rows, bridging.bottom_rows, 1)
    needs: every row bolted diagonal
    fix: Make every row bolted diagonal bridging.
    given: {designation: 40LH10, span: 60 ft 1 in}
    examples:
      - pass: {bridging: {top_rows: 1, bottom_rows: 1, bolted_diagonal_rows: 1}}
      - fail: {bridging: {top_rows: 3, bottom_rows: 4, bolted_diagonal_rows: 3}}
      - fail: {bridging: {top_rows: 4, bolted_diagonal_rows: 3}}
      - fail: {span: 18289 mm, bridging: {bolted_diagonal_rows: 0}}
      - not_applicable: {span: 60 ft}
      - not_applicable: {span: 18288 mm}

  - id: diagonal-bridging-bolts
    clause: 2.5(c)
    title: The bolts of diagonal bridging are large enough
    fault: Bridging bolts too small
    when: has_bolted_diagonals
    require: bridging.bolt_diameter >= least_bridging_bolt
    fix: Use A307 bolts of at least {least_bridging_bolt}.
    given: {bridging: {bolted_diagonal_rows: 1}}
    examples:
      - pass: {bridging: {bolt_diameter: 3/8 in}}
      - fail: {bridging: {bolt_diameter: 0.37 in}}
      - fail: {designation: 72DLH18, bridging: {bolt_diameter: 1/2 in}}
      - not_applicable: {bridging: {bolted_diagonal_rows: 0}}
tables:
  bolt_table:
    title: Table 2.5.2
    by: {series: standard_series, section: section}
    gives: [least_bridging_bolt]
    otherwise: check the designation
    rows:
      - [K or KCS, any, 3/8 in (9 mm)]
      - [LH or DLH, 2 to 12, 3/8 in (9 mm)]
      - [LH or DLH, 13 to 17, 1/2 in (12 mm)]
      - [DLH, 18 to 19, 5/8 in (15 mm)]
