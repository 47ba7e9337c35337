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
  # Equations 4.2-19 and 4.2-20 give the first two kinds the strength of the base metal.
  weld_strength: >-
    component.weld.area * tension_limit if component.weld.kind in ("complete_penetration", "resistance")
    else component.weld.area * weld_shear_limit if component.weld.kind == "plug"
    else component.weld.length * weld_throat * weld_shear_limit
rules:
  - id: weld-strength
    title: The weld at a web's end carries the web's force
    fault: Weld too weak
    when: is_web
    require: greatest_force <= weld_strength
    capacity: true
    fix: Use a longer or larger weld.
    given: {shop: {yield_strength: 50 ksi, electrode: E7018}}
    examples:
      # 0.3 × 70 × 0.125 / √2 × 4 = 7.4246 kips; with 0.45, 11.1369; with 60 ksi, 6.3640.
      - pass: {components: [{role: tension_web, tension: 7424 lb, weld: {kind: fillet, size: 1/8 in, length: 4 in}}]}
      - fail: {components: [{role: tension_web, tension: 7425 lb, weld: {kind: fillet, size: 1/8 in, length: 4 in}}]}
      - pass: {method: LRFD, components: [{role: tension_web, tension: 11136 lb, weld: {kind: fillet, size: 1/8 in, length: 4 in}}]}
      - fail: {method: LRFD, components: [{role: tension_web, tension: 11137 lb, weld: {kind: fillet, size: 1/8 in, length: 4 in}}]}
      - pass: {components: [{role: compression_web, compression: 6363 lb, electrode: E6013, weld: {kind: fillet, size: 1/8 in, length: 4 in}}]}
      - fail: {components: [{role: compression_web, compression: 6364 lb, electrode: E6013, weld: {kind: fillet, size: 1/8 in, length: 4 in}}]}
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
