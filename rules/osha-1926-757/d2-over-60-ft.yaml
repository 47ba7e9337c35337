topic: erection
for: event
rules:
  - id: rows-installed-bolted-to-100-ft
    clause: 1926.757(d)(2)(i)
    title: Over 60 ft, the rows that go in are bolted diagonal
    fault: Wrong kind of row installed
    same_as: sji-100-2020/blue-span-rows-installed
    when: event.action == "bridge" and needs_third_point_rows
    require: row_may_go_in
    message: a {event.kind} row goes in where a bolted diagonal row is due
    needs: bolted diagonal rows
    fix: Install bolted diagonal bridging.
    given: {designation: 40LH10, span: 70 ft, bridging: {top_rows: 3, bottom_rows: 3}}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 1, kind: bolted_diagonal, anchored: true}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 2, kind: bolted_diagonal, anchored: true}
            - {action: bridge, member: J1, rows: 1, kind: horizontal, anchored: true}
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 3, kind: bolted_diagonal, anchored: true}
            - {action: bridge, member: J1, rows: 1, kind: horizontal, anchored: true}
      - not_applicable:
          span: 60 ft
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 1, kind: horizontal, anchored: true}
      - pass:
          bridging: {bolted_horizontal: true}
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 1, kind: bolted_diagonal, anchored: true}
            - {action: bridge, member: J1, rows: 1, kind: horizontal, anchored: true}
      - fail:
          bridging: {bolted_horizontal: true}
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 1, kind: horizontal, anchored: true}
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 1, kind: bolted_diagonal, anchored: false}
            - {action: bridge, member: J1, rows: 0, anchored: true}

  - id: third-point-rows-before-release
    clause: 1926.757(d)(2)(iii)
    title: The two third point rows are anchored before the cables come off
    fault: Released before erection bridging
    same_as: sji-100-2020/blue-span-release
    when: event.action == "release" and needs_third_point_rows
    require: site.third_point_rows >= 2
    message: >-
      the cables come off with {site.third_point_rows} of the 2 bolted diagonal rows at the third
      points anchored
    needs: two bolted diagonal rows anchored
    fix: First install and anchor the two bolted diagonal rows nearest the third points.
    given: {designation: 40LH10, span: 70 ft, bridging: {top_rows: 3, bottom_rows: 3}}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 2, kind: bolted_diagonal, anchored: true}
            - {action: release, member: J1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 1, kind: bolted_diagonal, anchored: true, position: third_point}
            - {action: bridge, member: J1, rows: 1, kind: bolted_diagonal, anchored: true, position: midspan}
            - {action: release, member: J1}
      - not_applicable:
          span: 60 ft
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}

  - id: two-workers-to-100-ft
    clause: 1926.757(d)(2)(iv)
    title: A joist over 60 ft carries two workers until it is fully bridged
    fault: Too many workers aboard
    same_as: sji-100-2020/blue-span-workers
    when: event.action == "board" and needs_third_point_rows
    require: site.workers <= 2 or all_bridging_in
    message: >-
      {site.workers} workers are on the joist, with {rows_in_place} of its {rows_to_install}
      rows anchored
    needs: two workers at most, or all bridging anchored
    fix: Keep to two workers until every row is installed and anchored.
    given: {designation: 40LH10, span: 70 ft, bridging: {top_rows: 3, bottom_rows: 3}}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: board, member: J1, workers: 2}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 2, kind: bolted_diagonal, anchored: true}
            - {action: board, member: J1, workers: 2}
            - {action: board, member: J1, workers: 1}
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 3, kind: bolted_diagonal, anchored: true}
            - {action: board, member: J1, workers: 3}
      - not_applicable: {events: [{action: set, member: J1}]}
      - not_applicable:
          span: 60 ft
          events:
            - {action: set, member: J1}
            - {action: board, member: J1, workers: 3}
