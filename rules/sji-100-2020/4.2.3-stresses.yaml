# The shop's forces are those of the plan's method: factored, in LRFD.
topic: fabrication
for: component
define:
  is_web: component.role in ("compression_web", "tension_web")
  is_top_chord: component.role in ("top_chord_interior", "top_chord_end")
  # Fy. No strength over 50 ksi counts.
  usable_yield(strength): within(strength if strength <= 50 ksi (345 MPa) else 50 ksi, 0, 345 MPa)
  yield_stress: usable_yield(component.design_yield)
  # Equations 4.2-1 to 4.2-4, 4.2-9, 4.2-10, 4.2-19 and 4.2-20 all have these two factors.
  stress_factor: 0.6 if method == "ASD" else 0.9

  tensile_stress: tension_force / component.area
  tension_limit: stress_factor * yield_stress
  tension_strength: tension_limit * component.area

  # E. The printed 200,000 MPa is 0.03 % more.
  steel_modulus: 29000 ksi
  # Q. Equation 4.2-8 replaces the shop's figure for the first compression web, if it is crimped.
  first_web_form_factor: min(5.25 / (component.leg / component.thickness) + component.thickness / (1 in), 1)
  form_factor: >-
    first_web_form_factor
    if component.role == "compression_web" and component.shape == "crimped_angle" and component.end_web
    else component.form_factor
  # Fe, Equation 4.2-7.
  elastic_stress(ratio): pi ** 2 * steel_modulus / ratio ** 2
  # Fcr, Equations 4.2-5 and 4.2-6. The scan has lost the divisor Fe from the exponent of the
  # first; without it the exponent is a stress, and the two equations do not meet.
  critical_stress(ratio): >-
    within(form_factor * 0.658 ** (form_factor * yield_stress / elastic_stress(ratio)) * yield_stress
    if ratio <= 4.71 * sqrt(steel_modulus / (form_factor * yield_stress))
    else 0.877 * elastic_stress(ratio), 0, yield_stress)
  compressive_stress: compression_force / component.area
  compression_limit: stress_factor * critical_stress(effective_slenderness)
  compression_strength: compression_limit * component.area
  greatest_force: max(tension_force, compression_force)

  is_bent: >-
    stated(component.moment) or stated(component.mid_moment) or (is_top_chord and series != "girder")
    or assume(false, "Only a joist's top chord is bent, unless a component states a moment.")
  bending_stress: component.moment / component.section_modulus
  # Equations 4.2-9 to 4.2-12.
  bending_limit: >-
    (0.95 if method == "ASD" else 1.45) * yield_stress
    if is_web and component.shape in ("round", "double_round") else stress_factor * yield_stress
  # Equations 4.2-13 and 4.2-14.
  plate_bending_stress: shop.bearing_plate.moment / shop.bearing_plate.section_modulus
  plate_bending_limit: >-
    (0.9 if method == "ASD" else 1.35) * usable_yield(shop.bearing_plate.yield_strength)
  has_bearing_plate: >-
    stated(components) and (stated(shop.bearing_plate)
    or assume(false, "A seat has no bearing plate of its own unless one is stated."))
