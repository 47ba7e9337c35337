topic: erection
for: event
rules:
  - id: gray-span-rows
    clause: 6.1(f)(1)
    for: member
    title: In the gray area, every row is bolted diagonal
    fault: Rows not all bolted diagonal
    same_as: sji-100-2020/long-span-bridging
    when: gray_span
    require: bridging.bolted_diagonal_rows >= rows_across
    fix: Make every row bolted diagonal bridging.
    given: {designation: 72DLH16, span: 120 ft, bridging: {top_rows: 5, bottom_rows: 5}}
    examples:
      - pass: {bridging: {bolted_diagonal_rows: 5}}
      - fail: {bridging: {bolted_diagonal_rows: 4}}
      - fail: {span: 100 ft 1 in, bridging: {bolted_diagonal_rows: 4}}
      - not_applicable: {span: 100 ft}

  - id: gray-span-rows-installed
    clause: 6.1(f)(1)
    title: Over 60 ft, the rows that go in are bolted diagonal
    fault: Wrong kind of row installed
    when: event.action == "bridge" and gray_span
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

  - id: gray-span-release
    clause: 6.1(f)(2)
    title: Over 100 ft, all bridging is anchored before the cables come off
    fault: Released before all bridging
    when: event.action == "release" and gray_span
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

  - id: gray-span-workers
    clause: 6.1(f)(3)
    title: A joist in the gray area carries two workers until it is fully bridged
    fault: Too many workers aboard
    when: event.action == "board" and gray_span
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
