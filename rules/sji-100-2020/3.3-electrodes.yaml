topic: fabrication
for: component
when: >-
  (is_web and component.weld.kind != "resistance") or (is_spliced and component.splice.kind != "bolted")
define:
  # A family takes in its suffixed forms: E70XX is also E70XX-X, and E7XT-X is also E7XTX-XM.
  series_70_electrode: >-
    component.electrode_class in ("E70XX", "F7XX-EXXX", "ER70S-X", "E70C-X", "E7XT-X")
  series_60_electrode: component.electrode_class in ("E60XX", "F6XX-EXXX", "E6XT-X")
  # Chords are of 50 ksi steel (4.2.3), so the component's own steel decides.
  joins_high_strength_steel: component.design_yield > 36 ksi (250 MPa) or specified_yield > 36 ksi
rules:
  - id: electrode-for-high-strength-steel
    clause: "3.3.1(a)"
    title: Steels over 36 ksi are joined with a 70 series electrode
    fault: Wrong electrode
    when: joins_high_strength_steel
    require: series_70_electrode or recorded(shop.other_welding_tested)
    message: the electrode is {component.electrode_class}; a listed 70 series one is required
    needs: a 70 series electrode
    fix: Use a listed 70 series electrode, or record tests with shop.other_welding_tested.
    given: {shop: {steel: A36, yield_strength: 50 ksi}}
    examples:
      - pass: {components: [{role: tension_web, weld: {kind: fillet}, electrode: ER70S-6}]}
      - fail: {components: [{role: tension_web, weld: {kind: fillet}, electrode: E6013}]}
      - pass: {shop: {other_welding_tested: true}, components: [{role: tension_web, weld: {kind: fillet}, electrode: E8018}]}
      - fail: {shop: {other_welding_tested: false}, components: [{role: tension_web, weld: {kind: fillet}, electrode: E8018}]}
      - fail: {components: [{role: bottom_chord, splice: {kind: butt_welded}, electrode: E6013, yield_strength: 36.1 ksi}]}
      - fail: {components: [{role: bottom_chord, splice: {kind: welded}, electrode: E6013, yield_strength: 251 MPa}]}
      - fail: {components: [{role: bottom_chord, splice: {kind: welded}, electrode: E6013, yield_strength: 36 ksi, steel: A572-42}]}
      - not_applicable: {components: [{role: tension_web, yield_strength: 36 ksi}]}
      - not_applicable: {components: [{role: tension_web, yield_strength: 250 MPa}]}
      - not_applicable: {components: [{role: tension_web, weld: {kind: resistance}}]}
      - not_applicable: {components: [{role: bottom_chord, splice: {kind: bolted}}]}
      - not_applicable: {components: [{role: bottom_chord}]}

  - id: electrode-for-36-ksi-steel
    clause: "3.3.1(b)"
    title: A 36 ksi steel is joined with a 60 or 70 series electrode
    fault: Wrong electrode
    when: not joins_high_strength_steel
    require: series_60_electrode or series_70_electrode or recorded(shop.other_welding_tested)
    message: the electrode is {component.electrode_class}; a listed 60 or 70 series one is required
    needs: a 60 or 70 series electrode
    fix: Use a listed electrode, or record tests with shop.other_welding_tested.
    given: {shop: {steel: A36, yield_strength: 36 ksi}}
    examples:
      - pass: {components: [{role: tension_web, weld: {kind: fillet}, electrode: E6013}]}
      - fail: {components: [{role: tension_web, weld: {kind: fillet}, electrode: E8018}]}
      - pass: {components: [{role: tension_web, weld: {kind: fillet}, electrode: E71T-1}]}
      - undetermined: {components: [{role: tension_web, weld: {kind: fillet}, electrode: stick}]}
      - not_applicable: {components: [{role: tension_web, yield_strength: 50 ksi}]}
