clause: "5.5.5"
topic: bridging
given: {designation: 24K6, span: 32 ft}
define:
  connection_force(horizontal): >-
    max(horizontal_force if horizontal else diagonal_force, 700 lb (3114 N))
  has_welded_horizontals: has_horizontals and not recorded(bridging.bolted_horizontal)
  has_bolted_horizontals: >-
    bridging.bolted_horizontal if stated(bridging.bolted_horizontal)
    else assume(false, "No horizontal bridging is bolted with the diagonal rows unless that is stated.")
  # Allowable strengths: Equation 4.2-17 on the throat of an E70 fillet, and an A307 bolt in single
  # shear by AISC 360 (27 ksi, over a safety factor of 2).
  welded_connection_capacity: >-
    bridging.connection_capacity if stated(bridging.connection_capacity)
    else usual(0.3 * 70 ksi * bridging.weld.size / sqrt(2) * bridging.weld.length)
  bolted_connection_capacity: >-
    bridging.connection_capacity if stated(bridging.connection_capacity)
    else usual(27 ksi / 2 * pi * bridging.bolt_diameter ** 2 / 4)
rules:
  # The weld of Table 5.5-2, or by its note 2 another connection that is designed for the force.
  - id: welded-bridging-connection
    title: Welded bridging is connected strongly enough
    fault: Bridging welds too weak
    when: has_welded_horizontals or is_bridged and bridging.welded_diagonal_rows > 0
    require: >-
      (stated(bridging.connection_capacity)
       or bridging.weld.size >= 1/8 in (3 mm) and bridging.weld.length >= bridging_weld_length)
      and welded_connection_capacity >= connection_force(has_horizontals)
    needs: >-
      a 1/8 in (3 mm) fillet {bridging_weld_length} long, or a bridging.connection_capacity of
      {connection_force(has_horizontals)}
    fix: >-
      Use at least a 1/8 in (3 mm) fillet {bridging_weld_length} long, in a connection that resists
      {connection_force(has_horizontals)}.
    examples:
      - pass: {bridging: {weld: {size: 1/8 in, length: 1 in}}}
      - fail: {bridging: {weld: {size: 1/8 in, length: 0.99 in}}}
      - fail: {bridging: {weld: {size: 0.124 in, length: 2 in}}}
      - pass: {bridging: {weld: {size: 3 mm, length: 25 mm}}}
      - fail: {bridging: {weld: {size: 2.99 mm, length: 25 mm}}}
      - pass: {bridging: {connection_capacity: 700 lb}}
      - fail: {bridging: {connection_capacity: 699 lb}}
      - pass: {bridging: {connection_capacity: 3114 N}}
      - fail: {bridging: {connection_capacity: 3113.7 N}}
      - pass: {designation: 32LH09, bridging: {connection_capacity: 850 lb}}
      - fail: {designation: 32LH09, bridging: {connection_capacity: 849 lb}}
      # The weld takes 21 ksi x 0.08839 in2 = 1856.2 lb, the force from 1856.2 / 272.37 = 6.815 in2.
      - pass: {bridging: {weld: {size: 1/8 in, length: 1 in}}, components: [{role: top_chord_end, area: 6.81 in2}]}
      - fail: {bridging: {weld: {size: 1/8 in, length: 1 in}}, components: [{role: top_chord_end, area: 6.82 in2}]}
      # Diagonal rows alone take 213 lb, so 700 lb governs.
      - pass:
          designation: 32LH09
          bridging: {top_rows: 1, bottom_rows: 1, bolted_diagonal_rows: 0, welded_diagonal_rows: 1,
                     connection_capacity: 700 lb}
      - not_applicable: {bridging: {top_rows: 3, bottom_rows: 3, bolted_diagonal_rows: 3}}

  - id: bolted-bridging-connection
    title: Bolted bridging is connected strongly enough
    fault: Bridging bolts too weak
    when: is_bridged and (has_bolted_diagonals or recorded(bridging.bolted_horizontal))
    require: bolted_connection_capacity >= connection_force(has_bolted_horizontals)
    fix: Use a connection that resists {connection_force(has_bolted_horizontals)}.
    given: {bridging: {bolted_diagonal_rows: 1}}
    examples:
      - pass: {bridging: {bolt_diameter: 3/8 in}}
      # 13.5 ksi x pi x d2 / 4 is 700 lb at d = 0.25694 in.
      - pass: {bridging: {bolt_diameter: 0.257 in}}
      - fail: {bridging: {bolt_diameter: 0.2569 in}}
      - pass: {designation: 96DLH21, bridging: {connection_capacity: 790 lb}}
      - fail: {designation: 96DLH21, bridging: {connection_capacity: 789 lb}}
      - fail: {designation: 96DLH21, bridging: {connection_capacity: 3149 lb, bolted_horizontal: true}}
      - not_applicable: {bridging: {bolted_diagonal_rows: 0}}
