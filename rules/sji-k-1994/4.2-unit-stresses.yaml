topic: fabrication
for: component
define:
  is_web: component.role in ("compression_web", "tension_web")
  is_top_chord: component.role in ("top_chord_interior", "top_chord_end")
  unfactored(check): >-
    check if method == "ASD" else unknown("this edition has allowable stresses only; give ASD forces")
  # Fy. No strength over 50 ksi counts.
  usable_yield(strength): strength if strength <= 50 ksi (345 MPa) else 50 ksi
  yield_stress: usable_yield(component.design_yield)
  # The clause prints each stress twice: for 50 ksi steel, then for 36 ksi.
  by_yield(strength, high, low): >-
    high if strength >= 50 ksi (345 MPa) else low if strength >= 36 ksi (250 MPa)
    else unknown("clause 4.2 has no stresses for steel under 36 ksi")
  greatest_force: max(tension_force, compression_force)

  tensile_stress: tension_force / component.area
  allowable_tension: by_yield(component.design_yield, 30 ksi (207 MPa), 22 ksi (152 MPa))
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
    stated(component.moment) or is_long_panel
    or assume(false, "Only a top chord panel over 24 in is bent, unless a component states a moment.")
  # But for solid round webs, the figures are those of tension.
  allowable_bending: >-
    by_yield(component.design_yield, 45 ksi (310 MPa), 32 ksi (221 MPa))
    if is_web and component.shape in ("round", "double_round") else allowable_tension
  allowable_plate_bending: by_yield(shop.bearing_plate.yield_strength, 37 ksi (255 MPa), 27 ksi (186 MPa))
given: {designation: 22K6, shop: {yield_strength: 50 ksi}}
rules:
  - id: tension-stress
    clause: "4.2(a)"
    title: The component carries its tension
    fault: Overstressed in tension
    when: tension_force > 0
    require: unfactored(tensile_stress <= allowable_tension)
    capacity: true
    fix: Use an area of at least {tension_force / allowable_tension}.
    examples:
      - pass: {components: [{area: 1 in2, tension: 30 kip}]}
      - fail: {components: [{area: 1 in2, tension: 30.01 kip}]}
      - pass: {components: [{area: 1 in2, tension: 22 kip, yield_strength: 36 ksi}]}
      - fail: {components: [{area: 1 in2, tension: 22.01 kip, yield_strength: 36 ksi}]}
      - pass: {components: [{area: 1000 mm2, tension: 207 kN, yield_strength: 345 MPa}]}
      - fail: {components: [{area: 1000 mm2, tension: 207.1 kN, yield_strength: 345 MPa}]}
      - pass: {components: [{area: 1000 mm2, tension: 152 kN, yield_strength: 250 MPa}]}
      - fail: {components: [{area: 1000 mm2, tension: 152.1 kN, yield_strength: 250 MPa}]}
      - fail: {components: [{area: 1 in2, tension: 30 kip, yield_strength: 49.9 ksi}]}
      - fail: {components: [{area: 1 in2, tension: 30 kip, yield_strength: 344 MPa}]}
      - undetermined: {components: [{area: 1 in2, tension: 1 kip, yield_strength: 35.9 ksi}]}
      - undetermined: {components: [{area: 1 in2, tension: 1 kip, yield_strength: 248 MPa}]}
      - undetermined: {method: LRFD, components: [{area: 1 in2, tension: 40 kip}]}
      - not_applicable: {components: [{role: compression_web}]}

  - id: compression-stress
    clause: "4.2(b)"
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
    clause: "4.2(c)"
    title: The component carries its bending moment
    fault: Overstressed in bending
    when: is_bent
    require: unfactored(bending_stress <= allowable_bending)
    capacity: true
    fix: Use a section modulus of at least {component.moment / allowable_bending}.
    given: {components: [&rod {role: tension_web, shape: round, section_modulus: 1 in3}]}
    examples:
      - pass: {components: [{<<: *rod, shape: angle, moment: 30 in-kip}]}
      - fail: {components: [{<<: *rod, shape: angle, moment: 30.01 in-kip}]}
      - pass: {components: [{<<: *rod, moment: 45 in-kip}]}
      - fail: {components: [{<<: *rod, moment: 45.01 in-kip}]}
      - pass: {components: [{<<: *rod, moment: 32 in-kip, yield_strength: 36 ksi}]}
      - fail: {components: [{<<: *rod, moment: 32.01 in-kip, yield_strength: 36 ksi}]}
      - pass: {components: [{<<: *rod, section_modulus: 1000 mm3, moment: 310 N-m}]}
      - fail: {components: [{<<: *rod, section_modulus: 1000 mm3, moment: 310.3 N-m}]}
      - pass: {components: [{<<: *rod, section_modulus: 1000 mm3, moment: 221 N-m, yield_strength: 36 ksi}]}
      - fail: {components: [{<<: *rod, section_modulus: 1000 mm3, moment: 221.1 N-m, yield_strength: 36 ksi}]}
      - undetermined: {components: [{role: top_chord_end, length: 25 in}]}
      - not_applicable: {components: [{role: top_chord_end, length: 24 in}]}

  - id: bearing-plate-stress
    clause: "4.2(c)"
    title: A seat's bearing plate carries its bending moment
    fault: Bearing plate overstressed
    for: member
    scope: fabrication
    when: has_bearing_plate
    require: unfactored(plate_bending_stress <= allowable_plate_bending)
    capacity: true
    fix: Use a thicker plate.
    examples:
      - pass: {shop: {bearing_plate: {yield_strength: 50 ksi, section_modulus: 1 in3, moment: 37 in-kip}}, components: [{name: W1}]}
      - fail: {shop: {bearing_plate: {yield_strength: 50 ksi, section_modulus: 1 in3, moment: 37.01 in-kip}}, components: [{name: W1}]}
      - pass: {shop: {bearing_plate: {yield_strength: 36 ksi, section_modulus: 1 in3, moment: 27 in-kip}}, components: [{name: W1}]}
      - fail: {shop: {bearing_plate: {yield_strength: 36 ksi, section_modulus: 1 in3, moment: 27.01 in-kip}}, components: [{name: W1}]}
      - pass: {shop: {bearing_plate: {yield_strength: 345 MPa, section_modulus: 1000 mm3, moment: 255 N-m}}, components: [{name: W1}]}
      - fail: {shop: {bearing_plate: {yield_strength: 345 MPa, section_modulus: 1000 mm3, moment: 255.2 N-m}}, components: [{name: W1}]}
      - pass: {shop: {bearing_plate: {yield_strength: 250 MPa, section_modulus: 1000 mm3, moment: 186 N-m}}, components: [{name: W1}]}
      - fail: {shop: {bearing_plate: {yield_strength: 250 MPa, section_modulus: 1000 mm3, moment: 186.2 N-m}}, components: [{name: W1}]}
      - not_applicable: {components: [{name: W1}]}
