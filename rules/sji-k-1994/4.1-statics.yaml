# The shop's forces are held to the least that statics allows under the plan's loads, and under the
# load that the member is rated for.
clause: "4.1"
topic: fabrication
for: component
define:
  # Ours, not the standard's: a shop's figures are rounded.
  unrounded(figure): 98 % * figure
  # Ours too: a reaction may act this far inside its end of the span.
  reaction_inset: 2 in
  length_ratio: 1 - 2 * reaction_inset / span
  sure(figure): max(0, within(figure, 0, 0))
  # Either load settles it. What is known of the other still counts.
  by_statics(listed, rated): >-
    max(sure(listed), sure(rated)) if stated(listed) or stated(rated) else max(listed, rated)
  # A KCS joist is rated for any uniform load that is within its moment and its shear.
  rated_load: >-
    on_slope(min(8 * kcs_moment / span ** 2, 2 * kcs_shear / span, uniform_load_cap))
    if rated_by == "moment and shear" else load_capacity
  plans_reaction: length_ratio * reaction_from_loads(span, "ASD")
  reaction_by_statics: by_statics(plans_reaction, length_ratio * rated_load * reaction_per_load(span))
  # The webs are held to the rated reaction whatever is stated, so the shop may state the plan's.
  least_stated_reaction: plans_reaction if stated(plans_reaction) else reaction_by_statics
  force_by_statics: >-
    by_statics(force_from_loads(span, reaction_inset, "ASD"),
    rated_load * force_per_load(span, reaction_inset, "gravity"))
  next_web_force: >-
    by_statics(next_web_force_from_loads(span, reaction_inset, "ASD"),
    rated_load * next_web_force_per_load(span, reaction_inset))
  # 4.4(b): no web is designed for less shear than a quarter of the end reaction.
  quarter_force(reaction): as_known(25 % * reaction * component.length / component.rise)
  as_known(force): >-
    force if stated(force)
    else assume(sure(force), "A web's least design force counts as far as its slope and the end reaction are known.")
  reversal_by_statics: >-
    force_from_uplift(span, reaction_inset, "ASD")

  is_stretched: component.role in ("bottom_chord", "tension_web")
  stated_force: component.greatest_tension if is_stretched else component.greatest_compression
  stated_reversal: component.greatest_compression if is_stretched else component.greatest_tension
  carries_gravity: is_placed("gravity")
  carries_uplift: has_uplift and is_placed("uplift")
  # The rule minimum-web-shear holds a web to that least shear, but knows nothing of bending.
  is_bent_web: >-
    is_web and not component.redundant
    and (stated(component.moment) or (component.shape in ("angle", "uncrimped_angle") if stated(component.shape)
    else assume(false, "A web is no plain angle unless its shape says so.")))
  # Every other clause works with these, so an understated force hides no overstress.
  floor_of(figure): >-
    figure if stated(figure)
    else assume(sure(figure), "Stresses use the shop's force where the plan does not settle it.")
  least_force: >-
    max(floor_of(force_by_statics) if recorded(carries_gravity) else 0,
    quarter_force(end_reaction) if recorded(is_bent_web) else 0)
  least_reversal: floor_of(reversal_by_statics) if recorded(carries_uplift) else 0
  tension_force: max(component.greatest_tension, least_force if recorded(is_stretched) else least_reversal)
  compression_force: max(component.greatest_compression, least_reversal if recorded(is_stretched) else least_force)
  end_reaction: max(shop.end_reaction, floor_of(reaction_by_statics))
  braced_force: max(component.joint.chord_force, floor_of(force_by_statics))

  top_chord_load: by_statics(total_load, rated_load)
  # Whatever holds a panel's ends, its moments there and at its middle add up to this.
  panel_moment_by_statics: top_chord_load * component.length ** 2 / 8
