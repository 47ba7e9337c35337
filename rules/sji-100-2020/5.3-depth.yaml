clause: "5.3"
topic: span
rules:
  - id: pitch
    title: The top chord is pitched no more than 1/2 in per foot
    fault: Top chord too steep
    require: pitch <= 1/2 in/ft
    fix: Flatten the pitch to 1/2 in per foot, or slope a parallel chord joist.
    given: {designation: 32LH09}
    examples:
      - pass: {pitch: 1/2 in/ft}
      - pass: {pitch: "1:24"}
      - fail: {pitch: 0.501 in/ft}
