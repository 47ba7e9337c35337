topic: fabrication
for: component
define:
  is_web: component.role in ("compression_web", "tension_web")
  is_top_chord: component.role in ("top_chord_interior", "top_chord_end")
  unfactored(check): >-
    check if method == "ASD" else unknown("this edition has allowable stresses only; give ASD forces")
  # Fy. No strength over 50 ksi counts.
  usable_yield(strength): within(strength if strength <= 50 ksi (345 MPa) else 50 ksi, 0, 345 MPa)
  yield_stress: usable_yield(component.design_yield)
  greatest_force: max(tension_force, compression_force)

  tensile_stress: tension_force / component.area
  allowable_tension: 0.6 * yield_stress
  tension_strength: allowable_tension * component.area

  # E. The printed 200,000 MPa is 0.03 % more.
  steel_modulus: 29000 ksi
  # Q.
  form_factor: component.form_factor
  # ℓ/r over Cc.
  column_ratio: buckling_slenderness / sqrt(2 * pi ** 2 * steel_modulus / (form_factor * yield_stress))
  euler_stress(ratio): 12 * pi ** 2 * steel_modulus / (23 * ratio ** 2)
  # Fa.
  allowable_compression: >-
    within((1 - column_ratio ** 2 / 2) * form_factor * yield_stress
    / (5 / 3 + 3 / 8 * column_ratio - column_ratio ** 3 / 8)
    if column_ratio < 1 else euler_stress(buckling_slenderness), 0, yield_stress)
  compressive_stress: compression_force / component.area
  compression_strength: allowable_compression * component.area

  bending_stress: component.moment / component.section_modulus
  plate_bending_stress: shop.bearing_plate.moment / shop.bearing_plate.section_modulus
  has_bearing_plate: >-
    stated(components) and (stated(shop.bearing_plate)
    or assume(false, "A seat has no bearing plate of its own unless one is stated."))
  is_bent: >-
    stated(component.moment) or stated(component.mid_moment)
    or assume(false, "A girder's component is not bent unless it states a moment.")
  allowable_bending: >-
    (0.9 if is_web and component.shape in ("round", "double_round") else 0.6) * yield_stress

  allowable_weld_shear: >-
    21 ksi (145 MPa) if series_70_electrode else 18 ksi (124 MPa) if series_60_electrode
    else unknown("clause 1003.2(d) gives no stress for this electrode")
  # By the AISC specification (1003.1), the metal beside a fillet has an allowable shear of 0.4 Fy.
  base_metal(strength, wall, steel): >-
    min(strength, 0.4 * steel * wall) if sure(wall) > 0
    else assume(strength, "Metal whose thickness is not stated, and cannot be worked out, develops its fillet welds.")
  on_base_metal(strength): base_metal(base_metal(strength, component.wall, yield_stress), chord_wall, 50 ksi)
  # Any weld in shear takes the fillet weld's stress, on its stated throat or area.
  weld_strength: >-
    component.weld.area * allowable_tension if component.weld.kind in ("complete_penetration", "resistance")
    else component.weld.area * allowable_weld_shear if component.weld.kind == "plug"
    else component.weld.length
    * (on_base_metal(allowable_weld_shear * component.weld.size / sqrt(2)) if component.weld.kind == "fillet"
    else on_base_metal(allowable_weld_shear * component.weld.throat) if component.weld.kind == "partial_penetration"
    else allowable_weld_shear * component.weld.throat)
