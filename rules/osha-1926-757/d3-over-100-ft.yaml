topic: erection
for: event
rules:
  - id: rows-installed-bolted-to-144-ft
    clause: 1926.757(d)(3)(i)
    title: Over 60 ft, the rows that go in are bolted diagonal
    fault: Wrong kind of row installed
    same_as: sji-100-2020/gray-span-rows-installed
    when: event.action == "bridge" and needs_every_row
    require: row_may_go_in
    message: a {event.kind} row goes in where a bolted diagonal row is due
    needs: bolted diagonal rows
    fix: Install bolted diagonal bridging.
    given: {designation: 72DLH16, span: 120 ft, bridging: {top_rows: 5, bottom_rows: 5}}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 1, kind: bolted_diagonal, anchored: true}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 4, kind: bolted_diagonal, anchored: true}
            - {action: bridge, member: J1, rows: 1, kind: horizontal, anchored: true}
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 5, kind: bolted_diagonal, anchored: true}
            - {action: bridge, member: J1, rows: 1, kind: horizontal, anchored: true}
      - not_applicable:
          span: 60 ft
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 1, kind: horizontal, anchored: true}

  - id: all-rows-before-release
    clause: 1926.757(d)(3)(ii)
    title: Over 100 ft, all bridging is anchored before the cables come off
    fault: Released before all bridging
    same_as: sji-100-2020/gray-span-release
    when: event.action == "release" and needs_every_row
    require: all_bridging_in
    message: >-
      the cables come off with {rows_in_place} of the {rows_to_install} rows anchored,
      {site.bolted_rows} of them bolted diagonal
    needs: all bridging anchored
    fix: First install and anchor every row, as bolted diagonal bridging.
    given: {designation: 72DLH16, span: 120 ft, bridging: {top_rows: 5, bottom_rows: 5}}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 5, kind: bolted_diagonal, anchored: true}
            - {action: release, member: J1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 4, kind: bolted_diagonal, anchored: true}
            - {action: release, member: J1}
      - not_applicable:
          span: 100 ft
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}

  - id: two-workers-to-144-ft
    clause: 1926.757(d)(3)(iii)
    title: A joist over 100 ft carries two workers until it is fully bridged
    fault: Too many workers aboard
    same_as: sji-100-2020/gray-span-workers
    when: event.action == "board" and needs_every_row
    require: site.workers <= 2 or all_bridging_in
    message: >-
      {site.workers} workers are on the joist, with {rows_in_place} of its {rows_to_install}
      rows anchored
    needs: two workers at most, or all bridging anchored
    fix: Keep to two workers until every row is installed and anchored.
    given: {designation: 72DLH16, span: 120 ft, bridging: {top_rows: 5, bottom_rows: 5}}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: board, member: J1, workers: 2}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 4, kind: bolted_diagonal, anchored: true}
            - {action: board, member: J1, workers: 2}
            - {action: board, member: J1, workers: 1}
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 5, kind: bolted_diagonal, anchored: true}
            - {action: board, member: J1, workers: 3}
      - not_applicable: {events: [{action: set, member: J1}]}
      - not_applicable:
          span: 100 ft
          events:
            - {action: set, member: J1}
            - {action: board, member: J1, workers: 3}
