topic: fabrication
for: component
define:
  # The vertical part of the axial force that a web can carry, in the sense in which gravity loads it.
  vertical_part: within(component.rise / component.length, 0, 1)
  web_shear_strength: >-
    (tension_strength if component.role == "tension_web" else compression_strength) * vertical_part
  is_in_compression: is_top_chord or component.role == "compression_web"
  filler_slenderness: >-
    (component.fillers.spacing if component.construction == "filled_pair" else component.length)
    / component.radius_z
  # Without fillers r_min is one shape's, so it says nothing of the pair.
  pair_slenderness: >-
    member_slenderness if component.construction == "filled_pair"
    else component.length / min(component.radius_x, component.radius_y)
  # The clause leaves the method to AISC. This is its equation, with Cm at its greatest.
  in_plane_euler_stress: euler_stress(component.length / component.radius_x)
  amplified(bending): >-
    bending / (max(1 - compressive_stress / in_plane_euler_stress, 0) * form_factor * allowable_bending)
  # Past 1 the axial ratio fails alone.
  axial_ratio: compressive_stress / allowable_compression
  interaction(bending): axial_ratio if axial_ratio > 1 else axial_ratio + bending
  greatest_bending_stress: >-
    max(component.moment, component.mid_moment if stated(component.mid_moment)
    else assume(0, "A girder's component has its greatest moment at a panel point unless stated."))
    / component.section_modulus
  eccentric_interaction: >-
    max(greatest_force / tension_strength + greatest_bending_stress / allowable_bending,
    interaction(amplified(greatest_bending_stress)) if compression_force > 0 else 0)
