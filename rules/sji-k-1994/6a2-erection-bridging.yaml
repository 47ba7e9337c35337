clause: 6(a)(2)
topic: bridging
define:
  # The red area of the load table. It starts at the tabulated span itself.
  red_span: >-
    assume(sloped_span >= erection_bridging_span,
    "The 1994 load table's shading is taken from OSHA's Table A and SJI's current table.")
    or lighter_than_table and lighter_joist_needs_bridging
  # The table can show that a joist lighter than any in it needs the row, but not that it does not.
  lighter_joist_needs_bridging: >-
    erection.needs_bridging if stated(erection.needs_bridging)
    else unknown("it may be lighter than any standard joist of its depth; state erection.needs_bridging as its maker gives it")
  erection_bridging_span: >-
    earliest_red_span if earliest_red_span == latest_red_span or not stated(earliest_red_span)
    else within(unknown("OSHA's Table A and SJI's current table disagree on this joist; see the shading of a printed 1994 table"),
    earliest_red_span, latest_red_span)
tables:
  erection_table:
    title: the table of erection bridging spans
    by: {designation: standard_designation}
    gives: {earliest: earliest_red_span, latest: latest_red_span}
    file: erection-bridging-spans.csv
    otherwise: check the designation
rules:
  - id: erection-bridging
    title: A span in the red area has a bolted diagonal row
    fault: No bolted diagonal row
    same_as: sji-100-2020/erection-bridging
    when: red_span
    require: bridging.bolted_diagonal_rows >= 1
    fix: Make the row nearest midspan bolted diagonal bridging, and show it on the plan.
    given: {designation: 22K6, span: 36 ft, bridging: {bolted_diagonal_rows: 0}}
    examples:
      - pass: {bridging: {bolted_diagonal_rows: 1}}
      - fail: {span: 36 ft}
      - not_applicable: {span: 35 ft 11 in}
      # The 22K4 is the lightest of its depth, and carries 302 plf on 30 ft.
      - undetermined: {designation: 22K200/100, span: 30 ft}
      - fail: {designation: 22K200/100, span: 30 ft, erection: {needs_bridging: true}}
      - fail: {designation: 22KCS3, span: 40 ft}
      - not_applicable: {designation: 8K1, span: 16 ft}
      - not_applicable: {designation: 26K9, span: 43 ft 11 in}
      - undetermined: {designation: 26K9, span: 44 ft}
      - fail: {designation: 26K9, span: 45 ft}
      - undetermined: {designation: 22KSP}
