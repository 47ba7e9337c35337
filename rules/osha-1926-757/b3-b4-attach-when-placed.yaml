topic: erection
for: event
given: {designation: 22K6, span: 30 ft, bridging: {top_rows: 2, bottom_rows: 2}}
define:
  in_a_panel: erection.panelized or site.assembled
rules:
  - id: attached-before-next-joist
    clause: 1926.757(b)(3)
    title: Each joist is attached at one end before the next is placed
    fault: Last joist left unattached
    when: previous.exists and not previous.same_lift
    require: previous.ends_attached >= 1
    message: this piece is set while {previous.piece} has no end attached
    fix: First attach one end of {previous.piece}, on both sides of its seat.
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: one}
            - {action: set, member: J1, piece: 2}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: set, member: J1, piece: 2}
            - {action: attach, member: J1, ends: one}
      - not_applicable:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: one}
      - not_applicable:
          erection: {panelized: true}
          events:
            - {action: set, member: J1}
            - {action: set, member: J1, piece: 2}
      - fail:
          erection: {panelized: true}
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}
            - {action: set, member: J1, piece: 2}

  # Letting the joist go, or getting on it, is later than "as soon as it is placed".
  - id: attached-when-placed
    clause: 1926.757(b)(3)
    title: A joist is attached at one end as soon as it is placed
    fault: Joist left unattached
    same_as: sji-100-2020/attached-before-boarding
    when: event.action in ("release", "board") and not in_a_panel
    require: site.ends_attached >= 1
    message: the joist has no end attached at this {event.action}
    fix: First attach one end, on both sides of the seat.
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
      - fail:
          events:
            - {action: set, member: J1}
            - {action: board, member: J1, workers: 1}
      - not_applicable:
          erection: {panelized: true}
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}
      # The log ends with it on the hook.
      - undetermined:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 1, kind: horizontal, anchored: true}

  - id: panel-corners-attached
    clause: 1926.757(b)(4)
    title: A panel is attached at each corner before the cables come off
    fault: Panel released with a corner loose
    when: event.action == "release" and in_a_panel and site.outermost
    require: site.ends_attached >= 2
    message: the cables come off with {site.ends_attached} of this outer joist's 2 ends attached
    needs: both ends attached
    fix: First attach both ends of the panel's two outer joists.
    given: {erection: {panelized: true}}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: set, member: J1, pieces: [2, 3]}
            - {action: attach, member: J1, pieces: [1, 3], ends: both}
            - {action: release, member: J1, pieces: [1, 2, 3]}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: one}
            - {action: release, member: J1}
      - not_applicable:
          erection: {panelized: false}
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}
