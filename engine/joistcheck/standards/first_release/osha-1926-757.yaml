# What release 0.1 wrote otherwise. A table with no rows has today's.
define:
  all_bridging_in: >-
    not bridged or (site.anchored_rows >= rows_to_install and (not over_60_ft or site.bolted_rows >=
    rows_across))
  reaches_table_span: >-
    erection.needs_bridging if stated(erection.needs_bridging) and not stated(bridging_from) else
    joist_span >= bridging_from
clause: as today
rules:
  - id: field-bolted-bay
    title: In a bay of 40 ft or more, a joist is field-bolted to steel
    for: end
    when: >-
      series != "girder" and end.support == "steel" and in_long_bay and not
      recorded(erection.panelized)
    require: end.bolt_count > 0 or (recorded(erection.bolting_impractical) and erection.bolt_holes)
    message: the seat has no bolts, in a bay of 40 ft or more
    needs: field bolts
  - id: column-joist-bolted-before-release
    title: A column joist is bolted at both ends before the cables come off
    for: event
    when: event.action == "release" and steadies_column
    require: site.ends_attached >= 2
    message: the cables come off a column joist with {site.ends_attached} of its 2 ends attached
    needs: both ends attached
  - id: near-column-joist-bolted-before-release
    title: >-
      A joist that stands in for a column joist is bolted at both ends before the cables come off
    for: event
    when: event.action == "release" and erection.near_column
    require: site.ends_attached >= 2
    message: the cables come off with {site.ends_attached} of its 2 ends attached
    needs: both ends attached
  - id: tandem-bridged-before-release
    title: Joists set in tandem have all their bridging before the cables come off
    for: event
    when: >-
      event.action == "release" and bridged and over_60_ft and (at_column or erection.near_column)
      and not recorded(erection.engineered_method)
    require: all_bridging_in
    message: the cables come off with {site.anchored_rows} of the {rows_to_install} rows anchored
    needs: all bridging anchored
  - id: terminus-before-bridging
    title: A terminus point is in place before bridging goes in
    for: event
    when: event.action == "bridge"
    require: recorded(event.anchored) or event.terminus
    message: bridging goes in before it has a terminus point
    needs: a terminus point
  - id: attached-when-placed
    title: A joist is attached at one end as soon as it is placed
    for: event
    when: event.action in ("release", "board") and not erection.panelized
    require: site.ends_attached >= 1
    message: the joist has no end attached at this {event.action}
  - id: panel-corners-attached
    title: A panel is attached at each corner before the cables come off
    for: event
    when: event.action == "release" and erection.panelized and site.outermost
    require: site.ends_attached >= 2
    message: the cables come off with {site.ends_attached} of this outer joist's 2 ends attached
    needs: both ends attached
  - id: one-worker-until-bridged
    title: A short joist carries one worker until it is fully bridged
    for: event
    when: event.action == "board" and needs_no_row
    require: site.workers <= 1 or all_bridging_in
    message: >-
      {site.workers} workers are on the joist, with {site.anchored_rows} of its {rows_to_install}
      rows anchored
    needs: one worker at most, or all bridging anchored
  - id: one-worker-with-midspan-row
    title: A slender joist carries one worker until it is fully bridged
    for: event
    when: event.action == "board" and needs_midspan_row
    require: site.workers <= 1 or all_bridging_in
    message: >-
      {site.workers} workers are on the joist, with {site.anchored_rows} of its {rows_to_install}
      rows anchored
    needs: one worker at most, or all bridging anchored
  - id: two-workers-to-100-ft
    title: A joist over 60 ft carries two workers until it is fully bridged
    for: event
    when: event.action == "board" and needs_third_point_rows
    require: site.workers <= 2 or all_bridging_in
    message: >-
      {site.workers} workers are on the joist, with {site.anchored_rows} of its {rows_to_install}
      rows anchored
    needs: two workers at most, or all bridging anchored
  - id: all-rows-before-release
    title: Over 100 ft, all bridging is anchored before the cables come off
    for: event
    when: event.action == "release" and needs_every_row
    require: all_bridging_in
    message: >-
      the cables come off with {site.anchored_rows} of the {rows_to_install} rows anchored,
      {site.bolted_rows} of them bolted diagonal
    needs: all bridging anchored
  - id: two-workers-to-144-ft
    title: A joist over 100 ft carries two workers until it is fully bridged
    for: event
    when: event.action == "board" and needs_every_row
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
