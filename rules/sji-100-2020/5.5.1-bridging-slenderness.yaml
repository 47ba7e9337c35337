topic: bridging
given: {designation: 24K6, span: 30 ft}
define:
  usual(value): >-
    assume(value, "Unless stated, bridging is evenly spaced, attached to every joist, of A36 steel
    with E70 welds and A307 bolts, and braces a standard top chord.")
  # Which kinds of bridging the joist has. Until the plan counts its rows, a joist has the diagonal
  # rows that 5.5.2.1 calls for, and the rest are horizontal.
  stated_diagonal_rows: bridging.bolted_diagonal_rows + bridging.welded_diagonal_rows
  has_bolted_diagonals: >-
    recorded(bridging.diagonal_at_supports)
    or (bridging.bolted_diagonal_rows > 0 if stated(bridging.bolted_diagonal_rows)
        else assume(red_span or long_span,
                    "Bridging that need not be diagonal is horizontal and welded, unless stated."))
  has_diagonals: is_bridged and (has_bolted_diagonals or bridging.welded_diagonal_rows > 0)
  some_row_is_horizontal: max(bridging.top_rows, bridging.bottom_rows) > stated_diagonal_rows
  has_horizontals: >-
    is_bridged
    and (has_uplift or recorded(bridging.uplift_rows > 0) or recorded(bridging.bolted_horizontal)
         or (some_row_is_horizontal if stated(some_row_is_horizontal) or long_span else true))

  horizontal_length: >-
    bridging.horizontal_length if stated(bridging.horizontal_length)
    else usual(spacing)
  horizontal_r: >-
    bridging.horizontal_r if stated(bridging.horizontal_r)
    else assume(printed_r(horizontal_bar.name, horizontal_bar.r), "Horizontal bridging has the radius of gyration of its size.")
    if stated(bridging.horizontal_size) else horizontal_bar.r
  horizontal_slenderness: horizontal_length / horizontal_r

  whole_diagonal: sqrt(spacing ** 2 + depth ** 2)
  diagonal_length: >-
    bridging.diagonal_length if stated(bridging.diagonal_length)
    else usual(whole_diagonal / 2 if bridging.diagonals_joined else whole_diagonal)
  diagonal_r: >-
    bridging.diagonal_r if stated(bridging.diagonal_r)
    else assume(printed_r(diagonal_bar.name, diagonal_bar.r), "Diagonal bridging has the radius of gyration of its size.")
    if stated(bridging.diagonal_size) else diagonal_bar.r
  diagonal_slenderness: diagonal_length / diagonal_r

  # SJI's Code of Standard Practice (1994, Table 2.5.1a) prints r for its usual sizes, to two places,
  # and spaces joists by it. Those sizes take that figure; any other takes its geometry's.
  printed_r(size, by_geometry): >-
    0.13 in if size == "1/2 in rod"
    else 0.20 in if size == "L1x1x7/64"
    else 0.25 in if size == "L1-1/4x1-1/4x7/64"
    else 0.30 in if size == "L1-1/2x1-1/2x7/64"
    else 0.35 in if size == "L1-3/4x1-3/4x7/64"
    else 0.40 in if size == "L2x2x1/8"
    else 0.50 in if size == "L2-1/2x2-1/2x5/32"
    else by_geometry
rules:
  - id: horizontal-bridging-slenderness
    clause: "5.5.1"
    title: Horizontal bridging is not too slender
    fault: Horizontal bridging too slender
    when: has_horizontals
    require: horizontal_slenderness <= 300
    needs: a length over r of at most 300
    fix: Use bridging with an r of at least {horizontal_length / 300}.
    suggest: [horizontal_angle]
    examples:
      - pass: {bridging: {horizontal_r: 0.25 in, horizontal_length: 75 in}}
      - fail: {bridging: {horizontal_r: 0.25 in, horizontal_length: 75.1 in}}
      # 300 r, for each printed r.
      - pass: {spacing: 39 in, bridging: {horizontal_size: 1/2 in rod}}
      - fail: {spacing: 39.1 in, bridging: {horizontal_size: 1/2 in rod}}
      - pass: {spacing: 60 in, bridging: {horizontal_size: L1x1x7/64}}
      - fail: {spacing: 60.1 in, bridging: {horizontal_size: L1x1x7/64}}
      - pass: {spacing: 75 in, bridging: {horizontal_size: L1-1/4x1-1/4x7/64}}
      - fail: {spacing: 75.1 in, bridging: {horizontal_size: L1-1/4x1-1/4x7/64}}
      - pass: {spacing: 90 in, bridging: {horizontal_size: 1 1/2 x 7/64}}
      - fail: {spacing: 90.1 in, bridging: {horizontal_size: 1 1/2 x 7/64}}
      - pass: {spacing: 105 in, bridging: {horizontal_size: L1.75x1.75x0.109}}
      - fail: {spacing: 105.1 in, bridging: {horizontal_size: L1.75x1.75x0.109}}
      - pass: {spacing: 120 in, bridging: {horizontal_size: L2x2x1/8}}
      - fail: {spacing: 120.1 in, bridging: {horizontal_size: L2x2x1/8}}
      - pass: {spacing: 150 in, bridging: {horizontal_size: L2-1/2x2-1/2x5/32}}
      - fail: {spacing: 150.1 in, bridging: {horizontal_size: L2-1/2x2-1/2x5/32}}
      # A rod's r is a quarter of its diameter: 300 x 3/4 / 4 = 56.25 in.
      - pass: {spacing: 56.25 in, bridging: {horizontal_size: 3/4 in rod}}
      - fail: {spacing: 56.3 in, bridging: {horizontal_size: 3/4 in rod}}
      - undetermined: {spacing: 6 ft, bridging: {horizontal_size: C3x4.1}}
      - undetermined: {bridging: {top_rows: 2, bottom_rows: 2, bolted_diagonal_rows: 1}}
      - not_applicable: {bridging: {top_rows: 2, bottom_rows: 2, bolted_diagonal_rows: 2}}
      - not_applicable:
          bridging: {top_rows: 2, bottom_rows: 2, bolted_diagonal_rows: 1, welded_diagonal_rows: 1, uplift_rows: 0}
      - undetermined: {bridging: {top_rows: 2, bottom_rows: 2, bolted_diagonal_rows: 2, uplift_rows: 1}}
      - not_applicable: {designation: 48G8N8.8K}

  - id: diagonal-bridging-slenderness
    clause: "5.5.2"
    title: Diagonal bridging is not too slender
    fault: Diagonal bridging too slender
    when: has_diagonals
    require: diagonal_slenderness <= 200
    needs: a length over r of at most 200
    fix: Use diagonals with an r of at least {diagonal_length / 200}.
    suggest: [diagonal_angle]
    given: {bridging: {bolted_diagonal_rows: 1}}
    examples:
      - pass: {bridging: {diagonal_r: 0.25 in, diagonal_length: 50 in}}
      - fail: {bridging: {diagonal_r: 0.25 in, diagonal_length: 50.1 in}}
      # 72 in deep at 96 in makes a diagonal of 120 in: 60 in to the crossing, over r = 0.30 in.
      - pass: {designation: 72DLH14, spacing: 96 in, bridging: {diagonal_size: L1-1/2x1-1/2x7/64}}
      - fail: {designation: 72DLH14, spacing: 96.1 in, bridging: {diagonal_size: L1-1/2x1-1/2x7/64}}
      # 24 in deep at 32 in makes a diagonal of 40 in, over r = 0.20 in.
      - pass: {spacing: 32 in, bridging: {diagonal_size: L1x1x7/64, diagonals_joined: false}}
      - fail: {spacing: 32.1 in, bridging: {diagonal_size: L1x1x7/64, diagonals_joined: false}}
      - not_applicable: {bridging: {bolted_diagonal_rows: 0}}
      - undetermined: {bridging: {bolted_diagonal_rows: 0, welded_diagonal_rows: 1}}
      - undetermined: {bridging: {bolted_diagonal_rows: 0, diagonal_at_supports: true}}
