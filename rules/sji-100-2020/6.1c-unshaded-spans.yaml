topic: erection
for: event
rules:
  - id: one-worker-until-bridged
    clause: 6.1(c)
    title: A short joist carries one worker until it is fully bridged
    fault: Too many workers aboard
    when: event.action == "board" and is_bridged and not long_span and not red_span
    require: site.workers <= 1 or all_bridging_in
    message: >-
      {site.workers} workers are on the joist, with {rows_in_place} of its {rows_to_install}
      rows anchored
    needs: one worker at most, or all bridging anchored
    fix: Keep to one worker until every row is installed and anchored.
    given: {designation: 22K6, span: 30 ft, bridging: {top_rows: 2, bottom_rows: 2}}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: board, member: J1, workers: 1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 1, kind: bolted_diagonal, anchored: true}
            - {action: board, member: J1, workers: 1}
            - {action: board, member: J1, workers: 1}
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 2, kind: bolted_diagonal, anchored: true}
            - {action: board, member: J1, workers: 2}
      - not_applicable: {events: [{action: set, member: J1}]}
      - not_applicable:
          span: 36 ft
          events:
            - {action: set, member: J1}
            - {action: board, member: J1, workers: 2}
