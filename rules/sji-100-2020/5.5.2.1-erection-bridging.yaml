topic: bridging
define:
  erection_bridging_span: >-
    kcs_erection_bridging_span if standard_series == "KCS" else table_erection_bridging_span
  # The shaded areas of the load tables. Red starts at the tabulated span itself; blue and gray
  # start past 60 ft and past 100 ft, as they do in 29 CFR 1926.757(d).
  long_span: is_bridged and sloped_span > 60 ft
  red_span: >-
    is_bridged and not long_span
    and (not stable_without_bridging if judged_by_equation
         else sloped_span >= erection_bridging_span or lighter_than_table and lighter_joist_needs_bridging)
  judged_by_equation: >-
    stated(shop.effective_depth) and form != "standard" and not states_equivalent
    and (stated(stable_without_bridging) or not stated(standard_designation))
  # The table can show that a joist lighter than any in it needs the row, but not that it does not.
  lighter_joist_needs_bridging: >-
    erection.needs_bridging if stated(erection.needs_bridging)
    else unknown("it may be lighter than any standard joist of its depth; state erection.needs_bridging as its maker gives it")
  every_row_is_bolted: as_many(bridging.bolted_diagonal_rows, bridging.top_rows)
  blue_span: long_span and not gray_span
  gray_span: is_bridged and sloped_span > 100 ft
tables:
  # The load table data has no KCS rows. These spans are those of 29 CFR 1926.757, Table A. Each is
  # also the span of the K joist that the KCS table names for bridging: 22KCS3 and 22K9, 40 ft.
  kcs_erection_table:
    title: the KCS erection bridging table
    by: {designation: standard_designation}
    gives: [kcs_erection_bridging_span]
    otherwise: check the designation
    rows:
      - [18KCS2, 35 ft]
      - [20KCS2 or 22KCS2, 36 ft]
      - [20KCS3 or 24KCS2 or 26KCS2, 39 ft]
      - [22KCS3 or 28KCS2, 40 ft]
      - [24KCS3 or 26KCS3, 44 ft]
      - [28KCS3 or 30KCS3, 45 ft]
      - [28KCS4 or 28KCS5, 53 ft]
      - [30KCS4 or 30KCS5, 54 ft]
      - [10KCS1 or 10KCS2 or 10KCS3 or 12KCS1 or 12KCS2 or 12KCS3, unlimited]
      - [14KCS1 or 14KCS2 or 14KCS3 or 16KCS2 or 16KCS3 or 16KCS4 or 16KCS5, unlimited]
      - [18KCS3 or 18KCS4 or 18KCS5 or 20KCS4 or 20KCS5 or 22KCS4 or 22KCS5, unlimited]
      - [24KCS4 or 24KCS5 or 26KCS4 or 26KCS5, unlimited]
