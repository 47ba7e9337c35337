clause: "5.2"
topic: span
define:
  # This edition does not say how to measure a joist that is steeper than its load table allows, so
  # such a span is judged only where the level and the sloping length give the same answer.
  sloped_span: >-
    within(unknown("the 1994 edition does not say whether a steep span is measured level or along the slope"),
    span, span * sqrt(1 + slope ** 2))
    if is_sloped else span
rules:
  - id: span-to-depth
    title: The span is within 24 times the depth
    fault: Span too long
    require: sloped_span <= 24 * depth
    fix: This span needs a depth of {span / 24} or more; otherwise reduce it.
    suggest: [designation]
    given: {designation: 16K2}
    examples:
      - pass: {span: 32 ft}
      - fail: {span: 32 ft 1/8 in}
      - pass: {span: 32 ft, slope: 1/2 in/ft}
      - undetermined: {span: 32 ft, slope: 0.501 in/ft}
      # Along a slope of 3 in 4, 25.6 ft on plan is 32 ft.
      - pass: {span: 25.6 ft, slope: "3:4"}
      - undetermined: {span: 25.61 ft, slope: "3:4"}
      - fail: {span: 32 ft 1/8 in, slope: "3:4"}
