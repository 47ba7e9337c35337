topic: erection
for: event
rules:
  - id: fall-arrest-anchorage
    clause: "6.5"
    title: Nobody ties off to a joist without a qualified person's written approval
    fault: Tied off without approval
    when: event.action == "board" and event.tied_off
    require: recorded(erection.anchorage_approved)
    message: a worker ties off to it, and no approval is recorded
    fix: >-
      Tie off elsewhere, or get a qualified person's written approval and state
      erection.anchorage_approved.
    given: {designation: 22K6, span: 30 ft, bridging: {top_rows: 2, bottom_rows: 2}}
    examples:
      - pass:
          erection: {anchorage_approved: true}
          events:
            - {action: set, member: J1}
            - {action: board, member: J1, tied_off: true}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: board, member: J1, tied_off: true}
      - not_applicable:
          events:
            - {action: set, member: J1}
            - {action: board, member: J1, workers: 1}
