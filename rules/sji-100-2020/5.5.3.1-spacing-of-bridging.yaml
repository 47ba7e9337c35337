clause: "5.5.3.1"
topic: bridging
define:
  # Equations 5.5-2a and 5.5-3, over r_y. Equation 5.5-2b is the first of them in rounded SI figures.
  bridged_slenderness_limit: >-
    min(124 + 0.67 * depth / 1 in + 28 * (depth / 1 in) / (sloped_span / 1 ft), 170)
  top_row_spacing: >-
    bridging.top_spacing if stated(bridging.top_spacing)
    else assume(sloped_span / (bridging.top_rows + 1), "Rows of bridging are evenly spaced unless top_spacing is stated.")
  rows_are_close_enough: top_row_spacing <= bridged_slenderness_limit * top_chord.r_y
rules:
  # Table 5.5-1 is these equations worked out for the standard joists. So without the shop's r_y,
  # rows that are no further apart than the table's would be, evenly spaced, are close enough.
  - id: bridging-spacing
    title: Rows of top chord bridging are close enough together
    fault: Bridging rows too far apart
    when: is_bridged and (stated(bridging.top_spacing) or usual(recorded(top_chord.r_y > 0)))
    require: >-
      rows_are_close_enough if stated(rows_are_close_enough)
      else assume(top_row_spacing <= sloped_span / (rows_required + 1),
                  "Without shop data, a top chord is as stiff as Table 5.5-1 takes it to be.")
           or rows_are_close_enough
    fix: Space the rows no more than {bridged_slenderness_limit * top_chord.r_y} apart.
    given: {designation: 24K6, span: 32 ft}
    examples:
      # 124 + 0.67 x 24 + 28 x 24 / 32 = 161.08, and 161.08 x 0.75 = 120.81 in
      - pass: {bridging: {top_spacing: 120.81 in}, components: [{role: top_chord_interior, r_y: 0.75 in}]}
      - fail: {bridging: {top_spacing: 120.82 in}, components: [{role: top_chord_interior, r_y: 0.75 in}]}
      # Three rows are 96 in apart: 96 / 161.08 = 0.59598 in
      - pass: {bridging: {top_rows: 3}, components: [{role: top_chord_end, r_y: 0.596 in}]}
      - fail: {bridging: {top_rows: 3}, components: [{role: top_chord_end, r_y: 0.595 in}]}
      # 124 + 0.67 x 48 + 28 x 48 / 64 = 177.16, so 170 governs.
      - pass:
          {designation: 48LH10, span: 64 ft, bridging: {top_spacing: 170 in},
           components: [{role: top_chord_interior, r_y: 1 in}]}
      - fail:
          {designation: 48LH10, span: 64 ft, bridging: {top_spacing: 170.1 in},
           components: [{role: top_chord_interior, r_y: 1 in}]}
      # The table asks three rows of this joist, which would be 8 ft apart.
      - pass: {bridging: {top_spacing: 8 ft}}
      - undetermined: {bridging: {top_spacing: 8 ft 1 in}}
      - not_applicable: {bridging: {top_rows: 3}, components: [{role: top_chord_end, r_min: 0.3 in}]}
