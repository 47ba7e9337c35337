clause: "2.1"
topic: span
define:
  # A joist with no section number still has one of its series' numbers.
  section: >-
    within(section_number, 1, 12) if standard_series == "K"
    else within(section_number, 2, 17) if standard_series == "LH"
    else within(section_number, 10, 19) if standard_series == "DLH"
    else section_number
tables:
  seat_table:
    title: the 1994 list of seat depths
    by: {series: standard_series, section: section, self_weight: self_weight}
    gives: [standard_seat_depth]
    otherwise: check the designation
    rows:
      - [K or KCS, any, any, 2 1/2 in (64 mm)]
      - [LH, 2 to 17, any, 5 in (127 mm)]
      - [DLH, 10 to 17, any, 5 in (127 mm)]
      - [DLH, 18 to 19, any, 7 1/2 in (191 mm)]
      - [girder, any, under 60 plf (89 kg/m), 6 in (152 mm)]
      - [girder, any, from 60 plf (89 kg/m), 7 1/2 in (191 mm)]
rules:
  - id: parallel-chords
    title: A K-Series joist has parallel chords
    fault: Chords not parallel
    when: series in ("K", "KCS")
    require: pitch == 0
    message: its top chord is pitched at {pitch}, and a K-Series joist is made only with parallel chords
    fix: Slope the whole joist, or use a pitched LH-Series joist.
    examples:
      - pass: {designation: 22K6, slope: 1/4 in/ft}
      - fail: {designation: 22K6, pitch: 1/8 in/ft}
      - not_applicable: {designation: 32LH09, pitch: 1/8 in/ft}

  # The standard depth is read as the least. A square ended member has no seat to measure.
  - id: seat-depth
    title: The seat has at least its standard depth
    fault: Seat too shallow
    topic: bearing
    for: end
    when: bearing_chord == "top"
    require: end.seat_depth >= standard_seat_depth or recorded(end.engineered_seat)
    needs: at least {standard_seat_depth}
    fix: Deepen the seat to {standard_seat_depth}; or have it designed, then set ends.engineered_seat.
    examples:
      - pass: {designation: 22K6, ends: {seat_depth: 2 1/2 in}}
      - fail: {designation: 22K6, ends: {seat_depth: 2.49 in}}
      - pass: {designation: 22K6, ends: {seat_depth: 2.49 in, engineered_seat: true}}
      - pass: {designation: 32LHSP, ends: {seat_depth: 5 in}}
      - pass: {designation: 60DLHSP, ends: {seat_depth: 7 1/2 in}}
      - undetermined: {designation: 60DLHSP, ends: {seat_depth: 5 in}}
      - undetermined: {designation: 48G8N8.8K, ends: {seat_depth: 6 in}}
      - not_applicable: {designation: 32LH09, bearing_chord: bottom}
