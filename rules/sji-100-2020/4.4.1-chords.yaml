clause: "4.4.1"
topic: fabrication
for: component
define:
  # Equations 4.4-3 and 4.4-4.
  leg_projection: component.leg - component.fillet
  leg_plastic_load: >-
    component.thickness ** 2 * yield_stress / 2 * (component.joist_seat.width / leg_projection + 5.66)
  chord_leg_factor: 1 / 1.67 if method == "ASD" else 0.9
  leg_strength: >-
    chord_leg_factor * leg_plastic_load
    * min(1, 1.6 - compressive_stress / (chord_leg_factor * form_factor * yield_stress))

  # F'e, then F'e / 1.67 or φc F'e.
  euler_stress: elastic_stress(k_x * in_plane_slenderness)
  euler_limit: euler_stress / 1.67 if method == "ASD" else 0.9 * euler_stress
  # Cm, for an axial stress.
  moment_factor(axial): >-
    1 - (0.5 if component.role == "top_chord_end" else 0.67) * axial / euler_stress if method == "ASD"
    else 1 - (0.3 if component.role == "top_chord_end" else 0.4) * axial / euler_limit
  # The bracketed term of Equations 4.4-6, 4.4-7, 4.4-9 and 4.4-10.
  amplified(bending, axial): bending / (max(1 - axial / euler_limit, 0) * form_factor * bending_limit)
  # Those equations, from the two ratios. Past 1 the axial ratio fails alone.
  interaction(axial, bending): >-
    axial if axial > 1 else axial + 8 / 9 * bending if axial >= 0.2 else axial / 2 + bending
  mid_bending_stress: >-
    component.mid_moment / (component.mid_section_modulus if stated(component.mid_section_modulus)
    else assume(component.section_modulus, "At mid-panel the least section modulus is used unless stated."))
  mid_panel_ratio(axial): >-
    interaction(axial / compression_limit, amplified(moment_factor(axial) * mid_bending_stress, axial))
  mid_panel_interaction: mid_panel_ratio(compressive_stress)
  panel_point_stress: greatest_force / component.area + bending_stress

  # Equations 4.4-11 and 4.4-12.
  modified_shear_stress: >-
    sqrt((greatest_force / component.area) ** 2 + 4 * (component.shear / component.shear_area) ** 2) / 2
  chord_shear_limit: 0.6 * yield_stress / (1.5 if method == "ASD" else 1)

  # The chords' centroids cannot be further apart than the joist is deep.
  kcs_chord_force: method_factor * kcs_moment / min(shop.effective_depth, depth)
  kcs_chord_stress: kcs_chord_force / component.area
  kcs_mid_panel_interaction: mid_panel_ratio(kcs_chord_stress)