given: {designation: 48G8N8.8K, shop: {yield_strength: 50 ksi, electrode: E7018}}
rules:
  - id: bottom-chord-radius
    clause: "1003.4(a)"
    title: The bottom chord is stiff enough between its braces
    fault: Bottom chord too narrow
    when: component.role == "bottom_chord"
    require: component.radius_y >= component.lateral_length / 240
    fix: Brace the bottom chord more closely, or widen it.
    examples:
      - pass: {components: [{role: bottom_chord, lateral_length: 20 ft, r_y: 1 in}]}
      - fail: {components: [{role: bottom_chord, lateral_length: 20 ft, r_y: 0.999 in}]}
      - not_applicable: {components: [{role: top_chord_end}]}

  - id: top-chord-radius
    clause: "1003.4(a)"
    title: The top chord is stiff enough for its span
    fault: Top chord too narrow
    when: is_top_chord
    require: component.radius_y >= span / 575
    fix: Use a wider top chord.
    given: {span: 575 in}
    examples:
      - pass: {components: [{role: top_chord_end, r_y: 1 in}]}
      - fail: {components: [{role: top_chord_end, r_y: 0.999 in}]}
      - not_applicable: {components: [{role: bottom_chord}]}

  - id: minimum-web-shear
    clause: "1003.4(b)"
    title: Each primary web carries a shear of a quarter of the end reaction
    fault: Web too weak for least shear
    when: is_web and not component.redundant
    require: unfactored(web_shear_strength >= 25 % * end_reaction)
    capacity: true
    fix: Use a larger web.
    given:
      components:
        - &web {role: compression_web, length: 30 in, rise: 18 in, r_min: 0.5 in, area: 1 in2, form_factor: 1}
    examples:
      # In tension: 4 × 30 kips × 18 / 30 = 72 kips. In compression: 4 × 22.717 × 18 / 30.
      - pass: {shop: {end_reaction: 72 kip}, components: [{<<: *web, role: tension_web}]}
      - fail: {shop: {end_reaction: 72.01 kip}, components: [{<<: *web, role: tension_web}]}
      - pass: {shop: {end_reaction: 54521 lb}, components: [*web]}
      - fail: {shop: {end_reaction: 54522 lb}, components: [*web]}
      # Even upright it could not carry over 4 × 30 kips.
      - undetermined: {shop: {end_reaction: 120 kip}, components: [{<<: *web, role: tension_web, rise: ~}]}
      - fail: {shop: {end_reaction: 120.01 kip}, components: [{<<: *web, role: tension_web, rise: ~}]}
      - not_applicable: {components: [{<<: *web, redundant: true}]}

  - id: redundant-web
    clause: "1003.4(b)"
    title: An interior vertical carries 2 % of the top chord's force
    fault: Redundant web too weak
    when: is_web and component.redundant
    require: unfactored(compression_strength >= 2 % * braced_force)
    capacity: true
    fix: Use a larger or stiffer web.
    examples:
      # 22.717 kips / 2 %.
      - pass: {components: [{<<: *web, redundant: true, joint: {chord_force: 1135.8746477 kip}}]}
      - fail: {components: [{<<: *web, redundant: true, joint: {chord_force: 1136 kip}}]}
      - not_applicable: {components: [*web]}

  - id: web-reversal
    clause: "1003.4(b)"
    title: A tension web carries a quarter of its force in compression
    fault: Web too weak for reversal
    # The sentence stands under "Web", so it does not reach the bottom chord.
    when: component.role == "tension_web"
    require: unfactored(compression_strength >= 25 % * max(tension_force, tension_force if component.redundant else quarter_force(end_reaction)))
    capacity: true
    fix: Use a stiffer web.
    examples:
      # 4 × 22.717 kips.
      - pass: {components: [{<<: *web, role: tension_web, tension: 90869.971818 lb}]}
      - fail: {components: [{<<: *web, role: tension_web, tension: 90870 lb}]}
      # Its design force is at least a quarter of the reaction, times 30 / 18.
      - pass: {shop: {end_reaction: 218087 lb}, components: [{<<: *web, role: tension_web, tension: 1 lb}]}
      - fail: {shop: {end_reaction: 218088 lb}, components: [{<<: *web, role: tension_web, tension: 1 lb}]}
      - not_applicable: {components: [*web]}

  - id: filler-spacing
    clause: "1003.4(c)"
    title: Fillers keep each of two shapes from being too slender
    fault: Fillers too far apart
    when: component.construction != "single"
    require: filler_slenderness <= (pair_slenderness if is_in_compression else 240)
    fix: Add fillers or ties, or space them more closely.
    examples:
      # 30 / 0.5 = 60 = 15 / 0.25.
      - pass: {components: [{<<: *web, r_z: 0.25 in, fillers: {spacing: 15 in}}]}
      - fail: {components: [{<<: *web, r_z: 0.25 in, fillers: {spacing: 15.1 in}}]}
      - pass: {components: [{role: bottom_chord, r_z: 0.25 in, fillers: {spacing: 60 in}}]}
      - fail: {components: [{role: bottom_chord, r_z: 0.25 in, fillers: {spacing: 60.1 in}}]}
      - fail: {components: [{<<: *web, shape: double_angle, r_x: 0.7 in, r_y: 1 in}]}
      - not_applicable: {components: [{<<: *web, shape: round}]}

  - id: joint-eccentricity
    clause: "1003.4(d)"
    title: A web's eccentricity is small enough to neglect, or is designed for
    fault: Joint too eccentric
    when: is_web
    require: >-
      component.joint.eccentricity <= component.joint.chord_centroid
      or recorded(component.joint.designed_for_eccentricity)
    fix: Move the work point, or design for the moment and state joint.designed_for_eccentricity.
    examples:
      - pass: {components: [{role: tension_web, joint: {chord_centroid: 0.5 in, eccentricity: 0.5 in}}]}
      - fail: {components: [{role: tension_web, joint: {chord_centroid: 0.5 in, eccentricity: 0.51 in}}]}
      - pass: {components: [{role: tension_web, joint: {eccentricity: 3 in, designed_for_eccentricity: true}}]}
      - not_applicable: {components: [{role: bottom_chord}]}

  - id: eccentric-stresses
    clause: "1003.4(d)"
    title: An eccentric component carries its axial force and bending
    fault: Overstressed by eccentricity
    when: is_bent or (component.role == "compression_web" and component.shape in ("angle", "uncrimped_angle"))
    require: unfactored(eccentric_interaction <= 1)
    needs: a combined stress ratio of at most 1
    capacity: true
    fix: Use a larger section, or reduce the eccentricity.
    given: {components: [&angle {<<: *web, shape: angle, r_x: 0.75 in, section_modulus: 1 in3}]}
    examples:
      # A quarter of 72 kips, times 30 / 18, is 30 ksi on 1 in², the most that any angle carries.
      - fail: {shop: {end_reaction: 72.1 kip}, components: [{role: compression_web, shape: angle, length: 30 in, rise: 18 in, area: 1 in2, compression: 1 lb}]}
      - pass: {components: [{<<: *angle, role: tension_web, form_factor: 0.5, tension: 10 kip, moment: 20 in-kip}]}
      - fail: {components: [{<<: *angle, role: tension_web, form_factor: 0.5, tension: 10 kip, moment: 20.01 in-kip}]}
      # Fa = 22.717 ksi and F'e = 93.332 ksi, so 15 ksi leaves fb = 8.554 ksi.
      - pass: {components: [{<<: *angle, compression: 15 kip, moment: 8553 in-lb}]}
      - fail: {components: [{<<: *angle, compression: 15 kip, moment: 8554 in-lb}]}
      - fail: {components: [{<<: *angle, role: top_chord_end, compression: 15 kip, moment: 0, mid_moment: 9 in-kip}]}
      # Past F'e the bending term would change sign.
      - fail: {components: [{<<: *angle, r_min: 0.25 in, r_x: 0.25 in, compression: 13 kip, moment: 1 in-kip}]}
      # The axial force uses all the strength.
      - pass: {components: [{<<: *angle, compression: 22717.492955 lb, moment: 0 in-lb}]}
      - fail: {components: [{<<: *angle, compression: 22717.492955 lb, moment: 1 in-lb}]}
      - undetermined: {components: [{<<: *angle, compression: 1 kip}]}
      - not_applicable: {components: [{<<: *angle, shape: round}]}
