topic: fabrication
for: component
define:
  is_spliced: stated(component.splice) or assume(false, "A component has no splice unless one is stated.")
  largest_dimension: max(component.joint.chord_depth, component.leg if stated(component.leg) else 0)
  # By the AISC specification (4.1), the metal beside a fillet has an allowable shear of 0.4 Fy.
  fillet_shear: greatest_force / component.weld.length
  develops_fillet(wall, steel): >-
    fillet_shear <= 0.4 * steel * wall if sure(wall) > 0
    else assume(true, "Metal whose thickness is not stated, and cannot be worked out, develops its fillet welds.")
given: {designation: 22K6}
rules:
  - id: joint-strength
    clause: "4.5(b)"
    title: A web's joint breaks at no less than twice its force
    fault: Joint too weak
    when: is_web
    require: unfactored(component.weld.ultimate_strength >= 2 * greatest_force)
    capacity: true
    fix: Use a longer or larger weld.
    examples:
      - pass: {components: [{role: tension_web, tension: 5 kip, weld: {ultimate_strength: 10 kip}}]}
      - fail: {components: [{role: tension_web, tension: 5 kip, weld: {ultimate_strength: 9.99 kip}}]}
      - not_applicable: {components: [{role: bottom_chord}]}

  - id: fillet-base-metal
    clause: "4.5(b)"
    title: The metal that a fillet joins carries the web's force
    fault: Joint too weak
    when: >-
      is_web and (recorded(component.weld.kind == "fillet") and stated(component.weld.length)
      or assume(false, "A joint has its stated ultimate strength, unless a fillet's length is stated."))
    require: unfactored(develops_fillet(component.wall, yield_stress) and develops_fillet(chord_wall, 50 ksi))
    capacity: true
    fix: Use a longer weld, or thicker metal.
    examples:
      # The web's metal: 0.4 × 36 × 0.125 × 4 = 7.2 kips. The chords': 0.4 × 50 × 0.1 × 4 = 8 kips.
      - pass: {components: [&thin {role: tension_web, tension: 7200 lb, thickness: 1/8 in, yield_strength: 36 ksi,
                                  weld: {kind: fillet, size: 1/2 in, length: 4 in}}]}
      - fail: {components: [{<<: *thin, tension: 7201 lb}]}
      - pass:
          components:
            - {<<: *thin, thickness: 1/4 in, tension: 8000 lb}
            - &top {role: top_chord_end, thickness: 0.1 in}
            - &bottom {role: bottom_chord, thickness: 0.1 in}
      - fail: {components: [{<<: *thin, thickness: 1/4 in, tension: 8001 lb}, *top, *bottom]}
      - not_applicable: {components: [{<<: *thin, weld: {kind: flare_bevel, length: 1 in}}]}

  - id: butt-splice
    clause: "4.5(c)"
    title: A butt-welded splice breaks at no less than 57 ksi on the member's area
    fault: Butt splice breaks too soon
    when: is_spliced and component.splice.kind == "butt_welded"
    require: component.splice.ultimate_strength >= 57 ksi (393 MPa) * component.area
    fix: Strengthen the splice.
    examples:
      - pass: {components: [{area: 2 in2, splice: {kind: butt_welded, ultimate_strength: 114 kip}}]}
      - fail: {components: [{area: 2 in2, splice: {kind: butt_welded, ultimate_strength: 113.9 kip}}]}
      - pass: {components: [{area: 1000 mm2, splice: {kind: butt_welded, ultimate_strength: 393 kN}}]}
      - fail: {components: [{area: 1000 mm2, splice: {kind: butt_welded, ultimate_strength: 392.9 kN}}]}
      - not_applicable: {components: [{splice: {kind: bolted}}]}
      - not_applicable: {components: [{area: 2 in2}]}

  - id: joint-eccentricity
    clause: "4.5(d)"
    title: A web's eccentricity is at most 3/4 of the largest member at the joint
    fault: Joint too eccentric
    when: is_web
    # This edition has no exception for a joint that is designed for more.
    require: component.joint.eccentricity <= 3 / 4 * largest_dimension
    fix: Move the web's work point toward the chord's axis.
    examples:
      - pass: {components: [{role: tension_web, joint: {chord_depth: 2 in, eccentricity: 1.5 in}}]}
      - fail: {components: [{role: tension_web, joint: {chord_depth: 2 in, eccentricity: 1.51 in}}]}
      - pass: {components: [{role: tension_web, leg: 2 in, joint: {chord_depth: 1 in, eccentricity: 1.5 in}}]}
      - fail: {components: [{role: tension_web, leg: 2 in, joint: {chord_depth: 1 in, eccentricity: 1.51 in}}]}
      - not_applicable: {components: [{role: bottom_chord}]}
