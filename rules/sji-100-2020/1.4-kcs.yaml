clause: "1.4"
topic: span
tables:
  # The 2020 standard does not print its KCS table, so these are the rows of the 1994 edition.
  kcs_table:
    title: the KCS load table
    by: {designation: standard_designation}
    gives:
      moment: kcs_moment
      shear: kcs_shear
      weight: kcs_weight
      inertia: kcs_inertia
      bridging_section: kcs_bridging_section
    file: kcs-load-table.csv
    otherwise: check the designation
when: series == "KCS"
given: {designation: 30KCS5}
rules:
  - id: kcs-span
    title: A KCS joist spans no more than its series allows
    fault: Span too long
    require: sloped_span <= 60 ft (18288 mm)
    fix: Use an LH-Series joist.
    suggest: [designation]
    examples:
      - pass: {span: 60 ft}
      - fail: {span: 60 ft 1/8 in}
      - pass: {span: 18288 mm}
      - fail: {span: 18289 mm}
      - not_applicable: {designation: 32LH09, span: 61 ft}

  - id: kcs-parallel-chords
    title: A KCS joist has parallel chords
    fault: KCS joist is pitched
    require: pitch == 0
    message: its top chord is pitched at {pitch}, and a KCS joist is made only with parallel chords
    fix: Slope the whole joist, or use a pitched K-Series or LH-Series joist.
    suggest: [designation]
    examples:
      - pass: {slope: 1/4 in/ft}
      - fail: {pitch: 1/8 in/ft}
