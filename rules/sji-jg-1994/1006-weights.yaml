# The weight tables are a design guide, not a limit: a girder need not be in them. They tell two
# things, which seat a girder has and whether the dead load allows for it.
clause: "1006"
topic: bearing
define:
  # As in the example, a panel load is rounded up to the next column.
  table_weight: >-
    weight_at_4k if panel_load <= 4 kip
    else weight_at_5k if panel_load <= 5 kip
    else weight_at_6k if panel_load <= 6 kip
    else weight_at_7k if panel_load <= 7 kip
    else weight_at_8k if panel_load <= 8 kip
    else weight_at_9k if panel_load <= 9 kip
    else weight_at_10k if panel_load <= 10 kip
    else weight_at_11k if panel_load <= 11 kip
    else weight_at_12k if panel_load <= 12 kip
    else weight_at_13k if panel_load <= 13 kip
    else weight_at_14k if panel_load <= 14 kip
    else weight_at_15k if panel_load <= 15 kip
    else weight_at_16k if panel_load <= 16 kip
    else weight_at_17k if panel_load <= 17 kip
    else weight_at_18k if panel_load <= 18 kip
    else weight_at_19k if panel_load <= 19 kip
    else weight_at_20k if panel_load <= 20 kip
    else unknown("the weight table ends at 20 kips")
  girder_weight: >-
    assume(table_weight, "A girder with no self_weight weighs what the 1994 weight table gives.")
    if not stated(self_weight) and form == "standard" and not factored_designation and stated(table_weight)
    else self_weight
  standard_seat_depth: 7 1/2 in (191 mm) if girder_weight >= 60 plf (89 kg/m) else 6 in (152 mm)
tables:
  weight_table:
    title: the Joist Girder weight table
    by: {span: span, spaces: panels, depth: depth}
    gives: [weight_at_4k, weight_at_5k, weight_at_6k, weight_at_7k, weight_at_8k,
            weight_at_9k, weight_at_10k, weight_at_11k, weight_at_12k, weight_at_13k,
            weight_at_14k, weight_at_15k, weight_at_16k, weight_at_17k, weight_at_18k,
            weight_at_19k, weight_at_20k]
    file: girder-weights.csv
