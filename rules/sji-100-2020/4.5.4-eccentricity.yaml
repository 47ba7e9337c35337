clause: "4.5.4"
topic: fabrication
for: component
define:
  negligible_eccentricity: >-
    component.joint.eccentricity <= 3 / 4 * component.joint.chord_depth
    and component.joint.eccentricity <= 2 in (51 mm)
    if component.construction == "single"
    else component.joint.eccentricity <= 1.5 * component.joint.chord_centroid
rules:
  - id: joint-eccentricity
    title: A web's eccentricity is small enough to neglect, or is designed for
    fault: Joint too eccentric
    when: is_web
    require: negligible_eccentricity or recorded(component.joint.designed_for_eccentricity)
    fix: Move the work point, or design for the moment and state joint.designed_for_eccentricity.
    examples:
      - pass: {components: [{role: tension_web, shape: round, joint: {chord_depth: 2 in, eccentricity: 1.5 in}}]}
      - fail: {components: [{role: tension_web, shape: round, joint: {chord_depth: 2 in, eccentricity: 1.51 in}}]}
      - pass: {components: [{role: tension_web, shape: round, joint: {chord_depth: 4 in, eccentricity: 2 in}}]}
      - fail: {components: [{role: tension_web, shape: round, joint: {chord_depth: 4 in, eccentricity: 2.01 in}}]}
      - pass: {components: [{role: tension_web, shape: round, joint: {chord_depth: 100 mm, eccentricity: 51 mm}}]}
      - fail: {components: [{role: tension_web, shape: round, joint: {chord_depth: 100 mm, eccentricity: 51.1 mm}}]}
      - pass: {components: [{role: tension_web, shape: double_angle, joint: {chord_centroid: 0.5 in, eccentricity: 0.75 in}}]}
      - fail: {components: [{role: tension_web, shape: double_angle, joint: {chord_centroid: 0.5 in, eccentricity: 0.76 in}}]}
      - pass: {components: [{role: tension_web, shape: round, joint: {eccentricity: 3 in, designed_for_eccentricity: true}}]}
      - pass: {components: [{role: tension_web, joint: {eccentricity: 0}}]}
      - not_applicable: {components: [{role: bottom_chord}]}

  - id: eccentric-stresses
    title: A bottom chord or a two-shape web carries its stated moment with its axial force
    fault: Overstressed by eccentricity
    when: >-
      (component.role == "bottom_chord" or (is_web and component.construction != "single")) and is_bent
    require: eccentric_interaction <= 1
    needs: a combined stress ratio of at most 1
    capacity: true
    fix: Use a larger section, or reduce the eccentricity.
    given:
      shop: {yield_strength: 50 ksi}
      components: [&chord {role: bottom_chord, area: 1 in2, section_modulus: 1 in3, tension: 20 kip}]
    examples:
      - pass: {components: [{<<: *chord, moment: 10 in-kip}]}
      - fail: {components: [{<<: *chord, moment: 10.01 in-kip}]}
      - fail: {components: [{<<: *chord, role: tension_web, shape: double_angle, moment: 10.01 in-kip}]}
      - not_applicable: {components: [*chord]}
