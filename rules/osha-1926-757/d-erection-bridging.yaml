# What the drawing must show. The order of the work is in the files d1 to d5.
topic: bridging
define:
  # Extra rows on the bottom chord, for uplift, have no diagonals to bolt.
  every_row_is_bolted: bridging.bolted_diagonal_rows >= max(bridging.top_rows, 1)
rules:
  - id: midspan-row-shown
    clause: 1926.757(d)(1)(i)
    title: From its span in Table A or B, a joist has a bolted diagonal row near midspan
    fault: No bolted diagonal row
    same_as: sji-100-2020/erection-bridging
    when: needs_midspan_row
    require: bridging.bolted_diagonal_rows >= 1
    message: a {designation} of {joist_span} needs erection bridging, and no bolted diagonal row is shown
    needs: a bolted diagonal row
    fix: Make the row nearest midspan bolted diagonal bridging.
    given: {designation: 22K6, span: 36 ft, bridging: {bolted_diagonal_rows: 0}}
    examples:
      - pass: {bridging: {bolted_diagonal_rows: 1}}
      - fail: {}
      - not_applicable: {span: 35 ft 11 in}
      # The 22K4 is the lightest of its depth, and carries 302 plf on 30 ft.
      - undetermined: {designation: 22K200/100, span: 30 ft}
      - fail: {designation: 22K200/100, span: 30 ft, erection: {needs_bridging: true}}
      - not_applicable: {designation: 24K10, span: 48 ft}
      - not_applicable: {designation: 48G8N8.8K, span: 50 ft}
      - not_applicable: {designation: 2.5K2, span: 8 ft}
      - fail: {designation: 32LH06, span: 60 ft}
      - fail: {designation: 32LH06, span: 18.3 m}
      - not_applicable: {designation: 32LH06, span: 60 ft 1 in}
      - not_applicable: {designation: 32LH06, span: 18.31 m}
      - fail: {designation: 22K6SP, equivalent: 22K6}
      - undetermined: {designation: 22KSP}
      - undetermined: {designation: 40LH08, span: 50 ft}
      - fail: {designation: 40LH08, span: 50 ft, erection: {needs_bridging: true}}
      - not_applicable: {designation: 40LH10, span: 50 ft, erection: {needs_bridging: false}}
      - fail: {erection: {needs_bridging: false}}
      # At 9 in 12, 28.8 ft on plan is 36 ft along the slope.
      - fail: {span: 28.8 ft, slope: 9 in/ft}
      - not_applicable: {span: 28.79 ft, slope: 9 in/ft}
      # At 1/2 in/ft the slope would add 0.37 in to 36 ft.
      - not_applicable: {span: 35.99 ft, slope: 1/2 in/ft}
      - fail: {span: 35.99 ft, slope: 0.501 in/ft}

  - id: all-rows-bolted-to-100-ft
    clause: 1926.757(d)(2)(i)
    title: Over 60 ft through 100 ft, every row is bolted diagonal
    fault: Rows not all bolted diagonal
    same_as: sji-100-2020/long-span-bridging
    when: needs_third_point_rows
    require: every_row_is_bolted
    needs: every row bolted diagonal
    fix: Make every row bolted diagonal bridging.
    given: {designation: 52DLH12, span: 100 ft, bridging: {top_rows: 4, bolted_diagonal_rows: 3}}
    examples:
      - pass: {bridging: {bolted_diagonal_rows: 4}}
      - fail: {}
      - fail: {span: 30.5 m}
      - fail: {span: 60 ft 1 in}
      - fail: {bridging: {top_rows: 0, bolted_diagonal_rows: 0}}
      - pass: {bridging: {top_rows: 1, bolted_diagonal_rows: 1}}
      - not_applicable: {span: 60 ft}
      - not_applicable: {span: 100 ft 1 in}
      - not_applicable: {span: 30.51 m}
      - not_applicable: {designation: 72G10N12K}

  - id: third-point-rows-shown
    clause: 1926.757(d)(2)(ii)
    title: Over 60 ft through 100 ft, two bolted diagonal rows lie near the third points
    fault: No bolted rows at third points
    same_as: sji-100-2020/long-span-bridging
    when: needs_third_point_rows
    require: bridging.bolted_diagonal_rows >= 2
    fix: Show a bolted diagonal row near each third point.
    given: {designation: 52DLH12, span: 80 ft}
    examples:
      - pass: {bridging: {bolted_diagonal_rows: 2}}
      - fail: {bridging: {bolted_diagonal_rows: 1}}
      - not_applicable: {span: 60 ft}

  - id: all-rows-bolted-to-144-ft
    clause: 1926.757(d)(3)(i)
    title: Over 100 ft through 144 ft, every row is bolted diagonal
    fault: Rows not all bolted diagonal
    same_as: sji-100-2020/long-span-bridging
    when: needs_every_row
    require: every_row_is_bolted
    needs: every row bolted diagonal
    fix: Make every row bolted diagonal bridging.
    given: {designation: 72DLH16, span: 144 ft, bridging: {top_rows: 5, bolted_diagonal_rows: 4}}
    examples:
      - pass: {bridging: {bolted_diagonal_rows: 5}}
      - fail: {}
      - fail: {span: 43.9 m}
      - fail: {span: 100 ft 1 in}
      - not_applicable: {span: 100 ft}
      - not_applicable: {span: 144 ft 1 in}
      - not_applicable: {span: 43.91 m}
      - not_applicable: {designation: 120G12N20K, span: 120 ft}

  - id: method-over-144-ft
    clause: 1926.757(d)(4)
    title: Over 144 ft, the erection method follows 1926.756
    fault: No erection method
    when: over_144_ft
    require: erection.engineered_method
    message: the span is {joist_span}, and the site erection plan has no method for it
    needs: an erection method under 1926.756
    fix: Plan its erection under 1926.756, and state erection.engineered_method.
    given: {designation: 96DLH20, span: 144 ft 1 in}
    examples:
      - pass: {erection: {engineered_method: true}}
      - fail: {erection: {engineered_method: false}}
      - undetermined: {}
      - not_applicable: {span: 144 ft}

  - id: support-rows-shown
    clause: 1926.757(d)(5)
    title: A bottom chord bearing joist has a bolted diagonal row near each support
    fault: No bolted rows at the supports
    same_as: sji-100-2020/bridging-at-supports
    when: bearing_chord == "bottom" and needs_erection_bridging
    require: bridging.diagonal_at_supports and erection.bolted_at_supports
    message: the joist bears on its bottom chord, and has no bolted diagonal row near its supports
    needs: a bolted diagonal row near each support
    fix: Show those rows; state bridging.diagonal_at_supports and erection.bolted_at_supports.
    given: {designation: 22K6, span: 36 ft, bearing_chord: bottom}
    examples:
      - pass: {bridging: {diagonal_at_supports: true}, erection: {bolted_at_supports: true}}
      - fail: {bridging: {diagonal_at_supports: false}}
      - fail: {erection: {bolted_at_supports: false}}
      - undetermined: {bridging: {diagonal_at_supports: true}}
      - not_applicable: {bearing_chord: top}
      - not_applicable: {span: 35 ft}
