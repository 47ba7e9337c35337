clause: "1.4"
topic: span
rules:
  - id: substitute-span
    title: A joist substitute spans no more than its series allows
    fault: Span too long
    when: series == "substitute"
    # The clause says under 10 ft, and its user note that the tables include 10 ft.
    require: sloped_span <= 10 ft (3048 mm)
    fix: Use an open web joist.
    suggest: [designation]
    given: {designation: 2.5K3}
    examples:
      - pass: {span: 10 ft}
      - fail: {span: 10 ft 1/8 in}
      - pass: {span: 3048 mm}
      - fail: {span: 3049 mm}
      - not_applicable: {designation: 10K1, span: 11 ft}
