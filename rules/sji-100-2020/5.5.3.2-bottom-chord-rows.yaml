# Uplift rows count toward the bottom chord's number, but they stand near the ends. Where the count
# relies on them, the rows between must still meet the slenderness limit of Table 4.3-1.
clause: "5.5.3.2"
topic: bridging
define:
  bottom_row_spacing: >-
    bridging.bottom_spacing if stated(bridging.bottom_spacing)
    else within(bridging.bottom_spacing, 0, sloped_span / (bridging.bottom_rows + 1))
rules:
  - id: bottom-chord-bracing
    title: Rows of bottom chord bridging are close enough together
    fault: Bottom chord unbraced too far
    when: >-
      is_bridged and (stated(bridging.bottom_spacing)
      or stated(bridging.uplift_rows) and recorded(bridging.bottom_rows < rows_required))
    require: >-
      bottom_row_spacing <= 240 * bottom_chord.r_y if stated(bottom_chord.r_y)
      else assume(bottom_row_spacing <= sloped_span / (rows_required + 1),
                  "Without shop data, a bottom chord may be unbraced as far as Table 5.5-1 lets a top chord be.")
           or unknown("the rest depends on the bottom chord's r_y")
    needs: as many bottom rows between the uplift rows as the table asks, or the bottom chord's r_y
    fix: Space the bottom chord's rows no more than {240 * bottom_chord.r_y} apart.
    given: {designation: 30K12, span: 47 ft}  # two rows
    examples:
      - undetermined: {bridging: {bottom_rows: 0, uplift_rows: 2}}
      - undetermined: {bridging: {bottom_rows: 1, uplift_rows: 2}}
      - not_applicable: {bridging: {bottom_rows: 2, uplift_rows: 2}}
      - not_applicable: {bridging: {bottom_rows: 1}}
      - not_applicable: {designation: 48G8N8.8K, bridging: {bottom_spacing: 30 ft}}
      - pass: {bridging: {bottom_spacing: 15 ft 8 in}}
      - undetermined: {bridging: {bottom_spacing: 15 ft 9 in}}
      - pass: {bridging: {bottom_spacing: 240 in}, components: [{role: bottom_chord, r_y: 1 in}]}
      - fail: {bridging: {bottom_spacing: 240.1 in}, components: [{role: bottom_chord, r_y: 1 in}]}
      # One row leaves 282 in at most, which is 240 × 1.175 in.
      - pass: {bridging: {bottom_rows: 1, uplift_rows: 2}, components: [{role: bottom_chord, r_y: 1.175 in}]}
      - undetermined: {bridging: {bottom_rows: 1, uplift_rows: 2}, components: [{role: bottom_chord, r_y: 1.174 in}]}
      - undetermined: {bridging: {bottom_rows: 1, uplift_rows: 2}, components: [{role: bottom_chord, r_y: 0.001 in}]}
