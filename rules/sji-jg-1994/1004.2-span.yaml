clause: "1004.2"
topic: span
rules:
  - id: span-to-depth
    title: The span is within 24 times the depth
    fault: Span too long
    require: span <= 24 * depth
    fix: This span needs a depth of {span / 24} or more; otherwise reduce it.
    given: {designation: 24G8N8.8K}
    examples:
      - pass: {span: 48 ft}
      - fail: {span: 48 ft 1/8 in}
      - not_applicable: {designation: 24K6, span: 50 ft}