given: {designation: 48G8N8.8K, shop: {yield_strength: 50 ksi, electrode: E7018}}
rules:
  - id: tension-stress
    clause: "1003.2(a)"
    title: The component carries its tension
    fault: Overstressed in tension
    when: tension_force > 0
    require: unfactored(tensile_stress <= allowable_tension)
    capacity: true
    fix: Use an area of at least {tension_force / allowable_tension}.
    examples:
      - pass: {components: [{area: 1 in2, tension: 30 kip}]}
      - fail: {components: [{area: 1 in2, tension: 30.01 kip}]}
      - pass: {components: [{area: 1 in2, tension: 21.6 kip, yield_strength: 36 ksi}]}
      - fail: {components: [{area: 1 in2, tension: 21.61 kip, yield_strength: 36 ksi}]}
      - undetermined: {method: LRFD, components: [{area: 1 in2, tension: 40 kip}]}
      - not_applicable: {components: [{role: compression_web}]}

  - id: compression-stress
    clause: "1003.2(b)"
    title: The component carries its compression
    fault: Overstressed in compression
    when: compression_force > 0
    require: unfactored(compressive_stress <= allowable_compression)
    capacity: true
    fix: Use a larger or stiffer section, or a shorter length.
    given:
      components:
        - &strut {role: compression_web, length: 30 in, r_min: 0.5 in, area: 1 in2, form_factor: 1}
    examples:
      # Cc = 107.0. At ℓ/r = 60, Fa = 22.717 ksi; at 106, 13.286; at 108, 12.803.
      - pass: {components: [{<<: *strut, compression: 22717 lb}]}
      - fail: {components: [{<<: *strut, compression: 22718 lb}]}
      - pass: {components: [{<<: *strut, compression: 22717.492955 lb}]}
      - pass: {components: [{<<: *strut, length: 53 in, area: 10 in2, compression: 132860 lb}]}
      - fail: {components: [{<<: *strut, length: 53 in, area: 10 in2, compression: 132861 lb}]}
      - pass: {components: [{<<: *strut, length: 54 in, area: 10 in2, compression: 128027 lb}]}
      - fail: {components: [{<<: *strut, length: 54 in, area: 10 in2, compression: 128028 lb}]}
      # With Q = 0.8 and 36 ksi, Cc = 141.0 and Fa = 14.418 ksi.
      - pass: {components: [{<<: *strut, form_factor: 0.8, yield_strength: 36 ksi, compression: 14417 lb}]}
      - fail: {components: [{<<: *strut, form_factor: 0.8, yield_strength: 36 ksi, compression: 14418 lb}]}
      # 50.1 ksi and 346 MPa count as 50 ksi. With 345 MPa, Fa = 22.731 ksi.
      - pass: {components: [{<<: *strut, yield_strength: 50.1 ksi, compression: 22717 lb}]}
      - fail: {components: [{<<: *strut, yield_strength: 50.1 ksi, compression: 22718 lb}]}
      - fail: {components: [{<<: *strut, yield_strength: 49.9 ksi, compression: 22717 lb}]}
      - fail: {components: [{<<: *strut, yield_strength: 346 MPa, compression: 22718 lb}]}
      - pass: {components: [{<<: *strut, yield_strength: 345 MPa, compression: 22730 lb}]}
      # A bottom chord between its braces: 106 / 1.
      - pass: {components: [{<<: *strut, role: bottom_chord, lateral_length: 106 in, r_y: 1 in, compression: 13286 lb}]}
      - fail: {components: [{<<: *strut, role: bottom_chord, lateral_length: 106 in, r_y: 1 in, compression: 13287 lb}]}
      - undetermined: {components: [{<<: *strut, form_factor: ~, compression: 1 kip}]}
      - fail: {components: [{<<: *strut, form_factor: ~, compression: 50.1 kip}]}
      - undetermined: {method: LRFD, components: [{<<: *strut, compression: 30 kip}]}
      - not_applicable: {components: [{role: tension_web}]}

  - id: bending-stress
    clause: "1003.2(c)"
    title: The component carries its bending moment
    fault: Overstressed in bending
    when: is_bent
    require: unfactored(bending_stress <= allowable_bending)
    capacity: true
    fix: Use a section modulus of at least {component.moment / allowable_bending}.
    examples:
      - pass: {components: [{role: tension_web, shape: angle, section_modulus: 1 in3, moment: 30 in-kip}]}
      - fail: {components: [{role: tension_web, shape: angle, section_modulus: 1 in3, moment: 30.01 in-kip}]}
      - pass: {components: [{role: tension_web, shape: round, section_modulus: 1 in3, moment: 45 in-kip}]}
      - fail: {components: [{role: tension_web, shape: round, section_modulus: 1 in3, moment: 45.01 in-kip}]}
      - not_applicable: {components: [{role: top_chord_end}]}

  - id: chord-leg-stress
    clause: "1003.2(c)"
    title: The leg of the top chord carries the bending from a joist's seat
    fault: Chord leg overstressed
    when: is_top_chord
    require: unfactored(component.joist_seat.leg_stress <= 0.75 * yield_stress)
    capacity: true
    fix: Use a thicker chord angle, or stiffen the leg.
    examples:
      - pass: {components: [{role: top_chord_interior, joist_seat: {leg_stress: 37.5 ksi}}]}
      - fail: {components: [{role: top_chord_interior, joist_seat: {leg_stress: 37.51 ksi}}]}
      - not_applicable: {components: [{role: bottom_chord}]}

  - id: bearing-plate-stress
    clause: "1003.2(c)"
    title: A seat's bearing plate carries its bending moment
    fault: Bearing plate overstressed
    for: member
    scope: fabrication
    when: has_bearing_plate
    require: unfactored(plate_bending_stress <= 0.75 * usable_yield(shop.bearing_plate.yield_strength))
    capacity: true
    fix: Use a thicker plate.
    examples:
      - pass: {shop: {bearing_plate: {yield_strength: 36 ksi, section_modulus: 1 in3, moment: 27 in-kip}}, components: [{name: W1}]}
      - fail: {shop: {bearing_plate: {yield_strength: 36 ksi, section_modulus: 1 in3, moment: 27.01 in-kip}}, components: [{name: W1}]}
      # No steel betters 0.75 × 345 × 1,000 N-mm.
      - undetermined: {shop: {bearing_plate: {section_modulus: 1000 mm3, moment: 258.75 N-m}}, components: [{name: W1}]}
      - fail: {shop: {bearing_plate: {section_modulus: 1000 mm3, moment: 258.8 N-m}}, components: [{name: W1}]}
      - not_applicable: {components: [{name: W1}]}

  - id: weld-strength
    clause: "1003.2(d)"
    title: The weld at a web's end carries the web's force
    fault: Weld too weak
    when: is_web
    require: unfactored(greatest_force <= weld_strength)
    capacity: true
    fix: Use a longer weld, or a larger one if the metal is thick enough for it.
    examples:
      # 21 × 0.125 / √2 × 4 = 7.4246 kips.
      - pass: {components: [{role: tension_web, tension: 7424 lb, weld: {kind: fillet, size: 1/8 in, length: 4 in}}]}
      - fail: {components: [{role: tension_web, tension: 7425 lb, weld: {kind: fillet, size: 1/8 in, length: 4 in}}]}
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
      - pass: {components: [{role: tension_web, tension: 7200 lb, electrode: E6013, weld: {kind: flare_bevel, throat: 0.2 in, length: 2 in}}]}
      - fail: {components: [{role: tension_web, tension: 7201 lb, electrode: E6013, weld: {kind: flare_bevel, throat: 0.2 in, length: 2 in}}]}
      - fail: {components: [{<<: *thin, tension: 7201 lb, weld: {kind: partial_penetration, throat: 1/2 in, length: 4 in}}]}
      - pass: {components: [{role: tension_web, tension: 14.5 kN, weld: {kind: plug, area: 100 mm2}}]}
      - fail: {components: [{role: tension_web, tension: 14.51 kN, weld: {kind: plug, area: 100 mm2}}]}
      - pass: {components: [{role: tension_web, tension: 12.4 kN, electrode: E6013, weld: {kind: plug, area: 100 mm2}}]}
      - fail: {components: [{role: tension_web, tension: 12.42 kN, electrode: E6013, weld: {kind: plug, area: 100 mm2}}]}
      - pass: {components: [{role: tension_web, tension: 12000 lb, weld: {kind: complete_penetration, area: 0.4 in2}}]}
      - fail: {components: [{role: tension_web, tension: 12001 lb, weld: {kind: complete_penetration, area: 0.4 in2}}]}
      - not_applicable: {components: [{role: bottom_chord}]}
