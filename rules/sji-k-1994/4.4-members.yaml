topic: fabrication
for: component
define:
  is_long_panel: is_top_chord and component.length > 24 in (609 mm)
  panel_point_stress: greatest_force / component.area + bending_stress
  # F'e, and the bending term of the equation for combined stress, for a value of Cm.
  in_plane_euler_stress: euler_stress(unbraced_length / component.radius_x)
  amplified(factor, bending): >-
    factor * bending
    / (max(1 - compressive_stress / in_plane_euler_stress, 0) * form_factor * allowable_bending)
  # Past 1 the axial ratio fails alone.
  axial_ratio: compressive_stress / allowable_compression
  interaction(bending): axial_ratio if axial_ratio > 1 else axial_ratio + bending
  # Cm.
  moment_factor: >-
    1 - (0.3 if component.role == "top_chord_end" else 0.4) * compressive_stress / in_plane_euler_stress
  mid_bending_stress: >-
    component.mid_moment / (component.mid_section_modulus if stated(component.mid_section_modulus)
    else assume(component.section_modulus, "At mid-panel the least section modulus is used unless stated."))
  mid_panel_interaction: interaction(amplified(moment_factor, mid_bending_stress))
  top_chord_unbraced_length: >-
    bridging.top_spacing if stated(bridging.top_spacing)
    else assume(span / (bridging.top_rows + 1),
    "Rows of bridging are evenly spaced unless their spacing is stated.")
  # The vertical part of the axial force that a web can carry, in the sense in which gravity loads it.
  web_shear_strength: >-
    (tension_strength if component.role == "tension_web" else compression_strength)
    * within(component.rise / component.length, 0, 1)
  redundant_force: component.supported_load + 0.5 % * braced_force
  # The clause gives Cm only for reversed curvature; otherwise it is taken at its greatest.
  eccentric_interaction: >-
    max(greatest_force / tension_strength + bending_stress / allowable_bending,
    interaction(amplified(0.4 if recorded(component.reversed_curvature) else 1, bending_stress))
    if compression_force > 0 else 0)