given: {designation: 48G8N8.8K, span: 50 ft}  # 43 plf
rules:
  # The table's heading calls for the deeper seat, and the introduction gives the other. A square
  # ended girder has no seat to measure.
  - id: seat-depth
    title: The seat is deep enough for the girder's weight
    fault: Seat too shallow
    for: end
    when: bearing_chord == "top"
    require: end.seat_depth >= standard_seat_depth or recorded(end.engineered_seat)
    needs: at least {standard_seat_depth}
    fix: Deepen the seat to {standard_seat_depth}; or have it designed, then set ends.engineered_seat.
    examples:
      - pass: {ends: {seat_depth: 6 in}}
      - fail: {ends: {seat_depth: 5.99 in}}
      - pass: {ends: {seat_depth: 5.99 in, engineered_seat: true}}
      - pass: {ends: {seat_depth: 152 mm}}
      - fail: {ends: {seat_depth: 151.9 mm}}
      - pass: {self_weight: 59.9 plf, ends: {seat_depth: 6 in}}
      - fail: {self_weight: 60 plf, ends: {seat_depth: 7.49 in}}
      - pass: {self_weight: 60 plf, ends: {seat_depth: 7 1/2 in}}
      - pass: {self_weight: 88.9 kg/m, ends: {seat_depth: 152 mm}}
      - fail: {self_weight: 89 kg/m, ends: {seat_depth: 190.4 mm}}
      - pass: {self_weight: 89 kg/m, ends: {seat_depth: 191 mm}}
      # The table gives 64 plf at 14 kips.
      - fail: {designation: 48G8N14K, ends: {seat_depth: 6 in}}
      - undetermined: {span: 51 ft, ends: {seat_depth: 6 in}}
      - undetermined: {designation: 48G8N9F, ends: {seat_depth: 6 in}}
      - undetermined: {designation: 48G8N9KSP, ends: {seat_depth: 6 in}}
      - not_applicable: {bearing_chord: bottom}

  - id: dead-load-covers-weight
    title: The girder's dead load is at least its own weight
    fault: Dead load under own weight
    topic: strength
    when: not carries_joists
    require: >-
      dead_load >= girder_weight if stated(girder_weight) or not stated(dead_load)
      else assume(true, "The dead load of a girder of unknown weight includes that weight.")
    needs: a dead load that includes its own weight
    fix: Add the girder's weight, {girder_weight}, to its dead load.
    examples:
      - pass: {loads: {dead: 43 plf}}
      - fail: {loads: {dead: 42.9 plf}}
      - pass: {span: 51 ft, loads: {dead: 1 plf}}
      - not_applicable: {members: [{mark: J2, designation: 24K6, ends: {bears_on: J1}}]}
      # Each column and just past it, along the first rows of the table.
      - pass: {designation: 24G3N4K, span: 20 ft, loads: {dead: 13 plf}}
      - fail: {designation: 24G3N4.01K, span: 20 ft, loads: {dead: 13 plf}}
      - pass: {designation: 20G3N5K, span: 20 ft, loads: {dead: 13 plf}}
      - fail: {designation: 20G3N5.01K, span: 20 ft, loads: {dead: 13 plf}}
      - pass: {designation: 20G3N6K, span: 20 ft, loads: {dead: 14 plf}}
      - fail: {designation: 20G3N6.01K, span: 20 ft, loads: {dead: 14 plf}}
      - pass: {designation: 20G3N7K, span: 20 ft, loads: {dead: 16 plf}}
      - fail: {designation: 20G3N7.01K, span: 20 ft, loads: {dead: 16 plf}}
      - pass: {designation: 20G3N8K, span: 20 ft, loads: {dead: 17 plf}}
      - fail: {designation: 20G3N8.01K, span: 20 ft, loads: {dead: 17 plf}}
      - pass: {designation: 20G3N9K, span: 20 ft, loads: {dead: 20 plf}}
      - fail: {designation: 20G3N9.01K, span: 20 ft, loads: {dead: 20 plf}}
      - pass: {designation: 20G3N10K, span: 20 ft, loads: {dead: 22 plf}}
      - fail: {designation: 20G3N10.01K, span: 20 ft, loads: {dead: 22 plf}}
      - pass: {designation: 20G3N11K, span: 20 ft, loads: {dead: 23 plf}}
      - fail: {designation: 20G3N11.01K, span: 20 ft, loads: {dead: 23 plf}}
      - pass: {designation: 20G3N12K, span: 20 ft, loads: {dead: 25 plf}}
      - fail: {designation: 20G3N12.01K, span: 20 ft, loads: {dead: 25 plf}}
      - pass: {designation: 20G3N13K, span: 20 ft, loads: {dead: 27 plf}}
      - fail: {designation: 20G3N13.01K, span: 20 ft, loads: {dead: 27 plf}}
      - pass: {designation: 20G3N14K, span: 20 ft, loads: {dead: 29 plf}}
      - fail: {designation: 20G3N14.01K, span: 20 ft, loads: {dead: 29 plf}}
      - pass: {designation: 20G3N15K, span: 20 ft, loads: {dead: 30 plf}}
      - fail: {designation: 20G3N15.01K, span: 20 ft, loads: {dead: 30 plf}}
      - pass: {designation: 20G3N16K, span: 20 ft, loads: {dead: 31 plf}}
      - fail: {designation: 20G3N16.01K, span: 20 ft, loads: {dead: 31 plf}}
      - pass: {designation: 20G3N17K, span: 20 ft, loads: {dead: 34 plf}}
      - fail: {designation: 20G3N17.01K, span: 20 ft, loads: {dead: 34 plf}}
      - pass: {designation: 20G3N18K, span: 20 ft, loads: {dead: 36 plf}}
      - fail: {designation: 20G3N18.01K, span: 20 ft, loads: {dead: 36 plf}}
      - pass: {designation: 20G3N19K, span: 20 ft, loads: {dead: 39 plf}}
      - fail: {designation: 20G3N19.01K, span: 20 ft, loads: {dead: 39 plf}}
      - pass: {designation: 20G3N20K, span: 20 ft, loads: {dead: 40 plf}}
      - fail: {designation: 20G3N20K, span: 20 ft, loads: {dead: 39 plf}}
      - pass: {designation: 20G3N20.01K, span: 20 ft, loads: {dead: 39 plf}}