given: {designation: 22K6, shop: {yield_strength: 50 ksi}}
rules:
  - id: girder-bottom-chord-radius
    title: A girder's bottom chord is stiff enough between its braces
    fault: Bottom chord too narrow
    when: series == "girder" and component.role == "bottom_chord"
    require: component.radius_y >= component.lateral_length / 240
    fix: Brace the bottom chord more closely, or widen it.
    given: {designation: 48G8N8.8K}
    examples:
      - pass: {components: [{role: bottom_chord, lateral_length: 20 ft, r_y: 1 in}]}
      - fail: {components: [{role: bottom_chord, lateral_length: 20 ft, r_y: 0.999 in}]}
      - not_applicable: {designation: 22K6, components: [{role: bottom_chord}]}

  - id: girder-top-chord-radius
    title: A girder's top chord is stiff enough for its span
    fault: Top chord too narrow
    when: series == "girder" and is_top_chord
    require: component.radius_y >= sloped_span / 575
    fix: Use a wider top chord.
    given: {designation: 48G8N8.8K, span: 575 in}
    examples:
      - pass: {components: [{role: top_chord_end, r_y: 1 in}]}
      - fail: {components: [{role: top_chord_end, r_y: 0.999 in}]}
      - not_applicable: {components: [{role: bottom_chord}]}

  - id: top-chord-radius
    title: A joist's top chord is stiff enough between its rows of bridging
    fault: Top chord too narrow
    when: series not in ("girder", "substitute") and is_top_chord
    # Equations 4.4-1 and 4.4-2 are those of 5.5.3.1, turned round; both must hold.
    require: component.radius_y >= top_row_spacing / bridged_slenderness_limit
    fix: Add a row of bridging, or use a wider top chord.
    examples:
      # 124 + 0.67 × 22 + 28 × 22 / 28 = 160.74, and 112 / 160.74 = 0.69678.
      - pass: {span: 28 ft, bridging: {top_rows: 2}, components: [{role: top_chord_end, r_y: 0.6968 in}]}
      - fail: {span: 28 ft, bridging: {top_rows: 2}, components: [{role: top_chord_end, r_y: 0.6967 in}]}
      # 124 + 0.67 × 22 + 28 × 22 / 18 = 172.96, so 170 governs.
      - pass: {span: 18 ft, bridging: {top_spacing: 170 in}, components: [{role: top_chord_interior, r_y: 1 in}]}
      - fail: {span: 18 ft, bridging: {top_spacing: 170 in}, components: [{role: top_chord_interior, r_y: 0.999 in}]}
      - not_applicable: {designation: 48G8N8.8K, components: [{role: top_chord_end}]}

  - id: girder-chord-leg
    title: The leg of a girder's top chord carries a joist's reaction
    fault: Chord leg overstressed
    when: series == "girder" and is_top_chord
    require: component.joist_seat.reaction <= leg_strength
    capacity: true
    fix: Use a thicker chord angle or a wider seat, or stiffen the leg.
    given:
      designation: 48G8N8.8K
      components:
        - &angles {role: top_chord_interior, leg: 4 in, fillet: 1 in, thickness: 1/2 in, area: 7.5 in2, form_factor: 1}
    examples:
      # Pp = 0.25 × 50 / 6 × (6 + 5.66 × 3) = 47.875 kips; / 1.67 = 28.6677; × 0.9 = 43.0875.
      - pass: {components: [{<<: *angles, compression: 75 kip, joist_seat: {width: 6 in, reaction: 28667 lb}}]}
      - fail: {components: [{<<: *angles, compression: 75 kip, joist_seat: {width: 6 in, reaction: 28668 lb}}]}
      - pass: {method: LRFD, components: [{<<: *angles, compression: 75 kip, joist_seat: {width: 6 in, reaction: 43087.5 lb}}]}
      - fail: {method: LRFD, components: [{<<: *angles, compression: 75 kip, joist_seat: {width: 6 in, reaction: 43088 lb}}]}
      # At 24 ksi with Q = 0.9: 28.6677 × (1.6 − 1.67 × 24 / 45) = 20.3349 kips.
      - pass: {components: [{<<: *angles, compression: 180 kip, form_factor: 0.9, joist_seat: {width: 6 in, reaction: 20334 lb}}]}
      - fail: {components: [{<<: *angles, compression: 180 kip, form_factor: 0.9, joist_seat: {width: 6 in, reaction: 20335 lb}}]}
      - not_applicable: {designation: 22K6, components: [*angles]}

  - id: top-chord-at-panel-point
    title: The top chord carries its axial force and bending at a panel point
    fault: Top chord overstressed at a joint
    when: is_top_chord and is_bent
    # Equations 4.4-5 and 4.4-8.
    require: panel_point_stress <= tension_limit
    capacity: true
    fix: Use a larger top chord, or shorter panels.
    given:
      components:
        - &panel {role: top_chord_interior, shape: double_angle, length: 40 in, r_x: 0.75 in, r_z: 0.5 in,
                  area: 1 in2, section_modulus: 1 in3, form_factor: 1}
    examples:
      - pass: {components: [{<<: *panel, compression: 20 kip, moment: 10 in-kip}]}
      - fail: {components: [{<<: *panel, compression: 20 kip, moment: 10.01 in-kip}]}
      - pass: {method: LRFD, components: [{<<: *panel, compression: 20 kip, moment: 25 in-kip}]}
      - fail: {method: LRFD, components: [{<<: *panel, compression: 20 kip, moment: 25.01 in-kip}]}
      - not_applicable: {designation: 48G8N8.8K, components: [*panel]}

  - id: top-chord-at-mid-panel
    title: The top chord carries its axial force and bending at mid-panel
    fault: Top chord overstressed at mid-panel
    when: is_top_chord and is_bent
    require: mid_panel_interaction <= 1
    needs: a combined stress ratio of at most 1
    capacity: true
    fix: Use a larger top chord, shorter panels, or fillers.
    examples:
      # Interior: kℓ/r = 60 and Fcr = 38.429 ksi; kℓ/rx = 40 and F'e = 178.887 ksi.
      # At 15 ksi the axial ratio is 0.651 and Cm = 0.944, which leaves fb = 10.746 ksi.
      - pass: {components: [{<<: *panel, compression: 15 kip, mid_moment: 10745 in-lb}]}
      - fail: {components: [{<<: *panel, compression: 15 kip, mid_moment: 10746 in-lb}]}
      - pass: {components: [{<<: *panel, compression: 15 kip, mid_section_modulus: 2 in3, mid_moment: 21491 in-lb}]}
      - fail: {components: [{<<: *panel, compression: 15 kip, mid_section_modulus: 2 in3, mid_moment: 21492 in-lb}]}
      # LRFD: 0.434 and Cm = 0.963, which leaves 27.004 ksi.
      - pass: {method: LRFD, components: [{<<: *panel, compression: 15 kip, mid_moment: 27004 in-lb}]}
      - fail: {method: LRFD, components: [{<<: *panel, compression: 15 kip, mid_moment: 27005 in-lb}]}
      # On each side of a ratio of 0.2: 0.197 leaves 26.34 ksi, and 0.203 leaves 26.183 ksi.
      - pass: {components: [{<<: *panel, compression: 4550 lb, mid_moment: 26340 in-lb}]}
      - fail: {components: [{<<: *panel, compression: 4550 lb, mid_moment: 26341 in-lb}]}
      - pass: {components: [{<<: *panel, compression: 4680 lb, mid_moment: 26183 in-lb}]}
      - fail: {components: [{<<: *panel, compression: 4680 lb, mid_moment: 26184 in-lb}]}
      # An end panel with Q = 0.9: kℓ/r = 80 and Fcr = 29.533 ksi; F'e = 100.624 ksi.
      # ASD leaves 3.784 ksi, and LRFD 17.428 ksi.
      - pass: {components: [{<<: *panel, role: top_chord_end, form_factor: 0.9, compression: 15 kip, mid_moment: 3783 in-lb}]}
      - fail: {components: [{<<: *panel, role: top_chord_end, form_factor: 0.9, compression: 15 kip, mid_moment: 3784 in-lb}]}
      - pass: {method: LRFD, components: [{<<: *panel, role: top_chord_end, form_factor: 0.9, compression: 15 kip, mid_moment: 17427 in-lb}]}
      - fail: {method: LRFD, components: [{<<: *panel, role: top_chord_end, form_factor: 0.9, compression: 15 kip, mid_moment: 17428 in-lb}]}
      # With no axial force, fb may reach 30 ksi.
      - pass: {components: [{<<: *panel, compression: 0 kip, mid_moment: 30 in-kip}]}
      - fail: {components: [{<<: *panel, compression: 0 kip, mid_moment: 30.01 in-kip}]}
      # Past F'e / 1.67 the bending term would change sign.
      - fail: {components: [{<<: *panel, r_x: 0.25 in, r_z: 0.25 in, compression: 13 kip, mid_moment: 1 in-kip}]}
      # The axial force uses all the strength.
      - pass: {components: [{<<: *panel, compression: 23057.133695 lb, mid_moment: 0 in-lb}]}
      - fail: {components: [{<<: *panel, compression: 23057.133695 lb, mid_moment: 1 in-lb}]}
      - not_applicable: {designation: 48G8N8.8K, components: [*panel]}

  - id: chord-shear
    title: The chord carries its shear and axial force at a joint
    fault: Chord overstressed in shear
    when: not is_web and not recorded(component.continuous_web)
    require: modified_shear_stress <= chord_shear_limit
    capacity: true
    note: A chord with a round bar web continuous through its joints is exempt; state continuous_web.
    fix: Use a chord with deeper or thicker vertical legs.
    examples:
      # ½ √(24² + 4 × 16²) = 20 = 0.6 × 50 / 1.5, and ½ √(36² + 4 × 24²) = 30.
      - pass: {components: [{role: bottom_chord, area: 1 in2, tension: 24 kip, shear_area: 0.5 in2, shear: 8 kip}]}
      - fail: {components: [{role: bottom_chord, area: 1 in2, tension: 24 kip, shear_area: 0.5 in2, shear: 8.001 kip}]}
      - pass: {method: LRFD, components: [{role: top_chord_end, area: 1 in2, compression: 36 kip, shear_area: 0.5 in2, shear: 12 kip}]}
      - fail: {method: LRFD, components: [{role: top_chord_end, area: 1 in2, compression: 36 kip, shear_area: 0.5 in2, shear: 12.001 kip}]}
      - not_applicable: {components: [{role: bottom_chord, continuous_web: true}]}
      - not_applicable: {components: [{role: tension_web}]}

  - id: kcs-bottom-chord
    title: A KCS joist's bottom chord carries the tabulated moment
    fault: Bottom chord too light for KCS
    when: series == "KCS" and component.role == "bottom_chord"
    require: kcs_chord_stress <= tension_limit
    capacity: true
    fix: Use an area of at least {kcs_chord_force / tension_limit}.
    given: {designation: 22KCS3, shop: {effective_depth: 20 in}}
    examples:
      # 658 in-kips / 20 in / 30 ksi = 1.09667 in², in either method.
      - pass: {components: [{role: bottom_chord, area: 1.0967 in2}]}
      - fail: {components: [{role: bottom_chord, area: 1.0966 in2}]}
      - pass: {method: LRFD, components: [{role: bottom_chord, area: 1.0967 in2}]}
      - fail: {method: LRFD, components: [{role: bottom_chord, area: 1.0966 in2}]}
      # 658 / 22 / 30 = 0.99697 in² is too little for any effective depth.
      - fail: {shop: {effective_depth: 30 in}, components: [{role: bottom_chord, area: 0.9969 in2}]}
      # 488 / 16 / 30 = 61 / 60 in².
      - pass: {designation: 22KCS2, shop: {effective_depth: 16 in}, components: [{role: bottom_chord, area: 1 1/60 in2}]}
      - not_applicable: {designation: 22K6, components: [{role: bottom_chord}]}

  - id: kcs-top-chord
    title: A KCS joist's interior top chord panels carry the tabulated moment
    fault: Top chord too light for KCS
    when: series == "KCS" and component.role == "top_chord_interior"
    require: kcs_chord_stress + bending_stress <= tension_limit and kcs_mid_panel_interaction <= 1
    capacity: true
    fix: Use a larger top chord, shorter panels, or fillers.
    given: {designation: 22KCS3, shop: {effective_depth: 20 in}}
    examples:
      # 658 / 20 / 2 = 16.45 ksi. That leaves 13.55 ksi at a panel point, and 8.723 ksi at mid-panel.
      - pass: {components: [{<<: *panel, area: 2 in2, mid_moment: 0, moment: 13.55 in-kip}]}
      - fail: {components: [{<<: *panel, area: 2 in2, mid_moment: 0, moment: 13.56 in-kip}]}
      - pass: {components: [{<<: *panel, area: 2 in2, moment: 0, mid_moment: 8723 in-lb}]}
      - fail: {components: [{<<: *panel, area: 2 in2, moment: 0, mid_moment: 8724 in-lb}]}
      - pass: {components: [{<<: *panel, area: 2 in2, moment: 0, mid_moment: 8723.4911079 in-lb}]}
      - not_applicable: {designation: 22K6, components: [*panel]}

  - id: kcs-end-panel
    title: A KCS joist's end panel holds back a first web that carries the tabulated shear
    fault: Top chord too light for KCS
    when: series == "KCS" and component.role == "top_chord_end"
    require: compression_strength >= kcs_web_shear * end_panel_force_per_shear
    capacity: true
    fix: Use a larger top chord, a shorter end panel, or fillers.
    given: {designation: 22KCS3}
    examples:
      # 6,600 lb × 24 / 18 = 8.8 kips. At kℓ/r = 60, Fcr = 38.4286 ksi, so 0.38166 in² carries it.
      - pass:
          components:
            - &end {<<: *panel, role: top_chord_end, length: 30 in, area: 0.381660622535 in2}
            - &first {role: tension_web, end_web: true, length: 30 in, rise: 18 in}
      - fail: {components: [{<<: *end, area: 0.3816 in2}, *first]}
      - not_applicable: {designation: 22K6, components: [*end]}
