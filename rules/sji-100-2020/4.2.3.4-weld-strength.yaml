clause: "4.2.3.4"
topic: fabrication
for: component
define:
  # Fexx. The printed 483 and 414 MPa are 0.08 % more.
  electrode_strength: >-
    70 ksi if series_70_electrode else 60 ksi if series_60_electrode
    else unknown("clause 4.2.3.4 gives no strength for this electrode")
  # The flare bevel throat is Equation 4.2-18a; the scan has lost its metric twin.
  weld_throat: >-
    component.weld.size / sqrt(2) if component.weld.kind == "fillet"
    else 0.12 * component.diameter + 0.11 in if component.weld.kind == "flare_bevel"
    else component.weld.throat
  # Equations 4.2-16 and 4.2-17.
  weld_shear_limit: (0.3 if method == "ASD" else 0.45) * electrode_strength
  # By AISC 360 (4.1), the metal beside a fillet yields in shear, at the stress of Equations 4.4-11 and 4.4-12.
  base_metal(strength, wall, steel): >-
    min(strength, (0.4 if method == "ASD" else 0.6) * steel * wall) if sure(wall) > 0
    else assume(strength, "Metal whose thickness is not stated, and cannot be worked out, develops its fillet welds.")
  on_base_metal(strength): base_metal(base_metal(strength, component.wall, yield_stress), chord_wall, 50 ksi)
  weld_strength_per_length: >-
    on_base_metal(weld_throat * weld_shear_limit) if component.weld.kind != "flare_bevel"
    else weld_throat * weld_shear_limit
  # Equations 4.2-19 and 4.2-20 give the first two kinds the strength of the base metal.
  weld_strength: >-
    component.weld.area * tension_limit if component.weld.kind in ("complete_penetration", "resistance")
    else component.weld.area * weld_shear_limit if component.weld.kind == "plug"
    else component.weld.length * weld_strength_per_length
rules:
  - id: weld-strength
    title: The weld at a web's end carries the web's force
    fault: Weld too weak
    when: is_web
    require: greatest_force <= weld_strength
    capacity: true
    fix: Use a longer weld, or a larger one if the metal is thick enough for it.
    given: {shop: {yield_strength: 50 ksi, electrode: E7018}}
    examples:
      # 0.3 × 70 × 0.125 / √2 × 4 = 7.4246 kips; with 0.45, 11.1369; with 60 ksi, 6.3640.
      - pass: {components: [{role: tension_web, tension: 7424 lb, weld: {kind: fillet, size: 1/8 in, length: 4 in}}]}
      - fail: {components: [{role: tension_web, tension: 7425 lb, weld: {kind: fillet, size: 1/8 in, length: 4 in}}]}
      - pass: {method: LRFD, components: [{role: tension_web, tension: 11136 lb, weld: {kind: fillet, size: 1/8 in, length: 4 in}}]}
      - fail: {method: LRFD, components: [{role: tension_web, tension: 11137 lb, weld: {kind: fillet, size: 1/8 in, length: 4 in}}]}
      - pass: {components: [{role: compression_web, compression: 6363 lb, electrode: E6013, weld: {kind: fillet, size: 1/8 in, length: 4 in}}]}
      - fail: {components: [{role: compression_web, compression: 6364 lb, electrode: E6013, weld: {kind: fillet, size: 1/8 in, length: 4 in}}]}
      # The web's metal: 0.4 × 36 × 0.125 × 4 = 7.2 kips. The chords': 0.4 × 50 × 0.1 × 4 = 8 kips.
      - pass: {components: [&thin {role: tension_web, tension: 7200 lb, thickness: 1/8 in, yield_strength: 36 ksi,
                                  weld: {kind: fillet, size: 1/2 in, length: 4 in}}]}
      - fail: {components: [{<<: *thin, tension: 7201 lb}]}
      - pass: {method: LRFD, components: [{<<: *thin, tension: 10800 lb}]}
      - fail: {method: LRFD, components: [{<<: *thin, tension: 10801 lb}]}
      - pass:
          components:
            - {<<: *thin, thickness: 1/4 in, tension: 8000 lb}
            - &top {role: top_chord_end, thickness: 0.1 in}
            - &bottom {role: bottom_chord, thickness: 0.1 in}
      - fail: {components: [{<<: *thin, thickness: 1/4 in, tension: 8001 lb}, *top, *bottom]}
      # 21 × (0.12 × 0.75 + 0.11) × 2 = 8.4 kips, as with a throat of 0.2 in or an area of 0.4 in².
      - pass: {components: [{role: tension_web, tension: 8400 lb, diameter: 3/4 in, weld: {kind: flare_bevel, length: 2 in}}]}
      - fail: {components: [{role: tension_web, tension: 8401 lb, diameter: 3/4 in, weld: {kind: flare_bevel, length: 2 in}}]}
      - pass: {components: [{role: tension_web, tension: 8400 lb, weld: {kind: partial_penetration, throat: 0.2 in, length: 2 in}}]}
      - fail: {components: [{role: tension_web, tension: 8401 lb, weld: {kind: partial_penetration, throat: 0.2 in, length: 2 in}}]}
      - pass: {components: [{role: tension_web, tension: 8400 lb, weld: {kind: plug, area: 0.4 in2}}]}
      - fail: {components: [{role: tension_web, tension: 8401 lb, weld: {kind: plug, area: 0.4 in2}}]}
      # 0.6 × 50 × 0.4 = 12 kips.
      - pass: {components: [{role: tension_web, tension: 12000 lb, weld: {kind: resistance, area: 0.4 in2}}]}
      - fail: {components: [{role: tension_web, tension: 12001 lb, weld: {kind: resistance, area: 0.4 in2}}]}
      - undetermined: {components: [{role: tension_web, tension: 1 kip, electrode: E8018, weld: {kind: plug, area: 0.4 in2}}]}
      - not_applicable: {components: [{role: bottom_chord}]}

  - id: joint-test
    title: A joint that was tested broke at no less than its nominal strength
    fault: Joint failed its test
    when: is_web and stated(component.weld.ultimate_strength)
    require: component.weld.ultimate_strength >= (2 * greatest_force if method == "ASD" else greatest_force / 0.75)
    capacity: true
    fix: Use a longer or larger weld, and test again.
    examples:
      - pass: {components: [&tested {role: tension_web, tension: 6 kip, weld: {ultimate_strength: 12 kip}}]}
      - fail: {components: [{<<: *tested, tension: 6001 lb}]}
      - pass: {method: LRFD, components: [{<<: *tested, tension: 9 kip}]}
      - fail: {method: LRFD, components: [{<<: *tested, tension: 9001 lb}]}
      - not_applicable: {components: [{role: tension_web}]}
