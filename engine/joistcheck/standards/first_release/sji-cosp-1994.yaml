# What release 0.1 wrote otherwise. A table with no rows has today's.
clause: as today
rules:
  - id: seat-depth
    title: The seat has at least its standard depth
    for: end
    when: bearing_chord == "top"
    require: end.seat_depth >= standard_seat_depth
