# What release 0.1 wrote otherwise. A table with no rows has today's.
define:
  required_elongation: >-
    20 % if component.tests.product in ("sheet", "strip") else 18 % -
    component.tests.elongation_deduction
  greatest_force: max(component.greatest_tension, component.greatest_compression)
  tensile_stress: component.greatest_tension / component.area
  compressive_stress: component.greatest_compression / component.area
  redundant_force: component.supported_load + 0.5 % * component.joint.chord_force
  eccentric_interaction: >-
    max(greatest_force / tension_strength + bending_stress / allowable_bending,
    interaction(amplified(0.4 if recorded(component.reversed_curvature) else 1, bending_stress)) if
    component.greatest_compression > 0 else 0)
  extension_load: extension.dead_load + extension.live_load
  uplift_at_end: uplift_load * (sloped_span / 2 + end.overhang * (1 + end.overhang / (2 * span)))
  spread_load: within(total_load, 0, 8 * loads.moment / span ** 2)
  heaviest_point_load: largest_point_load(1, 1)
  total_load: dead_load + live_load
  load_capacity: >-
    on_slope(nominal(designated_total_load) if form == "load_load" else table_total_load)
  listed_moment: span_moment(span, 1, 1)
  listed_reaction: span_reaction(span, 1, 1)
  has_unlisted_loads: >-
    (stated(loads.moment) and not recorded(loads.moment <= listed_moment)) or
    (stated(loads.reaction) and not recorded(loads.reaction <= listed_reaction)) or
    (stated(loads.live_moment) and not recorded(loads.live_moment <= span_moment(span, 0, 1))) or
    (stated(loads.peak_uniform) and not recorded(loads.peak_uniform <= total_load)) or assume(false,
    "The listed loads are all of a member's loads, unless a greater moment or reaction is stated.")
  design_shear: greater(loads.reaction, listed_reaction)
  equivalent_uniform_load: envelope_load(span, 1, 1, 0.25)
  deflection_ratio: 360 if use == "floor" or plaster_ceiling else 240
  live_load_capacity: >-
    on_slope(designated_live_load if form == "load_load" else min(table_live_load * 360 /
    deflection_ratio, table_total_load))
  has_uneven_loads: has_point_loads or states_load_effects
  load_from_live_moment: 9.6 * within(loads.live_moment, 0, loads.moment) / span ** 2
  listed_live_load: deflecting_load(span)
  equivalent_live_load: >-
    max(within(listed_live_load, 0, load_from_live_moment), load_from_live_moment *
    within(unknown("a moment alone only bounds the deflection; list all of the loads"), 0.5, 1)) if
    has_unlisted_loads else listed_live_load
  kcs_deflection: 1.15 * 5 * equivalent_live_load * span ** 4 / (384 * 29000 ksi * kcs_inertia)
  red_span: >-
    assume(sloped_span >= erection_bridging_span, "The 1994 load table's shading is taken from
    OSHA's Table A and SJI's current table.")
  all_bridging_in: site.anchored_rows >= rows_to_install
tables:
  load_table:
    title: the 1994 K-Series load table
    by: {designation: standard_designation}
    along: [span]
    gives: {total_load: table_total_load, live_load: table_live_load}
    below: at_least
    otherwise: check the designation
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
  - id: extension-deflection
    title: An S or R type extension meets the deflection limit set for it
    for: extension
    when: stated(extension.type)
    require: extension.live_load <= extension_live_capacity
    needs: the deflection limit that the drawings set for it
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
  - id: kcs-point-load
    title: No point load exceeds the KCS joist's shear capacity
    when: rated_by == "moment and shear" and has_point_loads
    require: heaviest_point_load <= kcs_shear
  - id: load-capacity
    title: The joist carries its load
    when: >-
      rated_by == "uniform load" and not has_point_loads and not (form == "special" and
      states_load_effects)
    require: total_load <= load_capacity
  - id: load-envelope
    title: With its special loads, the joist stays within the moment and shear of its uniform load
    when: rated_by == "uniform load" and has_point_loads and form != "special"
    require: equivalent_uniform_load <= load_capacity
  - id: special-joist-load
    title: An SP joist's moment and reaction are within those of its equivalent
    when: >-
      rated_by == "uniform load" and form == "special" and (has_point_loads or states_load_effects)
    require: load_for_moment_and_reaction <= load_capacity
  - id: stated-moment-and-reaction
    title: A stated moment and reaction are within those of the joist's uniform load
    when: rated_by == "uniform load" and form != "special" and states_load_effects
    require: >-
      load_for_moment_and_reaction <= load_capacity and (not has_unlisted_loads or unknown("only a
      KCS or SP joist can be judged by its moment and reaction; list all of the loads"))
    needs: its loads listed
  - id: carried-members-listed
    title: The reactions of the members that a joist carries are known
    when: carries_joists
    require: >-
      assume(true, "The point loads of a joist include the reactions of the members that bear on
      it.") if has_point_loads or states_moment_or_reaction else unknown("other members bear on this
      joist; list their reactions under loads.point")
    needs: their reactions among its loads
  - id: deflection
    title: Live load deflection is within its limit
    when: rated_by == "uniform load" and not has_uneven_loads
    require: live_load <= live_load_capacity
  - id: landed-load-capacity
    title: Each joist carries its share of the landed load
    for: landing_joist
    when: landing.marks_named
    require: site.landed_load <= landing_capacity
    message: a joist takes {site.landed_load} of landed load; it can carry {landing_capacity}
  - id: one-worker-until-bridged
    title: A joist carries one worker until it is fully bridged and attached
    for: event
    when: event.action == "board"
    require: site.workers <= 1 or (all_bridging_in and site.ends_attached >= 2)
    message: >-
      {site.workers} workers are on the joist, with {site.anchored_rows} of its {rows_to_install}
      rows anchored and {site.ends_attached} of its 2 ends attached
    needs: one worker at most, or all bridging anchored and both ends attached
