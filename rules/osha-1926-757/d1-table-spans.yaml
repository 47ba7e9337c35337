topic: erection
for: event
rules:
  - id: midspan-row-before-release
    clause: 1926.757(d)(1)(ii)
    title: The midspan row is anchored before the cables come off
    fault: Released before erection bridging
    same_as: sji-100-2020/red-span-release
    when: event.action == "release" and needs_midspan_row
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
            - {action: bridge, member: J1, rows: 1, kind: bolted_diagonal, anchored: true}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 1, kind: horizontal, anchored: true}
            - {action: release, member: J1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 1, kind: bolted_diagonal, anchored: false}
            - {action: release, member: J1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 1, kind: bolted_diagonal, anchored: true, position: other}
            - {action: release, member: J1}
      - undetermined:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 1, kind: bolted_diagonal}
            - {action: release, member: J1}
      - fail:
          erection: {engineered_method: true}
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}
      - not_applicable:
          span: 35 ft
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}

  - id: one-worker-with-midspan-row
    clause: 1926.757(d)(1)(iii)
    title: A slender joist carries one worker until it is fully bridged
    fault: Too many workers aboard
    same_as: sji-100-2020/red-span-workers
    when: event.action == "board" and needs_midspan_row
    require: site.workers <= 1 or all_bridging_in
    message: >-
      {site.workers} workers are on the joist, with {rows_in_place} of its {rows_to_install}
      rows anchored
    needs: one worker at most, or all bridging anchored
    fix: Keep to one worker until every row is installed and anchored.
    given: {designation: 22K6, span: 36 ft, bridging: {top_rows: 3, bottom_rows: 3}}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: board, member: J1, workers: 1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 2, kind: bolted_diagonal, anchored: true}
            - {action: board, member: J1, workers: 1}
            - {action: board, member: J1, workers: 1}
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 3, kind: bolted_diagonal, anchored: true}
            - {action: board, member: J1, workers: 2}
      - not_applicable: {events: [{action: set, member: J1}]}
      - not_applicable:
          span: 35 ft
          events:
            - {action: set, member: J1}
            - {action: board, member: J1, workers: 2}