# 20 lb/in on 400 in: the reactions are 396 in apart, and the length ratio is 0.99.
given: {designation: 20K240/120, span: 400 in, shop: {effective_depth: 18 in}}
rules:
  - id: stated-end-reaction
    title: The stated end reaction is no less than statics gives
    fault: Shop force understated
    for: member
    scope: fabrication
    when: stated(components) and stated(shop.end_reaction)
    require: unfactored(shop.end_reaction >= unrounded(least_stated_reaction))
    message: the shop states an end reaction of {shop.end_reaction}; statics gives at least {least_stated_reaction}
    fix: &rework Work the forces out again by ASD, for the rated load and for the plan's loads.
    given: {components: [{name: W1}]}
    examples:
      # 4 × 0.99 × 0.98 = 3.8808 kips.
      - pass: {shop: {end_reaction: 3880.8 lb}}
      - fail: {shop: {end_reaction: 3880 lb}}
      # The plan's loads are twice as heavy.
      - pass: {loads: {dead: 240 plf, live: 240 plf}, shop: {end_reaction: 7761.6 lb}}
      - fail: {loads: {dead: 240 plf, live: 240 plf}, shop: {end_reaction: 7761 lb}}
      - undetermined: {designation: 20KSP, shop: {end_reaction: 9 kip}}
      # A 22KCS3 has 658 in-kips and 6,600 lb. On 400 in the moment governs: 6,580 × 0.99 × 0.98.
      - pass: {designation: 22KCS3, shop: {end_reaction: 6384 lb}}
      - fail: {designation: 22KCS3, shop: {end_reaction: 6383 lb}}
      # On 320 in the shear does: 6,600 × 0.9875 × 0.98.
      - pass: {designation: 22KCS3, span: 320 in, shop: {end_reaction: 6388 lb}}
      - fail: {designation: 22KCS3, span: 320 in, shop: {end_reaction: 6387 lb}}
      - not_applicable: {components: [], shop: {end_reaction: 1 lb}}
      - not_applicable: {components: [{name: BC}]}

  - id: stated-force
    title: The stated force in a chord or a primary web is no less than statics gives
    fault: Shop force understated
    when: carries_gravity
    require: unfactored(stated_force >= unrounded(force_by_statics))
    message: >-
      the shop states {stated_force}; the plan's loads or the rated load give at least {force_by_statics}
      {place_in_truss("gravity")}
    fix: >-
      Work the forces out again by ASD, for the rated load and for the plan's loads, and list the most
      loaded panel of each chord.
    examples:
      # A panel of 40 in holds 20 × (396² − 40²) / 8 = 388.04 in-kips: 388.04 / 18 × 0.98 = 21.1266 kips.
      - pass: {components: [{role: bottom_chord, tension: 21126.622222 lb}, {role: bottom_chord, tension: 9 kip}]}
      - fail: {components: [{role: bottom_chord, tension: 21126 lb}]}
      # The end panel is at most 24 + 20 in: (3.96 − 0.44) × 30 / 18 × 0.98 = 5.7493 kips.
      - pass: {components: [&web {role: tension_web, end_web: true, length: 30 in, rise: 18 in, tension: 5749.333333 lb}]}
      - fail: {components: [{<<: *web, tension: 5749 lb}]}
      - undetermined: {components: [{<<: *web, end_web: ~, tension: 5749 lb}]}
      # Some web is the end web, whatever is stated.
      - undetermined: {components: [{<<: *web, end_web: false, tension: 1 kip}]}
      # In a panel from 80 in to 120 in, the mean shear is 2 kips: 2 × 30 / 18 × 0.98 = 3.2667 kips.
      - pass: {components: [&inner {<<: *web, end_web: false, at: 91 in, tension: 3267 lb}]}
      - fail: {components: [{<<: *inner, tension: 3266 lb}]}
      - not_applicable: {components: [{<<: *web, end_web: false, length: 18 in, rise: 18 in}]}

  - id: stated-interior-force
    clause: "4.4(b)"
    title: The most loaded interior web's stated force is no less than the least design shear gives
    fault: Shop force understated
    when: leads_interior_webs
    require: >-
      unfactored(stated_force >= unrounded(min(next_web_force, quarter_force(least_stated_reaction)))
      and (is_only_interior_web or stated_force >= unrounded(next_web_force)
      or unknown("no interior web of this role states the shear next to the end webs; list that web, or give this one's `at`")))
    fix: State the force that the web is designed for, list the most loaded interior web, or give this one's `at`.
    examples:
      # A quarter of the reaction: 3.96 / 4 × 30 / 18 × 0.98 = 1.617 kips.
      - pass: {components: [*web, &next {<<: *web, end_web: false, tension: 1617 lb}]}
      - fail: {components: [*web, {<<: *next, tension: 1616 lb}]}
      # The next tension web's panel starts by 24 + 40 in: 20 × (198 − 84) × 30 / 18 × 0.98 = 3.724 kips.
      - pass: {components: [*web, {<<: *next, tension: 3724 lb}, *next]}
      - undetermined: {components: [*web, {<<: *next, tension: 3723 lb}, *next]}
      - not_applicable: {components: [*web, *inner]}

  - id: stated-end-web
    clause: "4.3"
    title: A crimped web that is stated not to be the first compression web is not it
    fault: End web not marked
    when: >-
      component.role == "compression_web" and recorded(component.shape == "crimped_angle")
      and recorded(not component.end_web)
    require: >-
      recorded(not is_end_web) or recorded(component.weld.moment_resistant)
      or unknown("no other compression web takes the end shear; mark the first as end_web, for its longer buckling length, or give this one's `at`")
    needs: the first compression web marked as end_web
    examples:
      - undetermined:
          components:
            - &crimped {role: compression_web, shape: crimped_angle, end_web: false, length: 30 in, rise: 18 in,
                        compression: 5 kip}
      - pass: {components: [*crimped, {<<: *crimped, end_web: true}]}
      - undetermined: {components: [*crimped, {<<: *crimped, end_web: true, compression: 4.8 kip}]}
      - pass: {components: [{<<: *crimped, at: 200 in}]}
      - pass: {components: [{<<: *crimped, weld: {moment_resistant: true}}]}
      - not_applicable: {components: [{<<: *crimped, end_web: true}]}
      - not_applicable: {components: [{<<: *crimped, shape: round}]}
      - not_applicable: {components: [{<<: *crimped, role: tension_web}]}

  - id: stated-reversal
    title: The stated force under uplift is no less than statics gives
    fault: Shop force understated
    when: carries_uplift
    require: unfactored(stated_reversal >= unrounded(reversal_by_statics))
    message: >-
      the shop states {stated_reversal} under uplift; statics gives at least {reversal_by_statics}
      {place_in_truss("uplift")}
    fix: Work the forces out again for the net uplift.
    examples:
      # Half of the load gives half of the force.
      - pass: {loads: {net_uplift: 120 plf}, components: [{role: bottom_chord, compression: 10563.311111 lb}]}
      - fail: {loads: {net_uplift: 120 plf}, components: [{role: bottom_chord, compression: 10563 lb}]}
      - not_applicable: {components: [{role: bottom_chord}]}

  - id: stated-braced-force
    title: The chord force that a redundant web braces is no less than statics gives
    fault: Shop force understated
    when: is_web and component.redundant
    require: unfactored(component.joint.chord_force >= unrounded(force_by_statics))
    message: >-
      the shop states a chord force of {component.joint.chord_force}; the plan's loads or the rated
      load give at least {force_by_statics}
    fix: *rework
    examples:
      # Along the top chord, 60 in holds 383.04 in-kips: 383.04 / 18 × 0.98 = 20.8544 kips.
      - pass: {components: [&post {role: compression_web, redundant: true, length: 18 in, joint: {chord_force: 20854.4 lb}}]}
      - fail: {components: [{<<: *post, joint: {chord_force: 20854 lb}}]}
      - not_applicable: {components: [*web]}

  - id: stated-supported-load
    title: A redundant web's stated load is no less than half a panel's
    fault: Shop force understated
    when: >-
      is_web and component.redundant and (stated(shortest_top_panel)
      or assume(false, "With no top chord panel listed, a redundant web supports its stated load."))
    require: unfactored(component.supported_load >= unrounded(top_chord_load * shortest_top_panel / 2))
    fix: *rework
    examples:
      # 20 lb/in × 15 in × 0.98.
      - pass: {components: [{<<: *post, supported_load: 294 lb}, &panel {role: top_chord_interior, length: 30 in}]}
      - fail: {components: [{<<: *post, supported_load: 293 lb}, *panel]}
      - not_applicable: {components: [*post]}

  - id: stated-chord-moments
    title: A top chord panel's stated moments are no less than its own load gives
    fault: Shop force understated
    when: is_long_panel
    require: unfactored(component.moment + component.mid_moment >= unrounded(panel_moment_by_statics))
    message: >-
      the stated moments at a panel point and at mid-panel add up to
      {component.moment + component.mid_moment}; the load on the panel gives {panel_moment_by_statics}
    needs: the moments at a panel point and at mid-panel
    fix: *rework
    examples:
      # 20 × 30² / 8 × 0.98 = 2,205 in-lb.
      - pass: {components: [{<<: *panel, moment: 1500 in-lb, mid_moment: 705 in-lb}]}
      - fail: {components: [{<<: *panel, moment: 1500 in-lb, mid_moment: 704 in-lb}]}
      - not_applicable: {components: [*web]}
