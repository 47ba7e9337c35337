clause: "5.4.3"
topic: bearing
for: end
define:
  needs_sloped_seat: slope >= 3/8 in/ft and end.is_high
  # The last column of Table 5.4-3, where the reaction distance is RP.
  special_seat_depth: seat_factor * (end.reaction_distance + seat_reach) + seat_addition
tables:
  seat_table:
    title: Table 5.4-3
    by: {series: standard_series, section: section}
    gives: [standard_seat_depth, seat_factor, seat_reach, seat_addition]
    otherwise: check the designation
    rows:
      - [K, 1 to 12, 2 1/2 in (64 mm), 0.6, 2 1/2 in (64 mm), 0]
      - [KCS or substitute, any, 2 1/2 in (64 mm), 0.6, 2 1/2 in (64 mm), 0]
      - [LH, 2 to 17, 5 in (127 mm), 0.6, 4 in (102 mm), 0]
      - [DLH, 10 to 17, 5 in (127 mm), 0.6, 4 in (102 mm), 0]
      - [LH or DLH, 18 to 25, 7 1/2 in (191 mm), 0.6, 4 in (102 mm), 2 1/2 in (64 mm)]
      - [girder, any, 7 1/2 in (191 mm), 1, 4 in (102 mm), 0]
rules:
  # The standard depth is read as the least: the clause itself calls for deeper seats.
  - id: seat-depth
    title: The seat has at least its standard depth
    fault: Seat too shallow
    require: end.seat_depth >= standard_seat_depth or recorded(end.engineered_seat)
    needs: at least {standard_seat_depth}
    fix: >-
      Deepen the seat to {standard_seat_depth}; or have the specifying professional design it, then
      set ends.engineered_seat.
    examples:
      - pass: {designation: 22K6, ends: {seat_depth: 2 1/2 in}}
      - fail: {designation: 22K6, ends: {seat_depth: 2.49 in}}
      - pass: {designation: 22K6, ends: {seat_depth: 5 in}}
      - fail: {designation: 32LH09, ends: {seat_depth: 2 1/2 in}}
      - pass: {designation: 32LH09, ends: {seat_depth: 3 in, engineered_seat: true}}
      - fail: {designation: 32LH09, ends: {seat_depth: 3 in, engineered_seat: false}}

  # The clause does not say how much deeper, so the ledger lists the amount for review.
  - id: sloped-seat-depth
    title: The high end of a sloped member has a deeper seat
    fault: High seat too shallow
    when: needs_sloped_seat
    require: end.seat_depth > standard_seat_depth or recorded(end.engineered_seat)
    fix: Deepen the seat at the high end, so that the sloping chord clears the support.
    given: {designation: 22K6, slope: 3/8 in/ft}
    examples:
      - pass: {ends: {seat_depth: 2.51 in}}
      - fail: {ends: {seat_depth: 2 1/2 in}}
      - pass: {ends: {seat_depth: 2 1/2 in, engineered_seat: true}}
      - fail: {ends: {seat_depth: 2.49 in}}
      - not_applicable: {slope: 0.374 in/ft, ends: {seat_depth: 2 1/2 in}}
      - pass: {ends: [{seat_depth: 2 1/2 in}, {seat_depth: 3 1/2 in}]}
      - fail: {ends: [{seat_depth: 2 1/2 in, high: true}, {seat_depth: 3 1/2 in}]}
      - fail: {ends: [{seat_depth: 2 1/2 in}, {seat_depth: 3 1/2 in, high: false}]}
      - fail: {ends: [{seat_depth: 2 1/2 in}, {seat_depth: 2 1/2 in}]}

  # 5.4 says when: the reaction is further in than the standard clear bearing less 2 in. At the high
  # end of a slope the equation gives too little, so meeting it there settles nothing.
  - id: special-seat-depth
    title: A seat whose reaction is moved in from the face of the support is deeper
    fault: Seat too shallow for reaction
    when: end.reaction_distance > clear_bearing - 2 in (51 mm)
    require: >-
      end.seat_depth >= special_seat_depth
      and (not needs_sloped_seat or recorded(end.engineered_bearing)
           or unknown("Table 5.4-3 gives no depth for a high end; design it and set ends.engineered_bearing"))
      or recorded(end.engineered_seat)
    fix: Deepen the seat to {special_seat_depth}, and note on the drawings where the reaction is.
    given: {designation: 22K6}
    examples:
      # 0.6 x (4 + 2.5) = 3.9 in
      - pass: {ends: {reaction_distance: 4 in, seat_depth: 3.9 in}}
      - fail: {ends: {reaction_distance: 4 in, seat_depth: 3.89 in}}
      - pass: {ends: {reaction_distance: 4 in, seat_depth: 3 in, engineered_seat: true}}
      # 0.6 x (6 + 4) + 2.5 = 8.5 in
      - pass: {designation: 40LH18, ends: {reaction_distance: 6 in, seat_depth: 8.5 in}}
      - fail: {designation: 40LH18, ends: {reaction_distance: 6 in, seat_depth: 8.49 in}}
      - not_applicable: {ends: {reaction_distance: 2 in}}
      - fail: {ends: {reaction_distance: 2.01 in, seat_depth: 2 1/2 in}}
      - not_applicable: {ends: {reaction_distance: 51 mm}}
      - fail: {ends: {reaction_distance: 51.1 mm, seat_depth: 64 mm}}
      - undetermined: {slope: 1 in/ft, ends: {reaction_distance: 4 in, seat_depth: 5 in}}
      - pass:
          slope: 1 in/ft
          ends: {reaction_distance: 4 in, seat_depth: 5 in, engineered_bearing: true}
