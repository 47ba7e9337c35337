# What release 0.1 wrote otherwise. A table with no rows has today's.
covers: material == "steel"
define:
  form_factor: >-
    min(5.25 / (component.leg / component.thickness) + component.thickness / (1 in), 1) if
    component.role == "compression_web" and component.shape == "crimped_angle" and component.end_web
    else component.form_factor
  required_elongation: >-
    20 % if component.tests.product in ("sheet", "strip") else 18 % -
    component.tests.elongation_deduction
  dead_alone_factor: 1 if method == "ASD" else 1.4
  dead_factor: >-
    1 if method == "ASD" else assume(1.2, "LRFD loads are the greater of 1.4D and 1.2D + 1.6L (ASCE
    7).")
  live_factor: 1 if method == "ASD" else 1.6
  combined(dead, live): >-
    dead + live if method == "ASD" else max(dead_alone_factor * dead, dead_factor * dead +
    live_factor * live)
  design_load: combined(dead_load, live_load)
  listed_moment: >-
    normal(max(span_moment(sloped_span, dead_alone_factor, 0), span_moment(sloped_span, dead_factor,
    live_factor)))
  listed_reaction: >-
    normal(max(span_reaction(sloped_span, dead_alone_factor, 0), span_reaction(sloped_span,
    dead_factor, live_factor)))
  has_unlisted_loads: >-
    (stated(loads.moment) and not recorded(loads.moment <= listed_moment)) or
    (stated(loads.reaction) and not recorded(loads.reaction <= listed_reaction)) or
    (stated(loads.live_moment) and not recorded(loads.live_moment <= normal(span_moment(sloped_span,
    0, 1)))) or (stated(loads.peak_uniform) and not recorded(loads.peak_uniform <= design_load)) or
    assume(false, "The listed loads are all of a member's loads, unless a greater moment or reaction
    is stated.")
  design_shear: greater(loads.reaction, listed_reaction)
  tensile_stress: component.greatest_tension / component.area
  compressive_stress: component.greatest_compression / component.area
  greatest_force: max(component.greatest_tension, component.greatest_compression)
  weld_strength: >-
    component.weld.area * tension_limit if component.weld.kind in ("complete_penetration",
    "resistance") else component.weld.area * weld_shear_limit if component.weld.kind == "plug" else
    component.weld.length * weld_throat * weld_shear_limit
  redundant_force: >-
    max(component.supported_load + 0.5 % * component.joint.chord_force, 2 % *
    component.joint.chord_force if series == "girder" else 0)
  eccentric_interaction: >-
    max(greatest_force / tension_strength + bending_stress / bending_limit,
    interaction(compressive_stress / compression_limit, amplified(bending_stress,
    compressive_stress)) if component.greatest_compression > 0 else 0)
  angle_interaction: >-
    interaction(angle_axial_ratio, amplified(angle_bending_stress(component.greatest_compression),
    compressive_stress))
  extension_load: normal(combined(extension.dead_load, extension.live_load))
  tension_usage: component.greatest_tension / tension_strength
  compression_usage: component.greatest_compression / compression_strength
  least_web_force: >-
    redundant_force if component.redundant else 25 % * shop.end_reaction / vertical_part
  red_span: >-
    is_bridged and not long_span and (sloped_span >= erection_bridging_span if
    stated(standard_designation) or not stated(shop.effective_depth) else not
    stable_without_bridging)
  bridging_force(n, from_table): >-
    assume(from_table, "Without the shop's top chord area, the forces on bridging are those of Table
    5.5-2.") if not recorded(top_chord.area > 0) else max(equation_force(n), from_table) if
    stated(standard_designation) else equation_force(n)
  uplift_at_end: >-
    uplift_load * slope_factor * (span / 2 + end.overhang * (1 + end.overhang / (2 * span)))
  girder_weight: >-
    self_weight if stated(self_weight) or not carries_joists else assume(0, "The dead load of the
    joists on a girder allows for its weight, unless it states self_weight.")
  from_own_loads(dead, live): (dead * dead_load + live * live_load) * panel_length
  from_joists(dead, live): joist_reactions(dead, live) + dead * girder_weight * panel_length
  from_floor(dead, live): heavier(from_own_loads(dead, live), from_joists(dead, live))
  on_panel_point(dead, live): >-
    from_floor(dead, live) + panel_point_load(dead, live) if has_point_loads else from_floor(dead,
    live)
  heavier(own, carried): >-
    own if not carries_joists else assume(carried, "A girder with no uniform loads of its own
    carries only the joists that name it.") if not stated(loads.dead) and not stated(loads.live)
    else assume(carried, "A girder with only loads by area, and no spacing, carries only the joists
    that name it.") if not stated(dead_load) and not stated(live_load) else assume(max(carried,
    own), "A girder carries the joists that name it or its own uniform loads, whichever are heavier,
    and not both.")
  load_per_panel_point: >-
    normal(on_panel_point(dead_factor, live_factor) if method == "ASD" else
    max(on_panel_point(dead_alone_factor, 0), on_panel_point(dead_factor, live_factor)))
  spread_load: within(total_load, 0, 8 * loads.moment / sloped_span ** 2)
  heaviest_point_load: >-
    normal(max(largest_point_load(dead_alone_factor, 0), largest_point_load(dead_factor,
    live_factor)))
  load_capacity: >-
    designated_total_load if form == "load_load" else method_factor * tabulated(table_total_load)
  equivalent_uniform_load: >-
    assume(normal(max(envelope_load(sloped_span, dead_alone_factor, 0, least_shear_share),
    envelope_load(sloped_span, dead_factor, live_factor, least_shear_share))), "Where a point load
    reverses the shear near midspan, the manufacturer designs the webs for that.")
  deflection_ratio: 360 if use == "floor" or plaster_ceiling else 240
  live_load_capacity: >-
    designated_live_load if form == "load_load" else tabulated(min(table_live_load * 360 /
    deflection_ratio, table_total_load))
  uniform_live_load: normal(live_load)
  has_uneven_loads: has_point_loads or states_load_effects
  load_from_live_moment: 9.6 * within(loads.live_moment, 0, loads.moment) / sloped_span ** 2
  listed_live_load: normal(deflecting_load(sloped_span))
  equivalent_live_load: >-
    max(within(listed_live_load, 0, load_from_live_moment), load_from_live_moment *
    within(unknown("a moment alone only bounds the deflection; list all of the loads"), 0.5, 1)) if
    has_unlisted_loads else listed_live_load
  girder_live_load: >-
    max(listed_girder_live_load, unknown("its listed loads do not give its stated moment, reaction
    or peak load")) if has_unlisted_loads else listed_girder_live_load
  listed_girder_live_load: >-
    normal(heavier(live_load, joist_live_reactions / panel_length) + (panel_point_load(0, 1) /
    panel_length if has_point_loads else 0))
  all_bridging_in: >-
    not is_bridged or (site.anchored_rows >= rows_to_install and (not long_span or site.bolted_rows
    >= rows_across))
tables:
  load_table:
    title: the load table
    by: {designation: standard_designation}
    along: {span: sloped_span}
    gives: {total_load: table_total_load, live_load: table_live_load}
    below: at_least
    otherwise: check the designation, or supply its rows with --rules
  rows_table:
    title: Table 5.5-1
    by: {series: standard_series, section: bridging_section, depth: depth}
    gives: [span_for_1_row, span_for_2_rows, span_for_3_rows, span_for_4_rows, span_for_5_rows, span_for_6_rows, span_for_7_rows, span_for_8_rows, span_for_9_rows]
    otherwise: check the designation
clause: as today
rules:
  - id: joists-at-panel-points
    title: The joists are spaced at the girder's panel length, on its panel points
    for: end
    when: end.names_support and end.rests_on == "girder" and series != "girder" and not at_column
    require: >-
      spacing <= end.girder_panel + spacing_tolerance and spacing >= end.girder_panel -
      spacing_tolerance
    message: >-
      the joists are {spacing} apart, and the panel points of {end.bears_on} are {end.girder_panel}
      apart
    needs: a spacing of one panel of its girder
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
  - id: point-load-on-chord
    title: A point load between panel points is small, or is provided for
    for: point
    when: series != "substitute"
    require: >-
      (point.load_in_panel <= 100 lb and not point.eccentric) or (assume(true, "The manufacturer
      designs the chord for each point load whose place is stated.") if stated(point.at) and not
      stated(point.carried_by) else point.carried_by in ("panel_point", "added_web"))
    needs: >-
      its exact place, a panel point or an added web, unless it is concentric and its panel takes at
      most 100 lb
  - id: tension-stress
    title: The component carries its tension
    for: component
    when: component.greatest_tension > 0
    require: tensile_stress <= tension_limit
  - id: compression-stress
    title: The component carries its compression
    for: component
    when: component.greatest_compression > 0
    require: compressive_stress <= compression_limit
  - id: minimum-web-shear
    title: Each primary web carries a shear of a quarter of the end reaction
    for: component
    when: is_web and not component.redundant
    require: web_shear_strength >= 25 % * shop.end_reaction
  - id: girder-web-reversal
    title: A girder's tension web carries a quarter of its force in compression
    for: component
    when: is_web and series == "girder" and component.role == "tension_web"
    require: compression_strength >= 25 % * component.greatest_tension
  - id: uncrimped-angle-stress
    title: An uncrimped angle in the chord's gap carries its axial force and bending
    for: component
    when: is_web and component.shape == "uncrimped_angle"
    require: >-
      angle_end_stress <= tension_limit and (angle_interaction <= 1 if
      component.greatest_compression > 0 else true)
  - id: uncrimped-angle-weld
    title: Each chord angle takes half of an uncrimped angle's required weld
    for: component
    when: is_web and component.shape == "uncrimped_angle"
    require: >-
      component.weld.shorter_side >= 50 % * force_to_develop / (weld_throat * weld_shear_limit)
  - id: filler-strength
    title: A filler carries 2 % of its member's compression
    for: component
    when: component.construction == "filled_pair" and component.greatest_compression > 0
    require: component.fillers.strength >= 2 % * component.greatest_compression
  - id: extension-deflection
    title: An S or R type extension meets the deflection limit set for it
    for: extension
    when: stated(extension.type) and stated(extension.deflection_limit)
    require: >-
      normal(extension.live_load) <= extension_table_live_load * extension_table_deflection_limit /
      extension.deflection_limit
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
  - id: arc-strikes
    title: A joint has at most one unrepaired arc strike
    when: stated(components)
    require: shop.weld_inspection.arc_strikes <= 1
  - id: seat-depth
    title: The seat has at least its standard depth
    for: end
    require: end.seat_depth >= standard_seat_depth
  - id: sloped-seat-depth
    title: The high end of a sloped member has a deeper seat
    for: end
    when: needs_sloped_seat
    require: end.seat_depth > standard_seat_depth
  - id: special-seat-depth
    title: A seat whose reaction is moved in from the face of the support is deeper
    for: end
    when: end.reaction_distance > clear_bearing - 2 in (51 mm)
    require: >-
      end.seat_depth >= special_seat_depth and (not needs_sloped_seat or
      recorded(end.engineered_bearing) or unknown("Table 5.4-3 gives no depth for a high end; design
      it and set ends.engineered_bearing"))
  - id: long-span-bridging
    title: Over 60 ft, every row is bolted diagonal
    when: blue_span or gray_span
    require: bridging.bolted_diagonal_rows >= max(bridging.top_rows, rows_required)
  - id: bridging-rows
    title: Both chords have enough rows of bridging
    when: is_bridged
    require: >-
      bridging.top_rows >= rows_required and bottom_chord_rows >= max(bridging.top_rows,
      rows_required)
    needs: >-
      {rows_required} {"row" if recorded(rows_required == 1) else "rows"} at each chord
  - id: girder-designation-units
    title: The Joist Girder's designation is in inches and kips, or in millimetres and kilonewtons
    when: series == "girder"
    require: >-
      depth <= 120 in or unknown("its depth is past the standard range; if the designation is
      metric, give it in inches and kips")
  - id: kcs-point-load
    title: No point load exceeds the KCS joist's shear capacity
    when: rated_by == "moment and shear" and has_point_loads
    require: heaviest_point_load <= method_factor * kcs_shear
  - id: load-capacity
    title: The joist carries its load
    when: rated_by == "uniform load" and not has_point_loads
    require: total_load <= load_capacity
  - id: load-envelope
    title: With its special loads, the joist stays within the moment and shear of its uniform load
    when: rated_by == "uniform load" and has_point_loads
    require: equivalent_uniform_load <= load_capacity
  - id: stated-moment-and-reaction
    title: A stated moment and reaction are within those of the member's rated load
    when: states_load_effects and rated_by != "moment and shear"
    require: >-
      design_moment <= rated_uniform_load * sloped_span ** 2 / 8 and design_shear <=
      rated_uniform_load * sloped_span / 2 and (not has_unlisted_loads or unknown("only a KCS joist
      can be judged by its moment and reaction; list all of the loads"))
    needs: its loads listed
  - id: carried-members-listed
    title: The reactions of the members that a joist carries are known
    when: carries_joists and series != "girder"
    require: >-
      assume(true, "The point loads of a joist include the reactions of the members that bear on
      it.") if has_point_loads or stated(loads.moment) or stated(loads.reaction) else unknown("other
      members bear on this joist; list their reactions under loads.point")
    needs: their reactions among its loads
  - id: one-worker-until-bridged
    title: A short joist carries one worker until it is fully bridged
    for: event
    when: event.action == "board" and is_bridged and not long_span and not red_span
    require: site.workers <= 1 or all_bridging_in
    message: >-
      {site.workers} workers are on the joist, with {site.anchored_rows} of its {rows_to_install}
      rows anchored
    needs: one worker at most, or all bridging anchored
  - id: red-span-workers
    title: A joist in the red area carries one worker until it is fully bridged
    for: event
    when: event.action == "board" and red_span
    require: site.workers <= 1 or all_bridging_in
    message: >-
      {site.workers} workers are on the joist, with {site.anchored_rows} of its {rows_to_install}
      rows anchored
    needs: one worker at most, or all bridging anchored
  - id: blue-span-workers
    title: A joist in the blue area carries two workers until it is fully bridged
    for: event
    when: event.action == "board" and blue_span
    require: site.workers <= 2 or all_bridging_in
    message: >-
      {site.workers} workers are on the joist, with {site.anchored_rows} of its {rows_to_install}
      rows anchored
    needs: two workers at most, or all bridging anchored
  - id: gray-span-release
    title: Over 100 ft, all bridging is anchored before the cables come off
    for: event
    when: event.action == "release" and gray_span
    require: all_bridging_in
    message: >-
      the cables come off with {site.anchored_rows} of the {rows_to_install} rows anchored,
      {site.bolted_rows} of them bolted diagonal
    needs: all bridging anchored
  - id: gray-span-workers
    title: A joist in the gray area carries two workers until it is fully bridged
    for: event
    when: event.action == "board" and gray_span
    require: site.workers <= 2 or all_bridging_in
    message: >-
      {site.workers} workers are on the joist, with {site.anchored_rows} of its {rows_to_install}
      rows anchored
    needs: two workers at most, or all bridging anchored
  - id: landed-load-capacity
    title: Each joist carries its share of the landed load
    for: landing_joist
    when: landing.marks_named
    require: site.landed_load <= landing_capacity
    message: a joist takes {site.landed_load} of landed load; it can carry {landing_capacity}
  - id: bridging-bundle-ends
    title: The joists under a bundle of bridging are secured at one end
    for: landing
    when: landing.kind == "bridging"
    require: site.ends_attached >= 1
    message: a joist under the bundle has no end attached
    needs: one end attached
  - id: early-deck-bridging
    title: The joists under a bundle of deck have a row of bridging anchored
    for: landing
    when: landing.kind == "deck" and not ready_for_loads
    require: site.anchored_rows >= 1
    message: a joist under the bundle has no row of bridging installed and anchored
    needs: one row of bridging anchored
