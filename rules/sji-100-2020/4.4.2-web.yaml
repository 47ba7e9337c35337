topic: fabrication
for: component
when: is_web
define:
  # The vertical part of the axial force that a web can carry, in the sense in which gravity loads it.
  vertical_part: within(component.rise / component.length, 0, 1)
  web_shear_strength: >-
    (tension_strength if component.role == "tension_web" else compression_strength) * vertical_part
  redundant_force: >-
    max(component.supported_load + 0.5 % * braced_force,
    2 % * braced_force if series == "girder" else 0)
  kcs_web_shear: method_factor * kcs_shear

  # The standard gives no equation for other eccentric members, so those of 4.4.2.4.1 serve.
  eccentric_interaction: >-
    max(greatest_force / tension_strength + bending_stress / bending_limit,
    interaction(compressive_stress / compression_limit, amplified(bending_stress, compressive_stress))
    if compression_force > 0 else 0)

  angle_offset: abs(component.joint.chord_gap / 2 - component.centroid)
  angle_bending_stress(force): >-
    max(0.5 * force * angle_offset, component.moment if is_bent else 0) / component.section_modulus
  angle_end_stress: greatest_force / component.area + angle_bending_stress(greatest_force)
  # Fax; Cm is 1. The rule compression-stress has Equations 4.4-13 and 4.4-14, about the z axis.
  angle_axial_ratio: compressive_stress / (stress_factor * critical_stress(k_x * in_plane_slenderness))
  angle_interaction: >-
    interaction(angle_axial_ratio,
    amplified(angle_bending_stress(compression_force), compressive_stress))