given: {designation: 22K6, shop: {yield_strength: 50 ksi}}
rules:
  - id: top-chord-at-panel-point
    clause: "4.4(a)"
    title: A top chord panel over 24 in carries its axial force and bending at a panel point
    fault: Top chord overstressed at a joint
    when: is_long_panel
    require: unfactored(panel_point_stress <= 0.6 * yield_stress)
    capacity: true
    fix: Use a larger top chord, or shorter panels.
    given:
      components:
        - &panel {role: top_chord_interior, length: 30 in, r_min: 0.5 in, r_x: 0.75 in, area: 1 in2,
                  section_modulus: 1 in3, form_factor: 1}
    examples:
      - pass: {components: [{<<: *panel, length: 24.1 in, compression: 20 kip, moment: 10 in-kip}]}
      - fail: {components: [{<<: *panel, length: 24.1 in, compression: 20 kip, moment: 10.01 in-kip}]}
      - undetermined: {components: [{<<: *panel, length: 610.1 mm}]}
      - not_applicable: {components: [{<<: *panel, length: 24 in}]}
      - not_applicable: {components: [{<<: *panel, length: 609 mm}]}

  - id: top-chord-at-mid-panel
    clause: "4.4(a)"
    title: A top chord panel over 24 in carries its axial force and bending at mid-panel
    fault: Top chord overstressed at mid-panel
    when: is_long_panel
    require: unfactored(mid_panel_interaction <= 1)
    needs: a combined stress ratio of at most 1
    capacity: true
    fix: Use a larger top chord, shorter panels, or fillers.
    examples:
      # ℓ/r = 60 and Fa = 22.717 ksi; ℓ/rx = 40 and F'e = 93.332 ksi.
      # At 15 ksi, Cm = 0.936, which leaves fb = 9.141 ksi.
      - pass: {components: [{<<: *panel, compression: 15 kip, mid_moment: 9141 in-lb}]}
      - fail: {components: [{<<: *panel, compression: 15 kip, mid_moment: 9142 in-lb}]}
      - pass: {components: [{<<: *panel, compression: 15 kip, mid_section_modulus: 2 in3, mid_moment: 18282 in-lb}]}
      - fail: {components: [{<<: *panel, compression: 15 kip, mid_section_modulus: 2 in3, mid_moment: 18283 in-lb}]}
      # An end panel with Q = 0.9: Fa = 20.912 ksi and Cm = 0.952, which leaves 6.731 ksi.
      - pass: {components: [{<<: *panel, role: top_chord_end, form_factor: 0.9, compression: 15 kip, mid_moment: 6731 in-lb}]}
      - fail: {components: [{<<: *panel, role: top_chord_end, form_factor: 0.9, compression: 15 kip, mid_moment: 6732 in-lb}]}
      - pass: {components: [{<<: *panel, compression: 0, mid_moment: 30 in-kip}]}
      - fail: {components: [{<<: *panel, compression: 0, mid_moment: 30.01 in-kip}]}
      # Past F'e the bending term would change sign.
      - fail: {components: [{<<: *panel, r_min: 0.25 in, r_x: 0.25 in, compression: 13 kip, mid_moment: 1 in-kip}]}
      # The axial force uses all the strength.
      - pass: {components: [{<<: *panel, compression: 22717.492955 lb, mid_moment: 0 in-lb}]}
      - fail: {components: [{<<: *panel, compression: 22717.492955 lb, mid_moment: 1 in-lb}]}
      - not_applicable: {components: [{<<: *panel, length: 24 in}]}

  - id: top-chord-radius
    clause: "4.4(a)"
    title: The top chord is stiff enough between its rows of bridging
    fault: Top chord too narrow
    when: is_top_chord
    require: component.radius_y >= top_chord_unbraced_length / 145
    fix: Add a row of bridging, or use a wider top chord.
    examples:
      # 29 ft / 3 / 145 = 0.8 in.
      - pass: {span: 29 ft, bridging: {top_rows: 2}, components: [{role: top_chord_end, r_y: 0.8 in}]}
      - fail: {span: 29 ft, bridging: {top_rows: 2}, components: [{role: top_chord_end, r_y: 0.799 in}]}
      - pass: {bridging: {top_spacing: 145 in}, components: [{role: top_chord_end, r_y: 1 in}]}
      - fail: {bridging: {top_spacing: 145 in}, components: [{role: top_chord_end, r_y: 0.999 in}]}
      - not_applicable: {components: [{role: bottom_chord}]}

  - id: minimum-web-shear
    clause: "4.4(b)"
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
    clause: "4.4(b)"
    title: An interior vertical carries its load and braces the top chord
    fault: Redundant web too weak
    when: is_web and component.redundant
    require: unfactored(redundant_force <= compression_strength)
    capacity: true
    fix: Use a larger or stiffer web.
    examples:
      # Its strength is 22.717 kips. 0.5 % of 200 kips is 1 kip.
      - pass: {components: [{<<: *web, redundant: true, joint: {chord_force: 200 kip}, supported_load: 21717.492955 lb}]}
      - fail: {components: [{<<: *web, redundant: true, joint: {chord_force: 200 kip}, supported_load: 21718 lb}]}
      - not_applicable: {components: [*web]}

  - id: eccentric-stresses
    clause: "4.4(b)"
    title: An eccentric web or bottom chord carries its axial force and bending
    fault: Overstressed by eccentricity
    when: not is_top_chord and (is_bent or (is_web and component.shape in ("angle", "uncrimped_angle")))
    require: unfactored(eccentric_interaction <= 1)
    needs: a combined stress ratio of at most 1
    capacity: true
    fix: Use a larger section, or reduce the eccentricity.
    examples:
      - pass: {components: [{<<: *panel, role: tension_web, shape: angle, form_factor: 0.5, tension: 10 kip, moment: 20 in-kip}]}
      - fail: {components: [{<<: *panel, role: tension_web, shape: angle, form_factor: 0.5, tension: 10 kip, moment: 20.01 in-kip}]}
      # A quarter of 72 kips, times 30 / 18, is all that an angle of 1 in² carries, even with no bending.
      - fail: {shop: {end_reaction: 72.1 kip}, components: [{role: tension_web, shape: angle, length: 30 in, rise: 18 in, area: 1 in2, tension: 1 lb}]}
      # With Fa and F'e as above, 15 ksi leaves fb = 8.554 ksi; in reversed curvature, 21 ksi leaves 4.394 ksi.
      - pass: {components: [{<<: *panel, role: compression_web, shape: angle, compression: 15 kip, moment: 8553 in-lb}]}
      - fail: {components: [{<<: *panel, role: compression_web, shape: angle, compression: 15 kip, moment: 8554 in-lb}]}
      - pass: {components: [{<<: *panel, role: compression_web, shape: angle, reversed_curvature: true, compression: 21 kip, moment: 4394 in-lb}]}
      - fail: {components: [{<<: *panel, role: compression_web, shape: angle, reversed_curvature: true, compression: 21 kip, moment: 4395 in-lb}]}
      - undetermined: {components: [{<<: *panel, role: compression_web, shape: uncrimped_angle, compression: 1 kip}]}
      - not_applicable: {components: [{<<: *panel, role: tension_web, shape: round}]}
      - not_applicable: {components: [*panel]}
