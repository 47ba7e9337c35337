# What release 0.1 wrote otherwise. A table with no rows has today's.
define:
  required_elongation: >-
    20 % if component.tests.product in ("sheet", "strip") else 18 % -
    component.tests.elongation_deduction
  greatest_force: max(component.greatest_tension, component.greatest_compression)
  tensile_stress: component.greatest_tension / component.area
  compressive_stress: component.greatest_compression / component.area
  weld_strength: >-
    component.weld.area * allowable_tension if component.weld.kind in ("complete_penetration",
    "resistance") else component.weld.area * allowable_weld_shear if component.weld.kind == "plug"
    else component.weld.length * allowable_weld_shear * (component.weld.size / sqrt(2) if
    component.weld.kind == "fillet" else component.weld.throat)
  eccentric_interaction: >-
    max(greatest_force / tension_strength + greatest_bending_stress / allowable_bending,
    interaction(amplified(greatest_bending_stress)) if component.greatest_compression > 0 else 0)
  tension_usage: component.greatest_tension / tension_strength
  compression_usage: component.greatest_compression / compression_strength
  least_web_force: >-
    2 % * component.joint.chord_force if component.redundant else 25 % * shop.end_reaction /
    vertical_part
  uplift_at_end: uplift_load * (span / 2 + end.overhang * (1 + end.overhang / (2 * span)))
  deflection_limit: span / (360 if use == "floor" or plaster_ceiling else 240)
  girder_deflection: 1.15 * 5 * girder_live_load * span ** 4 / (384 * 29000 ksi * girder_inertia)
  listed_girder_live_load: >-
    heavier(live_load, joist_live_reactions / panel_length) + (panel_point_load(0, 1) / panel_length
    if has_point_loads else 0)
  girder_live_load: >-
    max(listed_girder_live_load, unknown("its listed loads do not give its stated moment, reaction
    or peak load")) if has_unlisted_loads else listed_girder_live_load
  panel_capacity: >-
    unknown("the designation of this special girder states no panel load") if not stated(panel_load)
    else unfactored_from(panel_load) if factored_designation else panel_load
  carried_reactions: >-
    joist_reactions(1, 1) if recorded(joist_reactions(0, 0) == 0) else nominal(joist_reactions(1,
    1))
  weight_on_panel: >-
    self_weight * panel_length if stated(self_weight) or not carries_joists else assume(0, "The dead
    load of the joists on a girder allows for its weight, unless it states self_weight.")
  heavier(own, carried): >-
    own if not carries_joists else assume(max(carried, own), "A girder carries the joists that name
    it or its own uniform loads, whichever are heavier, and not both.") if stated(loads.dead) or
    stated(loads.live) else assume(carried, "A girder with no uniform loads of its own carries only
    the joists that name it.")
  from_floor: heavier((dead_load + live_load) * panel_length, carried_reactions + weight_on_panel)
  load_per_panel_point: from_floor + panel_point_load(1, 1) if has_point_loads else from_floor
  has_unlisted_loads: >-
    (stated(loads.moment) and not recorded(loads.moment <= span_moment(span, 1, 1))) or
    (stated(loads.reaction) and not recorded(loads.reaction <= span_reaction(span, 1, 1))) or
    (stated(loads.live_moment) and not recorded(loads.live_moment <= span_moment(span, 0, 1))) or
    (stated(loads.peak_uniform) and not recorded(loads.peak_uniform <= dead_load + live_load)) or
    assume(false, "The listed loads are all of a member's loads, unless a greater moment or reaction
    is stated.")
clause: as today
rules:
  - id: elongation
    title: An unlisted or tested steel is ductile enough
    for: component
    when: not listed_steel
    require: component.tests.elongation >= required_elongation
  - id: as-formed-shortening
    title: A short length of a formed section shortens by 2 % without cracking
    for: component
    when: component.tests.as_formed == "compression"
    require: >-
      component.tests.shortening >= 2 % and component.tests.specimen_length <= 20 *
      component.tests.specimen_radius
  - id: as-formed-retests
    title: After a failed specimen, both retests pass
    for: component
    when: >-
      component.tests.as_formed != "none" and (stated(component.tests.retests_passed) or
      assume(false, "No full-section specimen failed unless retests are stated."))
    require: component.tests.retests_passed >= 2
  - id: tension-stress
    title: The component carries its tension
    for: component
    when: component.greatest_tension > 0
    require: unfactored(tensile_stress <= allowable_tension)
  - id: compression-stress
    title: The component carries its compression
    for: component
    when: component.greatest_compression > 0
    require: unfactored(compressive_stress <= allowable_compression)
  - id: minimum-web-shear
    title: Each primary web carries a shear of a quarter of the end reaction
    for: component
    when: is_web and not component.redundant
    require: unfactored(web_shear_strength >= 25 % * shop.end_reaction)
  - id: redundant-web
    title: An interior vertical carries 2 % of the top chord's force
    for: component
    when: is_web and component.redundant
    require: unfactored(compression_strength >= 2 % * component.joint.chord_force)
  - id: web-reversal
    title: A tension web carries a quarter of its force in compression
    for: component
    when: component.role == "tension_web"
    require: unfactored(compression_strength >= 25 % * component.greatest_tension)
  - id: weld-undercut
    title: Undercut is at most 1/16 in
    when: stated(components)
    require: shop.weld_inspection.undercut <= 1/16 in (2 mm)
  - id: weld-cracks
    title: No weld is cracked
    when: stated(components)
    require: shop.weld_inspection.cracks <= 0
    message: >-
      cracks left in the welds: {shop.weld_inspection.cracks}; none is allowed
    needs: no cracks
  - id: weld-fusion
    title: Each weld is fused over its design length
    when: stated(components)
    require: shop.weld_inspection.fused
    message: a weld is not thoroughly fused
    needs: thorough fusion
  - id: weld-porosity
    title: Surface pores add up to at most 1/16 in in any inch of weld
    when: stated(components)
    require: shop.weld_inspection.porosity <= 1/16 in (2 mm)
  - id: joists-at-panel-points
    title: The joists rest on the girder's panel points
    when: carries_joists
    require: joist_spacing_error <= spacing_tolerance
    message: >-
      its panel points are {panel_length} apart, and the spacing of a joist on it differs by
      {joist_spacing_error}
    needs: joists at a spacing of one panel
  - id: seat-depth
    title: The seat is deep enough for the girder's weight
    for: end
    when: bearing_chord == "top"
    require: end.seat_depth >= standard_seat_depth
