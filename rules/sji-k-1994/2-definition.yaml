clause: "2"
topic: span
rules:
  - id: parallel-chords
    title: A K-Series joist has parallel chords
    fault: Top chord is pitched
    require: pitch == 0
    message: its top chord is pitched at {pitch}, and this edition has only parallel chord joists
    fix: Slope the whole joist, or use a pitched LH-Series joist.
    given: {designation: 22K6}
    examples:
      - pass: {slope: 1/4 in/ft}
      - fail: {pitch: 1/8 in/ft}
      - not_applicable: {designation: 32LH09, pitch: 1/8 in/ft}

  # A K-Series joist is made for a load of the table, and none there is greater.
  - id: designated-load
    title: A load/load designation is within the K-Series' greatest uniform load
    fault: Beyond the K-Series
    topic: strength
    when: form == "load_load"
    require: nominal(designated_total_load) <= uniform_load_cap
    message: it is designated for {designated_total_load}; no K-Series joist carries more than {uniform_load_cap}
    fix: Use more joists at a closer spacing, or an LH-Series joist.
    examples:
      - pass: {designation: 24K550/300}
      - fail: {designation: 24K551/300}
      - undetermined: {method: LRFD, designation: 24K551/300}
      - not_applicable: {designation: 22K6}
