# The shop's forces are held to the least that statics allows under the plan's loads, and under the
# load that the member is rated for.
clause: "1003.1"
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
  rated_load: rated_uniform_load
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
  # 1003.4(b): no web is designed for less shear than a quarter of the end reaction.
  quarter_force(reaction): as_known(25 % * reaction * component.length / component.rise)
  as_known(force): >-
    force if stated(force)
    else assume(sure(force), "A web's least design force counts as far as its slope and the end reaction are known.")
  reversal_by_statics: >-
    by_statics(force_from_uplift(span, reaction_inset, "ASD"),
    panel_uplift_capacity / panel_length * force_per_load(span, reaction_inset, "uplift"))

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
# 4 kips at each of 3 panel points, 100 in apart: the reaction is 6 kips, and the moment 600 in-kips
# at the first point and 800 at the second. The length ratio is 0.99.
given: {designation: 50G4N4K, span: 400 in, shop: {effective_depth: 40 in}}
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
      # 6 × 0.99 × 0.98 = 5.8212 kips.
      - pass: {shop: {end_reaction: 5821.2 lb}}
      - fail: {shop: {end_reaction: 5821 lb}}
      # The plan's loads are heavier: 80 lb/in × 200 × 0.99 × 0.98 = 15.5232 kips.
      - pass: {loads: {dead: 480 plf, live: 480 plf}, shop: {end_reaction: 15523.2 lb}}
      - fail: {loads: {dead: 480 plf, live: 480 plf}, shop: {end_reaction: 15523 lb}}
      - undetermined: {designation: 50G4NSP, shop: {end_reaction: 9 kip}}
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
      # A panel of 100 in holds 700 in-kips, less 6 × 2 in: 688 / 40 × 0.98 = 16.856 kips.
      - pass: {components: [{role: bottom_chord, tension: 16856 lb}, {role: bottom_chord, tension: 9 kip}]}
      - fail: {components: [{role: bottom_chord, tension: 16855 lb}]}
      # An end web takes the reaction: 6 × 50 / 40 × 0.98 = 7.35 kips.
      - pass: {components: [&web {role: tension_web, end_web: true, length: 50 in, rise: 40 in, tension: 7350 lb}]}
      - fail: {components: [{<<: *web, tension: 7349 lb}]}
      - undetermined: {components: [{<<: *web, end_web: ~, tension: 7349 lb}]}
      # Some web is the end web, whatever is stated.
      - undetermined: {components: [{<<: *web, end_web: false, tension: 1 kip}]}
      # In a panel from 100 in to 200 in, the mean shear is 1.92 kips: 1.92 × 50 / 40 × 0.98 = 2.352 kips.
      - pass: {components: [&inner {<<: *web, end_web: false, at: 116 in, tension: 2352 lb}]}
      - fail: {components: [{<<: *inner, tension: 2351 lb}]}
      - not_applicable: {components: [{<<: *web, end_web: false, length: 18 in, rise: 18 in}]}

  - id: stated-interior-force
    clause: "1003.4(b)"
    title: The most loaded interior web's stated force is no less than the least design shear gives
    fault: Shop force understated
    when: leads_interior_webs
    require: >-
      unfactored(stated_force >= unrounded(min(next_web_force, quarter_force(least_stated_reaction)))
      and (is_only_interior_web or stated_force >= unrounded(next_web_force)
      or unknown("no interior web of this role states the shear next to the end webs; list that web, or give this one's `at`")))
    fix: State the force that the web is designed for, list the most loaded interior web, or give this one's `at`.
    given: {designation: 50G8N4K, span: 800 in}
    examples:
      # A quarter of the reaction: 13.93 / 4 × 50 / 40 × 0.98 = 4.2661 kips.
      - pass: {components: [*web, &next {<<: *web, end_web: false, tension: 4266.0625 lb}]}
      - fail: {components: [*web, {<<: *next, tension: 4266 lb}]}
      # The next tension web has a panel by 130 in to 230 in: 8.72 × 50 / 40 × 0.98 = 10.682 kips.
      - pass: {components: [*web, {<<: *next, tension: 10682 lb}, *next]}
      - undetermined: {components: [*web, {<<: *next, tension: 10681 lb}, *next]}
      - not_applicable: {components: [*web, *inner]}

  - id: stated-end-web
    clause: "1003.3"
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
      - pass: {designation: 50G4N4K2, components: [{role: bottom_chord, compression: 8428 lb}]}
      - fail: {designation: 50G4N4K2, components: [{role: bottom_chord, compression: 8427 lb}]}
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
      # A vertical braces the chord at midspan: 16.856 kips, as above.
      - pass: {components: [&post {role: compression_web, redundant: true, length: 18 in, joint: {chord_force: 16856 lb}}]}
      - fail: {components: [{<<: *post, joint: {chord_force: 16855 lb}}]}
      - not_applicable: {components: [*web]}