rules:
  - id: erection-bridging
    clause: 5.5.2.1(a)
    title: A span in the red area has a bolted diagonal row
    fault: No erection bridging
    when: red_span
    require: bridging.bolted_diagonal_rows >= 1
    fix: Make the row nearest midspan bolted diagonal erection bridging, and show it on the plan.
    given: {designation: 22K6, span: 36 ft, bridging: {bolted_diagonal_rows: 0}}
    examples:
      - pass: {bridging: {bolted_diagonal_rows: 1}}
      - fail: {span: 36 ft}
      - not_applicable: {span: 35 ft 11 in}
      - not_applicable: {designation: 22K10, span: 44 ft}
      - fail: {designation: 22KCS3, span: 40 ft}
      - not_applicable: {designation: 22KCS3, span: 39 ft 11 in}
      - fail: {designation: 32LH06, span: 60 ft}
      - not_applicable: {designation: 32LH06, span: 60 ft 1 in}
      - undetermined: {designation: 22KSP}
      - fail: {designation: 22K6SP}
      - fail: {designation: 22KSP, equivalent: 22K6}
      # At 55 ft a 30K11 carries 275 plf and needs the row from 52 ft.
      - fail: {designation: 30K266/122, span: 55 ft}
      # A 32LH06 needs it from 47 ft. At 40 ft it carries 499 plf.
      - fail: {designation: 32LH224/128, span: 49 ft}
      - undetermined: {designation: 32LH224/128, span: 40 ft}
      - fail: {designation: 32LH224/128, span: 40 ft, erection: {needs_bridging: true}}
      - not_applicable: {designation: 32LH224/128, span: 40 ft, erection: {needs_bridging: false}}
      - not_applicable: {designation: 32LH550/128, span: 40 ft}
      - not_applicable: {designation: 48G8N8.8K}
      # Equation 5.5-1 for these chords at 36 ft: yo = -1.1973 in, beta = 5.4233 in, Cw = 119.20 in6,
      # J = 0.011359 in4, b = 209.24 lb, c = -128,653 lb2, W = 397.60 lb, wu = 11.0445 plf.
      - not_applicable:
          designation: 22K300/175
          self_weight: 11.044 plf
          shop: {effective_depth: 21.2 in}
          components:
            - {role: top_chord_interior, area: 0.88 in2, r_y: 0.9 in, thickness: 0.155 in}
            - {role: bottom_chord, area: 0.66 in2, r_y: 0.8 in, thickness: 0.14 in}
      - fail:
          designation: 22K300/175
          self_weight: 11.044511297 plf
          shop: {effective_depth: 21.2 in}
          components:
            - {role: top_chord_interior, area: 0.88 in2, r_y: 0.9 in, thickness: 0.155 in}
            - {role: bottom_chord, area: 0.66 in2, r_y: 0.8 in, thickness: 0.14 in}

  # 6.1(e)(1) and 6.1(f)(1) say what the blue and gray areas indicate: every row.
  - id: long-span-bridging
    clause: 5.5.2.1(b)
    title: Over 60 ft, every row is bolted diagonal
    fault: Too few bolted diagonal rows
    when: blue_span or gray_span
    require: bridging.bolted_diagonal_rows >= rows_required and every_row_is_bolted
    message: >-
      every row must be bolted diagonal, which makes {max(bridging.top_rows, rows_required)}; it has
      {bridging.bolted_diagonal_rows}
    fix: Make every row bolted diagonal bridging.
    given: {designation: 40LH10, span: 60 ft 1 in}
    examples:
      - pass: {bridging: {top_rows: 3, bolted_diagonal_rows: 3}}
      - fail: {bridging: {top_rows: 4, bolted_diagonal_rows: 3}}
      - fail: {bridging: {bolted_diagonal_rows: 2}}
      - fail: {designation: 60DLH14, span: 110 ft, bridging: {bolted_diagonal_rows: 4}}
      - fail: {designation: 60DLH14, span: 100 ft, bridging: {bolted_diagonal_rows: 3}}
      - not_applicable: {span: 60 ft}
      - not_applicable: {designation: 72G10N8K, span: 110 ft}

  - id: close-spaced-bridging
    clause: 5.5.2.1(b)
    title: Over 60 ft, closely spaced joists also have bolted horizontal bridging
    fault: No bolted horizontal bridging
    when: long_span and spacing < 0.70 * depth
    require: bridging.bolted_horizontal
    needs: bolted horizontal bridging at a spacing under {0.70 * depth}
    message: the spacing is under {0.70 * depth}, and there is no bolted horizontal bridging
    fix: Add bolted horizontal bridging to the bolted diagonal rows.
    given: {designation: 40LH10, span: 70 ft, spacing: 27.9 in}
    examples:
      - pass: {bridging: {bolted_horizontal: true}}
      - fail: {bridging: {bolted_horizontal: false}}
      - not_applicable: {spacing: 28 in}
      - not_applicable: {span: 60 ft}
