clause: "5.2"
topic: span
define:
  design_length: sloped_span - 4 in
rules:
  - id: span-to-depth
    title: The span is within 24 times the depth
    fault: Span too long
    when: series != "substitute"
    require: sloped_span <= 24 * depth
    fix: This span needs a depth of {sloped_span / 24} or more; otherwise reduce it.
    suggest: [designation]
    examples:
      - pass: {designation: 16K2, span: 32 ft}
      - fail: {designation: 16K2, span: 32 ft 1/8 in}
      - not_applicable: {designation: 2.5K2, span: 8 ft}
      # Along a slope of 3 in 4, 25.6 ft on plan is 32 ft.
      - pass: {designation: 16K2, span: 25.6 ft, slope: "3:4"}
      - fail: {designation: 16K2, span: 25.61 ft, slope: "3:4"}
      - pass: {designation: 16K2, span: 32 ft, slope: 1/2 in/ft}
      - fail: {designation: 16K2, span: 32 ft, slope: 0.501 in/ft}
      - pass: {designation: 48G8N8.8K, span: 96 ft}
      - fail: {designation: 48G8N8.8K, span: 96 ft 1/8 in}