given: {designation: 22K6, shop: {yield_strength: 50 ksi}}
rules:
  - id: design-yield
    clause: "4.2.3"
    title: Chords are designed for 50 ksi, and webs for 36 to 50 ksi
    fault: Design yield strength not allowed
    require: >-
      component.design_yield >= (36 ksi (250 MPa) if is_web else 50 ksi (345 MPa))
      and component.design_yield <= 50 ksi (345 MPa)
    needs: 50 ksi in a chord, and 36 to 50 ksi in a web
    fix: Design a chord for 50 ksi, and a web for 36 to 50 ksi. A stronger steel counts as 50 ksi.
    examples:
      - pass: {components: [{role: bottom_chord, yield_strength: 50 ksi}]}
      - fail: {components: [{role: bottom_chord, yield_strength: 49.9 ksi}]}
      - pass: {components: [{role: top_chord_end, yield_strength: 345 MPa}]}
      - fail: {components: [{role: top_chord_end, yield_strength: 344 MPa}]}
      - pass: {components: [{role: tension_web, yield_strength: 36 ksi}]}
      - fail: {components: [{role: tension_web, yield_strength: 35.9 ksi}]}
      - pass: {components: [{role: tension_web, yield_strength: 250 MPa}]}
      - fail: {components: [{role: tension_web, yield_strength: 248 MPa}]}
      - fail: {components: [{role: tension_web, yield_strength: 50.1 ksi}]}
      - fail: {components: [{role: bottom_chord, yield_strength: 346 MPa}]}

  - id: bearing-plate-yield
    clause: "4.2.3"
    title: A seat's bearing plate is designed for 36 to 50 ksi
    fault: Design yield strength not allowed
    for: member
    scope: fabrication
    when: has_bearing_plate
    require: 36 ksi (250 MPa) <= shop.bearing_plate.yield_strength <= 50 ksi (345 MPa)
    message: the plate is designed for {shop.bearing_plate.yield_strength}; 36 to 50 ksi is allowed
    needs: 36 to 50 ksi
    fix: Design the plate for 36 to 50 ksi.
    given: {components: [{name: W1}]}
    examples:
      - pass: {shop: {bearing_plate: {yield_strength: 36 ksi}}}
      - fail: {shop: {bearing_plate: {yield_strength: 35.9 ksi}}}
      - pass: {shop: {bearing_plate: {yield_strength: 250 MPa}}}
      - fail: {shop: {bearing_plate: {yield_strength: 248 MPa}}}
      - pass: {shop: {bearing_plate: {yield_strength: 50 ksi}}}
      - fail: {shop: {bearing_plate: {yield_strength: 50.1 ksi}}}
      - pass: {shop: {bearing_plate: {yield_strength: 345 MPa}}}
      - fail: {shop: {bearing_plate: {yield_strength: 346 MPa}}}
      - not_applicable: {components: [{name: W1}]}

  - id: tension-stress
    clause: "4.2.3.1"
    title: The component carries its tension
    fault: Overstressed in tension
    when: tension_force > 0
    require: tensile_stress <= tension_limit
    capacity: true
    fix: Use an area of at least {tension_force / tension_limit}.
    examples:
      # 0.6 × 50 × 2 = 60 kips; 0.9 × 50 × 2 = 90 kips; 0.6 × 36 × 2 = 43.2 kips.
      - pass: {components: [{role: bottom_chord, area: 2 in2, tension: 60 kip}]}
      - fail: {components: [{role: bottom_chord, area: 2 in2, tension: 60.01 kip}]}
      - pass: {method: LRFD, components: [{role: bottom_chord, area: 2 in2, tension: 90 kip}]}
      - fail: {method: LRFD, components: [{role: bottom_chord, area: 2 in2, tension: 90.01 kip}]}
      - pass: {components: [{role: tension_web, area: 2 in2, tension: 43.2 kip, yield_strength: 36 ksi}]}
      - fail: {components: [{role: tension_web, area: 2 in2, tension: 43.21 kip, yield_strength: 36 ksi}]}
      - pass: {components: [{area: 2 in2, tension: 60 kip, yield_strength: 50.1 ksi}]}
      - fail: {components: [{area: 2 in2, tension: 60.01 kip, yield_strength: 50.1 ksi}]}
      - fail: {components: [{area: 2 in2, tension: 60 kip, yield_strength: 49.9 ksi}]}
      # 0.6 × 345 × 1,000 = 207 kN.
      - pass: {components: [{area: 1000 mm2, tension: 207 kN, yield_strength: 345 MPa}]}
      - fail: {components: [{area: 1000 mm2, tension: 207.1 kN, yield_strength: 346 MPa}]}
      - not_applicable: {components: [{role: compression_web}]}
      - undetermined: {loads: {net_uplift: 10 psf}, components: [{role: compression_web, area: 2 in2}]}

  - id: compression-stress
    clause: "4.2.3.2"
    title: The component carries its compression
    fault: Overstressed in compression
    when: compression_force > 0
    require: compressive_stress <= compression_limit
    capacity: true
    fix: Use a larger or stiffer section, or a shorter length.
    given:
      components:
        - &strut {role: compression_web, shape: double_angle, length: 30 in, r_z: 0.5 in,
                  area: 1 in2, form_factor: 1}
        - &filled {<<: *strut, r_x: 0.6 in, r_y: 0.5 in, r_z: 0.25 in, fillers: {spacing: 10 in}}
        - &crimped {<<: *strut, shape: crimped_angle, r_x: 1 in, r_y: 0.45 in, r_z: ~, leg: 2 in, thickness: 1/8 in}
        - &rod {role: tension_web, shape: round, length: 30 in, r_x: 0.25 in, r_y: 0.25 in,
                area: 1 in2, form_factor: 1}
    examples:
      # kℓ/r = 60: Fe = 79.505 ksi, and Fcr = 38.429 ksi.
      - pass: {components: [{<<: *strut, compression: 23057 lb}]}
      - fail: {components: [{<<: *strut, compression: 23058 lb}]}
      - pass: {components: [{<<: *strut, compression: 23057.133695 lb}]}
      - pass: {method: LRFD, components: [{<<: *strut, compression: 34585 lb}]}
      - fail: {method: LRFD, components: [{<<: *strut, compression: 34586 lb}]}
      # With Q = 0.8, Fcr = 32.405 ksi.
      - pass: {components: [{<<: *strut, form_factor: 0.8, compression: 19442 lb}]}
      - fail: {components: [{<<: *strut, form_factor: 0.8, compression: 19443 lb}]}
      # The equations part at kℓ/r = 113.4. At 112, Fcr = 19.982 ksi; at 115, 18.98 ksi.
      - pass: {components: [{<<: *strut, length: 56 in, compression: 11989 lb}]}
      - fail: {components: [{<<: *strut, length: 56 in, compression: 11990 lb}]}
      - pass: {components: [{<<: *strut, length: 57.5 in, compression: 11388 lb}]}
      - fail: {components: [{<<: *strut, length: 57.5 in, compression: 11389 lb}]}
      # At the boundary itself the first holds: 19.516 ksi, where the second gives 19.509.
      - pass: {components: [{<<: *strut, length: 56.715910466 in, compression: 11709 lb}]}
      - fail: {components: [{<<: *strut, length: 56.715910466 in, compression: 11710 lb}]}
      # Whatever Q and the slenderness are, the limit is no more than 0.6 × 50 ksi.
      - undetermined: {components: [{<<: *strut, form_factor: ~, compression: 23000 lb}]}
      - fail: {components: [{role: compression_web, shape: double_angle, area: 1 in2, compression: 30001 lb}]}
      # With fillers: 1.0 × 30 / 0.5 = 60, unmodified at ℓs/rz = 40.
      - pass: {components: [{<<: *filled, compression: 23057 lb}]}
      - fail: {components: [{<<: *filled, compression: 23058 lb}]}
      # At ℓs/rz = 40.4: √(60² + 20.2²) = 63.309, and Fcr = 37.299 ksi.
      - pass: {components: [{<<: *filled, fillers: {spacing: 10.1 in}, compression: 22379 lb}]}
      - fail: {components: [{<<: *filled, fillers: {spacing: 10.1 in}, compression: 22380 lb}]}
      # Channels: √(60² + 30.3²) = 67.217, and Fcr = 35.934 ksi.
      - pass: {components: [{<<: *filled, shape: double_channel, fillers: {spacing: 10.1 in}, compression: 21560 lb}]}
      - fail: {components: [{<<: *filled, shape: double_channel, fillers: {spacing: 10.1 in}, compression: 21561 lb}]}
      # In the plane: 0.75 × 30 / 0.25 = 90, and Fcr = 27.654 ksi.
      - pass: {components: [{<<: *filled, r_x: 0.25 in, compression: 16592 lb}]}
      - fail: {components: [{<<: *filled, r_x: 0.25 in, compression: 16593 lb}]}
      # A chord is not modified. Between fillers: 15 / 0.25 = 60.
      - pass: {components: [{<<: *filled, role: top_chord_interior, r_y: 0.6 in, fillers: {spacing: 15 in}, compression: 23057 lb}]}
      - fail: {components: [{<<: *filled, role: top_chord_interior, r_y: 0.6 in, fillers: {spacing: 15 in}, compression: 23058 lb}]}
      # Out of plane, a joist's top chord is 36 in long: 0.94 × 36 / 0.376 = 90.
      - pass: {components: [{<<: *filled, role: top_chord_interior, r_y: 0.376 in, compression: 16592 lb}]}
      - fail: {components: [{<<: *filled, role: top_chord_interior, r_y: 0.376 in, compression: 16593 lb}]}
      # In a girder k is 1: 45 / 0.5 = 90.
      - pass: {designation: 48G8N8.8K, components: [{<<: *filled, role: top_chord_interior, lateral_length: 45 in, compression: 16592 lb}]}
      - fail: {designation: 48G8N8.8K, components: [{<<: *filled, role: top_chord_interior, lateral_length: 45 in, compression: 16593 lb}]}
      # So it is without fillers: 90 / 1, where one angle over the panel has 60.
      - pass: {designation: 48G8N8.8K, components: [{<<: *strut, role: top_chord_interior, lateral_length: 90 in, r_y: 1 in, compression: 16592 lb}]}
      - fail: {designation: 48G8N8.8K, components: [{<<: *strut, role: top_chord_interior, lateral_length: 90 in, r_y: 1 in, compression: 16593 lb}]}
      # Of r_z and r_min the lesser counts: 30 / 0.5 = 60.
      - fail: {components: [{<<: *strut, r_z: 0.6 in, r_min: 0.5 in, compression: 23058 lb}]}
      # A joist's chord without fillers: 0.75 × 40 / 0.5 = 60.
      - pass: {components: [{<<: *strut, role: top_chord_interior, length: 40 in, compression: 23057 lb}]}
      - fail: {components: [{<<: *strut, role: top_chord_interior, length: 40 in, compression: 23058 lb}]}
      # A bottom chord between rows of bridging: 0.94 × 90 / 0.94 = 90.
      - pass: {components: [{<<: *strut, role: bottom_chord, lateral_length: 90 in, r_y: 0.94 in, compression: 16592 lb}]}
      - fail: {components: [{<<: *strut, role: bottom_chord, lateral_length: 90 in, r_y: 0.94 in, compression: 16593 lb}]}
      # Crimped: 0.9 × 30 / 0.45 = 60. As the first web, Q = 5.25 / 16 + 0.125, and Fcr = 20.109 ksi.
      - pass: {components: [{<<: *crimped, end_web: false, compression: 23057 lb}]}
      - fail: {components: [{<<: *crimped, end_web: false, compression: 23058 lb}]}
      - pass: {components: [{<<: *crimped, end_web: true, compression: 12065 lb}]}
      - fail: {components: [{<<: *crimped, end_web: true, compression: 12066 lb}]}
      # Q = 5.25 / 4 + 0.5 is cut to 1.
      - pass: {components: [{<<: *crimped, end_web: true, thickness: 1/2 in, compression: 23057 lb}]}
      - fail: {components: [{<<: *crimped, end_web: true, thickness: 1/2 in, compression: 23058 lb}]}
      # A plain angle about its weakest axis: 30 / 0.5 = 60.
      - pass: {components: [{<<: *strut, shape: angle, r_x: 0.8 in, r_y: 0.8 in, compression: 23057 lb}]}
      - fail: {components: [{<<: *strut, shape: angle, r_x: 0.8 in, r_y: 0.8 in, compression: 23058 lb}]}
      # An end tension web: 0.8 × 120 = 96, and Fcr = 25.487 ksi. Another: 108, and 21.31 ksi.
      - pass: {components: [{<<: *rod, end_web: true, compression: 15292 lb}]}
      - fail: {components: [{<<: *rod, end_web: true, compression: 15293 lb}]}
      - pass: {components: [{<<: *rod, end_web: false, compression: 12786 lb}]}
      - fail: {components: [{<<: *rod, end_web: false, compression: 12787 lb}]}
      # In a girder it is 120, and Fcr = 17.432 ksi.
      - pass: {designation: 48G8N8.8K, components: [{<<: *rod, end_web: true, compression: 10458 lb}]}
      - fail: {designation: 48G8N8.8K, components: [{<<: *rod, end_web: true, compression: 10459 lb}]}
      - not_applicable: {components: [*rod]}
      - undetermined: {loads: {net_uplift: 10 psf}, components: [*rod]}

  - id: bending-stress
    clause: "4.2.3.3"
    title: The component carries its bending moment
    fault: Overstressed in bending
    when: is_bent
    require: bending_stress <= bending_limit
    capacity: true
    fix: Use a section modulus of at least {component.moment / bending_limit}.
    examples:
      # 0.6 × 50 × 0.2 = 6; 0.9 × 50 × 0.2 = 9; 0.95 × 50 × 0.2 = 9.5; 1.45 × 50 × 0.2 = 14.5.
      - pass: {components: [{role: top_chord_end, shape: round, section_modulus: 0.2 in3, moment: 6 in-kip}]}
      - fail: {components: [{role: top_chord_end, shape: round, section_modulus: 0.2 in3, moment: 6.01 in-kip}]}
      - pass: {method: LRFD, components: [{role: tension_web, shape: angle, section_modulus: 0.2 in3, moment: 9 in-kip}]}
      - fail: {method: LRFD, components: [{role: tension_web, shape: angle, section_modulus: 0.2 in3, moment: 9.01 in-kip}]}
      - pass: {components: [{role: tension_web, shape: round, section_modulus: 0.2 in3, moment: 9.5 in-kip}]}
      - fail: {components: [{role: tension_web, shape: round, section_modulus: 0.2 in3, moment: 9.51 in-kip}]}
      - pass: {method: LRFD, components: [{role: tension_web, shape: round, section_modulus: 0.2 in3, moment: 14.5 in-kip}]}
      - fail: {method: LRFD, components: [{role: tension_web, shape: round, section_modulus: 0.2 in3, moment: 14.51 in-kip}]}
      - undetermined: {components: [{role: top_chord_end}]}
      - not_applicable: {designation: 48G8N8.8K, components: [{role: top_chord_end}]}
      - not_applicable: {components: [{role: bottom_chord}]}

  - id: bearing-plate-stress
    clause: "4.2.3.3"
    title: A seat's bearing plate carries its bending moment
    fault: Bearing plate overstressed
    for: member
    scope: fabrication
    when: has_bearing_plate
    require: plate_bending_stress <= plate_bending_limit
    capacity: true
    fix: Use a thicker plate.
    given: {components: [{name: W1}], shop: {bearing_plate: {section_modulus: 0.1 in3}}}
    examples:
      # 0.9 × 36 × 0.1 = 3.24; 1.35 × 36 × 0.1 = 4.86.
      - pass: {shop: {bearing_plate: {yield_strength: 36 ksi, moment: 3.24 in-kip}}}
      - fail: {shop: {bearing_plate: {yield_strength: 36 ksi, moment: 3.25 in-kip}}}
      - pass: {method: LRFD, shop: {bearing_plate: {yield_strength: 36 ksi, moment: 4.86 in-kip}}}
      - fail: {method: LRFD, shop: {bearing_plate: {yield_strength: 36 ksi, moment: 4.87 in-kip}}}
      # No steel betters 0.9 × 345 × 1,000 N-mm.
      - undetermined: {shop: {bearing_plate: {section_modulus: 1000 mm3, moment: 310.5 N-m}}}
      - fail: {shop: {bearing_plate: {section_modulus: 1000 mm3, moment: 310.6 N-m}}}
      - not_applicable: {components: []}