given: {designation: 22K6, shop: {yield_strength: 50 ksi, electrode: E7018}}
rules:
  - id: minimum-web-shear
    clause: "4.4.2"
    title: Each primary web carries a shear of a quarter of the end reaction
    fault: Web too weak for least shear
    when: not component.redundant
    require: web_shear_strength >= 25 % * end_reaction
    capacity: true
    fix: Use a larger web.
    given:
      components:
        - &web {role: compression_web, shape: double_angle, length: 30 in, rise: 18 in, r_x: 0.75 in,
                r_z: 0.5 in, area: 1 in2, form_factor: 1}
    examples:
      # In tension: 4 × 30 kips × 18 / 30 = 72 kips.
      - pass: {shop: {end_reaction: 72 kip}, components: [{<<: *web, role: tension_web}]}
      - fail: {shop: {end_reaction: 72.01 kip}, components: [{<<: *web, role: tension_web}]}
      # In compression at kℓ/r = 60: 4 × 0.6 × 38.429 × 18 / 30.
      - pass: {shop: {end_reaction: 55337 lb}, components: [*web]}
      - fail: {shop: {end_reaction: 55338 lb}, components: [*web]}
      # Even upright it could not carry over 4 × 30 kips.
      - undetermined: {shop: {end_reaction: 120 kip}, components: [{<<: *web, role: tension_web, rise: ~}]}
      - fail: {shop: {end_reaction: 120.01 kip}, components: [{<<: *web, role: tension_web, rise: ~}]}
      - not_applicable: {components: [{<<: *web, redundant: true}]}
      - not_applicable: {components: [{role: bottom_chord}]}

  - id: redundant-web
    clause: "4.4.2.1"
    title: A redundant web carries its load and braces the top chord
    fault: Redundant web too weak
    when: component.redundant
    require: redundant_force <= compression_strength
    capacity: true
    fix: Use a larger or stiffer web.
    examples:
      # Its strength is 0.6 × 38.429 = 23.057 kips. 0.5 % of 200 kips is 1 kip.
      - pass: {components: [{<<: *web, redundant: true, joint: {chord_force: 200 kip}, supported_load: 22057.133695 lb}]}
      - fail: {components: [{<<: *web, redundant: true, joint: {chord_force: 200 kip}, supported_load: 22058 lb}]}
      # In a girder: 23.057 / 2 % = 1152.857 kips.
      - pass: {designation: 48G8N8.8K, components: [{<<: *web, redundant: true, supported_load: 0, joint: {chord_force: 1152 kip}}]}
      - fail: {designation: 48G8N8.8K, components: [{<<: *web, redundant: true, supported_load: 0, joint: {chord_force: 1153 kip}}]}
      - pass: {components: [{<<: *web, redundant: true, supported_load: 0, joint: {chord_force: 2000 kip}}]}
      - not_applicable: {components: [*web]}

  - id: girder-web-reversal
    clause: "4.4.2.2"
    title: A girder's tension web carries a quarter of its force in compression
    fault: Web too weak for reversal
    when: series == "girder" and component.role == "tension_web"
    require: compression_strength >= 25 % * max(tension_force, tension_force if component.redundant else quarter_force(end_reaction))
    capacity: true
    fix: Use a stiffer web.
    given: {designation: 48G8N8.8K}
    examples:
      # 4 × 0.6 × 38.429 kips.
      - pass: {components: [{<<: *web, role: tension_web, tension: 92228.534781 lb}]}
      - fail: {components: [{<<: *web, role: tension_web, tension: 92229 lb}]}
      # Its design force is at least a quarter of the reaction, times 30 / 18.
      - pass: {shop: {end_reaction: 221348 lb}, components: [{<<: *web, role: tension_web, tension: 1 lb}]}
      - fail: {shop: {end_reaction: 221349 lb}, components: [{<<: *web, role: tension_web, tension: 1 lb}]}
      - not_applicable: {components: [*web]}

  - id: kcs-web-shear
    clause: "4.4.2.3(a)"
    title: Each primary web of a KCS joist, and its weld, carries the tabulated shear
    fault: Web too light for KCS
    when: series == "KCS" and not component.redundant
    require: web_shear_strength >= kcs_web_shear and weld_strength * vertical_part >= kcs_web_shear
    capacity: true
    fix: Use a larger web or weld.
    given: {designation: 22KCS3}
    examples:
      # 6,600 lb × 30 / 18 = 11 kips: 0.36667 in² at 30 ksi, or 0.5238 in² of weld at 21 ksi.
      - pass: {components: [{<<: *web, role: tension_web, area: 0.3667 in2, weld: {kind: plug, area: 1 in2}}]}
      - fail: {components: [{<<: *web, role: tension_web, area: 0.3666 in2, weld: {kind: plug, area: 1 in2}}]}
      - pass: {method: LRFD, components: [{<<: *web, role: tension_web, weld: {kind: plug, area: 0.5239 in2}}]}
      - fail: {method: LRFD, components: [{<<: *web, role: tension_web, weld: {kind: plug, area: 0.5238 in2}}]}
      # 30 ksi × 0.44 in² × 15 / 30 = 6,600 lb.
      - pass: {components: [{<<: *web, role: tension_web, rise: 15 in, area: 0.44 in2, weld: {kind: resistance, area: 0.44 in2}}]}
      - not_applicable: {designation: 22K6, components: [*web]}

  - id: kcs-web-reversal
    clause: "4.4.2.3(b)"
    title: The tension webs of a KCS joist, but for the first, carry that shear in compression
    fault: Web too weak for reversal
    # A compression web is always stronger in tension, so the rule above covers its reversal.
    when: series == "KCS" and component.role == "tension_web" and not component.end_web
    require: compression_strength * vertical_part >= kcs_web_shear
    capacity: true
    fix: Use a stiffer web.
    given: {designation: 22KCS3}
    examples:
      # 11 kips / (0.6 × 38.429 ksi) = 0.47707 in².
      - pass: {components: [{<<: *web, role: tension_web, end_web: false, area: 0.4771 in2}]}
      - fail: {components: [{<<: *web, role: tension_web, end_web: false, area: 0.477 in2}]}
      - pass: {components: [{<<: *web, role: tension_web, end_web: false, area: 0.47707577817 in2}]}
      - not_applicable: {components: [{<<: *web, role: tension_web, end_web: true}]}

  - id: eccentric-single-web
    clause: "4.4.2.4"
    title: An eccentric single web carries its axial force and bending
    fault: Eccentric web overstressed
    when: >-
      component.construction == "single" and component.shape != "uncrimped_angle"
      and (component.shape == "angle" or is_bent)
    require: eccentric_interaction <= 1
    needs: a combined stress ratio of at most 1
    capacity: true
    fix: Use a larger web, or attach it concentrically.
    given:
      components:
        - &angle {role: compression_web, shape: angle, length: 30 in, r_x: 0.75 in, r_y: 0.75 in,
                  r_z: 0.5 in, area: 1 in2, section_modulus: 1 in3, form_factor: 1}
    examples:
      - pass: {components: [{<<: *angle, role: tension_web, tension: 20 kip, moment: 10 in-kip}]}
      - fail: {components: [{<<: *angle, role: tension_web, tension: 20 kip, moment: 10.01 in-kip}]}
      # Fcr = 38.429 ksi and F'e = 318.021 ksi; 15 ksi leaves fb = 10.865 ksi.
      - pass: {components: [{<<: *angle, compression: 15 kip, moment: 10864 in-lb}]}
      - fail: {components: [{<<: *angle, compression: 15 kip, moment: 10865 in-lb}]}
      # Q plays no part in tension.
      - pass: {components: [{<<: *angle, role: tension_web, form_factor: 0.5, tension: 1 kip, moment: 29 in-kip}]}
      - undetermined: {components: [{<<: *angle, compression: 15 kip}]}
      - not_applicable: {components: [{<<: *angle, shape: crimped_angle, r_z: ~}]}

  - id: uncrimped-angle-stress
    clause: "4.4.2.4.1"
    title: An uncrimped angle in the chord's gap carries its axial force and bending
    fault: Uncrimped angle overstressed
    when: component.shape == "uncrimped_angle"
    require: >-
      angle_end_stress <= tension_limit
      and (angle_interaction <= 1 if compression_force > 0 else true)
    capacity: true
    fix: Use a thicker angle, or crimp its ends.
    given:
      components:
        - &uncrimped {role: compression_web, shape: uncrimped_angle, length: 24 in, r_x: 0.3 in, area: 0.25 in2,
                      section_modulus: 0.025 in3, centroid: 0.3 in, form_factor: 1, joint: {chord_gap: 1 in}}
    examples:
      # M = 0.5 P × 0.2 in, so P / 0.25 + 0.1 P / 0.025 = 30 ksi at P = 3.75 kips.
      - pass: {components: [{<<: *uncrimped, role: tension_web, r_x: ~, tension: 3750 lb}]}
      - fail: {components: [{<<: *uncrimped, role: tension_web, r_x: ~, tension: 3751 lb}]}
      # A quarter of 11.25 kips is 3.75 along a web that rises 18 in.
      - pass: {shop: {end_reaction: 11250 lb}, components: [&idle {<<: *uncrimped, role: tension_web, rise: 18 in, tension: 1 lb}]}
      - fail: {shop: {end_reaction: 11251 lb}, components: [*idle]}
      - fail: {components: [{<<: *uncrimped, role: tension_web, tension: 3750 lb, moment: 376 in-lb}]}
      - pass: {components: [{<<: *uncrimped, role: tension_web, form_factor: ~, tension: 3750 lb, moment: 375 in-lb}]}
      # kℓ/rx = 60: Fcr = 38.429 ksi and F'e = 79.505 ksi. 2.5 kips leaves fb = 15.098 ksi,
      # so S is at least 0.25 / 15.098 = 0.016556 in³.
      - pass: {components: [{<<: *uncrimped, compression: 2500 lb, section_modulus: 0.01656 in3}]}
      - fail: {components: [{<<: *uncrimped, compression: 2500 lb, section_modulus: 0.01655 in3}]}
      - pass: {components: [{<<: *uncrimped, compression: 2500 lb, section_modulus: 0.016558603516 in3}]}
      - not_applicable: {components: [*angle]}

  - id: uncrimped-angle-weld
    clause: "4.4.2.4.1"
    title: Each chord angle takes half of an uncrimped angle's required weld
    fault: Weld too short on one side
    when: component.shape == "uncrimped_angle"
    require: component.weld.shorter_side >= 50 % * force_to_develop / weld_strength_per_length
    fix: Lengthen the weld to that chord angle.
    examples:
      # Half of 4.2 kips, at 0.1 in × 21 ksi, is 1 in.
      - pass: {components: [{<<: *uncrimped, role: tension_web, tension: 4200 lb, weld: {kind: partial_penetration, throat: 0.1 in, shorter_side: 1 in}}]}
      - fail: {components: [{<<: *uncrimped, role: tension_web, tension: 4200 lb, weld: {kind: partial_penetration, throat: 0.1 in, shorter_side: 0.99 in}}]}
      - not_applicable: {components: [*angle]}
