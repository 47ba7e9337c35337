topic: erection
for: event
rules:
  - id: one-end-before-release
    clause: 1926.757(c)(1)
    title: A joist that needs erection bridging has one end attached before the cables come off
    fault: Released with no end attached
    when: event.action == "release" and needs_midspan_row
    require: site.ends_attached >= 1
    message: the cables come off with no end attached
    needs: one end attached
    fix: First attach one end, on both sides of the seat.
    given: {designation: 22K6, span: 36 ft, bridging: {top_rows: 3, bottom_rows: 3}}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: one}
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

  # The bridging that this paragraph also calls for is cited under (d).
  - id: both-ends-before-release
    clause: 1926.757(c)(2)
    title: Over 60 ft, both ends are attached before the cables come off
    fault: Released with an end loose
    when: event.action == "release" and bridged and over_60_ft
    require: site.ends_attached >= 2
    message: the cables come off with {site.ends_attached} of its 2 ends attached
    needs: both ends attached
    fix: First attach both ends.
    given: {designation: 40LH10, span: 70 ft, bridging: {top_rows: 3, bottom_rows: 3}}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: release, member: J1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: one}
            - {action: release, member: J1}
      - undetermined:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: one}
            - {action: attach, member: J1, ends: one}
            - {action: release, member: J1}
      - not_applicable:
          span: 60 ft
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}

  - id: one-worker-until-bridged
    clause: 1926.757(c)(3)
    title: A short joist carries one worker until it is fully bridged
    fault: Too many workers aboard
    same_as: sji-100-2020/one-worker-until-bridged
    when: event.action == "board" and needs_no_row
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

  # Paragraph (d) lets workers on to put the erection bridging in, while the cables hold the joist.
  - id: nobody-on-a-loose-joist
    clause: 1926.757(c)(4)
    title: Nobody is on a joist that has neither its cables nor its erection bridging
    fault: Worker on an unbridged joist
    when: >-
      event.action in ("board", "release") and needs_erection_bridging and site.released and
      site.workers > 0
    require: >-
      all_bridging_in if over_100_ft
      else site.third_point_rows >= 2 if over_60_ft else site.midspan_rows >= 1
    message: the joist carries a worker with its cables off and its erection bridging not anchored
    needs: its erection bridging anchored
    fix: Keep workers off until the erection bridging is installed and anchored.
    given: {designation: 22K6, span: 36 ft, bridging: {top_rows: 3, bottom_rows: 3}}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 1, kind: bolted_diagonal, anchored: true}
            - {action: release, member: J1}
            - {action: board, member: J1, workers: 1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}
            - {action: board, member: J1, workers: 1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: board, member: J1, workers: 1}
            - {action: release, member: J1}
      - not_applicable:
          events:
            - {action: set, member: J1}
            - {action: board, member: J1, workers: 1}
            - {action: leave, member: J1, workers: 1}
      - not_applicable:
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}
      - not_applicable:
          span: 35 ft
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}
            - {action: board, member: J1, workers: 1}
      - pass:
          designation: 40LH10
          span: 70 ft
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 2, kind: bolted_diagonal, anchored: true}
            - {action: release, member: J1}
            - {action: board, member: J1, workers: 1}
      - fail:
          designation: 40LH10
          span: 70 ft
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 1, kind: bolted_diagonal, anchored: true}
            - {action: release, member: J1}
            - {action: board, member: J1, workers: 1}
      # Over 100 ft every row is erection bridging, wherever it lies.
      - pass:
          designation: 60DLH14
          span: 101 ft
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 3, kind: bolted_diagonal, anchored: true, position: other}
            - {action: release, member: J1}
            - {action: board, member: J1, workers: 1}
      - fail:
          designation: 60DLH14
          span: 101 ft
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 2, kind: bolted_diagonal, anchored: true}
            - {action: release, member: J1}
            - {action: board, member: J1, workers: 1}
