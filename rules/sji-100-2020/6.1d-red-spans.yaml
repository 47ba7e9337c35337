topic: erection
for: event
rules:
  - id: red-span-row
    clause: 6.1(d)(1)
    for: member
    title: In the red area, the row nearest midspan is bolted diagonal
    fault: No bolted diagonal row
    same_as: sji-100-2020/erection-bridging
    when: red_span
    require: bridging.bolted_diagonal_rows >= 1
    fix: Make the row nearest midspan bolted diagonal bridging.
    given: {designation: 22K6, span: 36 ft, bridging: {top_rows: 3, bottom_rows: 3}}
    examples:
      - pass: {bridging: {bolted_diagonal_rows: 1}}
      - fail: {bridging: {bolted_diagonal_rows: 0}}
      - not_applicable: {span: 35 ft}

  - id: red-span-release
    clause: 6.1(d)(2)
    title: The midspan row is anchored before the cables come off
    fault: Released before erection bridging
    when: event.action == "release" and red_span
    require: site.midspan_rows >= 1 or recorded(erection.engineered_method)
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
      - pass:
          erection: {engineered_method: true}
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}
      - not_applicable:
          span: 35 ft
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}

  - id: red-span-workers
    clause: 6.1(d)(3)
    title: A joist in the red area carries one worker until it is fully bridged
    fault: Too many workers aboard
    when: event.action == "board" and red_span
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
