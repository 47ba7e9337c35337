# The drawing's part of item (2) is in 6a2-erection-bridging.yaml. This edition asks that bridging be
# "completely installed", which by 5.5 includes its anchorage.
topic: erection
for: event
define:
  # Every row on the drawing: those across the span, those for uplift, and one at each support of a
  # bottom chord bearing joist.
  further_rows: >-
    (bridging.uplift_rows if stated(bridging.uplift_rows) or uplift_load > 0
    else assume(0, "A joist with no uplift has no rows for uplift unless they are stated."))
    + (2 if bearing_chord == "bottom" else 0)
  rows_to_install: max(bridging.top_rows, bridging.bottom_rows, rows_required) + further_rows
  # A row at a support is never one of those across the span.
  rows_in_place: min(site.anchored_rows, site.span_rows + further_rows)
  all_bridging_in: rows_in_place >= rows_to_install
  one_at_each_support(rows): >-
    rows >= (2 if stated(rows)
    else within(unknown("a row with no position may be one of those at the supports"), 1, 2))
rules:
  - id: attached-before-boarding
    clause: 6(a)(1)
    title: One end is attached before anyone gets on
    fault: Worker on an unattached joist
    same_as: sji-100-2020/attached-before-boarding
    when: event.action == "board"
    require: site.ends_attached >= 1
    message: a worker gets on with no end attached
    fix: First attach one end.
    given: {designation: 22K6, span: 28 ft, bridging: {top_rows: 2, bottom_rows: 2}}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: one}
            - {action: board, member: J1, workers: 1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: board, member: J1, workers: 1}
      - not_applicable:
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}

  - id: red-span-release
    clause: 6(a)(2)
    title: The midspan row is installed before the cables come off
    fault: Released before erection bridging
    same_as: sji-100-2020/red-span-release
    when: event.action == "release" and red_span
    require: site.midspan_rows >= 1
    message: >-
      the cables come off a {designation} of {span} with no bolted diagonal row anchored near
      midspan
    needs: a bolted diagonal row anchored
    fix: First install and anchor the bolted diagonal row nearest midspan.
    given: {designation: 22K6, span: 36 ft, bridging: {top_rows: 3, bottom_rows: 3}}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 1, kind: bolted_diagonal, anchored: true}
            - {action: release, member: J1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}
      - not_applicable:
          span: 35 ft
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}

  - id: one-worker-until-bridged
    clause: 6(a)(3)
    title: A joist carries one worker until it is fully bridged and attached
    fault: Too many workers aboard
    same_as: sji-100-2020/one-worker-until-bridged
    when: event.action == "board"
    require: site.workers <= 1 or (all_bridging_in and site.ends_attached >= 2)
    message: >-
      {site.workers} workers are on the joist, with {rows_in_place} of its {rows_to_install}
      rows anchored and {site.ends_attached} of its 2 ends attached
    needs: one worker at most, or all bridging anchored and both ends attached
    fix: Keep to one worker until every row is anchored and both ends are attached.
    given: {designation: 22K6, span: 28 ft, bridging: {top_rows: 2, bottom_rows: 2}}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: board, member: J1, workers: 1}
      - pass:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: bridge, member: J1, rows: 2, kind: horizontal, anchored: true}
            - {action: board, member: J1, workers: 2}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: one}
            - {action: bridge, member: J1, rows: 2, kind: horizontal, anchored: true}
            - {action: board, member: J1, workers: 2}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: bridge, member: J1, rows: 1, kind: horizontal, anchored: true}
            - {action: board, member: J1, workers: 2}
      - fail:
          bridging: {uplift_rows: 2}
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: bridge, member: J1, rows: 3, kind: horizontal, anchored: true}
            - {action: board, member: J1, workers: 2}
      - undetermined:
          loads: {net_uplift: 1 plf}
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: bridge, member: J1, rows: 2, kind: horizontal, anchored: true}
            - {action: board, member: J1, workers: 2}
      - pass:
          bearing_chord: bottom
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: bridge, member: J1, rows: 4, kind: horizontal, anchored: true}
            - {action: board, member: J1, workers: 2}
      - fail:
          bearing_chord: bottom
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: bridge, member: J1, rows: 3, kind: horizontal, anchored: true}
            - {action: board, member: J1, workers: 2}
      - not_applicable:
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}

  # This edition makes no exception for a bundle of deck or of bridging.
  - id: no-load-until-bridged
    clause: 6(a)(3)
    for: landing_joist
    title: Nothing lands until all bridging is in and both ends are attached
    fault: Load landed too early
    require: >-
      site.ends_attached >= 2 and (all_bridging_in if landing.logged else landing.bridging ==
      "complete")
    message: the load lands before the joist is fully bridged and attached at both ends
    needs: all bridging anchored and both ends attached
    fix: First install and anchor every row of bridging, and attach both ends.
    given: {designation: 22K6, span: 28 ft, bridging: {top_rows: 2, bottom_rows: 2}}
    examples:
      - pass: {landings: [{id: L1, members: [J1], ends_attached: both, bridging: complete}]}
      - fail: {landings: [{id: L1, members: [J1], ends_attached: one, bridging: complete}]}
      - fail: {landings: [{id: L1, members: [J1], kind: deck, ends_attached: both, bridging: one_row, erection_plan: true}]}
      - pass:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: bridge, member: J1, rows: 2, kind: horizontal, anchored: true}
            - {action: land, member: J1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: bridge, member: J1, rows: 1, kind: horizontal, anchored: true}
            - {action: land, member: J1, kind: bridging}

  - id: bottom-bearing-release
    clause: 6(a)(4)
    title: A bottom chord bearing joist is bridged at its supports before the cables come off
    fault: Released before the ends were braced
    same_as: sji-100-2020/bottom-bearing-release
    when: event.action == "release" and bearing_chord == "bottom"
    require: one_at_each_support(site.support_rows)
    message: the cables come off before a diagonal row is anchored near each support
    needs: a diagonal row anchored near each support
    fix: First install and anchor a diagonal row near each support.
    given: {designation: 22K6, span: 28 ft, bridging: {top_rows: 2, bottom_rows: 2}, bearing_chord: bottom}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 2, kind: bolted_diagonal, anchored: true, position: support}
            - {action: release, member: J1}
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 2, kind: bolted_diagonal, anchored: true, position: support}
            - {action: bridge, member: J1, rows: 1, kind: bolted_diagonal, anchored: true}
            - {action: release, member: J1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 1, kind: bolted_diagonal, anchored: true, position: support}
            - {action: release, member: J1}
      - undetermined:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 1, kind: bolted_diagonal, anchored: true}
            - {action: release, member: J1}
      - undetermined:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 1, kind: bolted_diagonal, anchored: true, position: support}
            - {action: bridge, member: J1, rows: 1, kind: bolted_diagonal, anchored: true}
            - {action: release, member: J1}
      - not_applicable:
          bearing_chord: top
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}
