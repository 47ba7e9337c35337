clause: 1004.5(a)
topic: bridging
rules:
  - id: girder-ends-restrained
    title: The bottom chord is restrained at its ends
    fault: Bottom chord not restrained
    require: bridging.ends_restrained or recorded(erection.stabilizer_plate)
    needs: the bottom chord held at both ends
    message: the ends of the bottom chord are free to move sideways
    fix: Hold both ends of the bottom chord against lateral movement.
    given: {designation: 48G8N8.8K}
    examples:
      - pass: {bridging: {ends_restrained: true}}
      - pass: {erection: {stabilizer_plate: true}}
      - fail: {bridging: {ends_restrained: false}}

  - id: girder-loaded-after-joists
    clause: 1004.5(b)
    for: event
    title: Nothing else lands on a Joist Girder until its joists are attached to it
    fault: Girder loaded too early
    topic: erection
    when: event.action == "land"
    require: site.joists_attached
    needs: the joists that bear on it attached
    message: the load lands before the joists that bear on this girder are attached
    fix: First set the joists and weld them to the girder.
    given:
      designation: 48G8N8.8K
      quantity: 1
      members: [{mark: J2, designation: 22K6, quantity: 1, ends: {bears_on: J1}}]
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: set, member: J2}
            - {action: attach, member: J2, ends: both}
            - {action: land, member: J1, kind: other}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: set, member: J2}
            - {action: land, member: J1, kind: other}
      - undetermined:
          events:
            - {action: set, member: J1}
            - {action: set, member: J2}
            - {action: attach, member: J2, ends: one}
            - {action: land, member: J1, kind: other}
      - undetermined: {events: [{action: set, member: J1}, {action: land, member: J1, kind: other}]}
      - not_applicable: {events: [{action: set, member: J1}]}
