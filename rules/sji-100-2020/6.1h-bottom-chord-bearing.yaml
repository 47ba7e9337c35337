topic: erection
for: event
rules:
  - id: bottom-bearing-release
    clause: 6.1(h)
    title: A bottom chord bearing joist is bridged at its supports before the cables come off
    fault: Released before the ends were braced
    when: event.action == "release" and is_bridged and bearing_chord == "bottom"
    require: one_at_each_support(site.support_rows)
    message: the cables come off before a diagonal row is anchored near each support
    needs: a diagonal row anchored near each support
    fix: First install and anchor a diagonal row near each support.
    given: {designation: 22K6, span: 36 ft, bridging: {top_rows: 3, bottom_rows: 3}, bearing_chord: bottom}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 2, kind: bolted_diagonal, anchored: true, position: support}
            - {action: release, member: J1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 1, kind: bolted_diagonal, anchored: true, position: support}
            - {action: release, member: J1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 1, kind: bolted_diagonal, anchored: true, position: midspan}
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
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 2, kind: bolted_diagonal, anchored: true, position: support}
            - {action: bridge, member: J1, rows: 1, kind: bolted_diagonal, anchored: true}
            - {action: release, member: J1}
      - not_applicable:
          bearing_chord: top
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 2, kind: welded_diagonal, anchored: true, position: support}
            - {action: release, member: J1}
