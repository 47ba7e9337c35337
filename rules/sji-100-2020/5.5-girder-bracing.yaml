topic: bridging
rules:
  - id: girder-ends-restrained
    clause: 5.5(a)
    title: A Joist Girder's bottom chord is restrained at its ends
    fault: Bottom chord not restrained
    when: series == "girder"
    require: >-
      erection.stabilizer_plate if at_column
      else bridging.ends_restrained or recorded(erection.stabilizer_plate)
    needs: the bottom chord held at both ends, by a stabilizer plate at a column
    message: the bottom chord has no stabilizer plate at a column, or no restraint at an end
    fix: Hold both ends of the bottom chord against lateral movement, by a stabilizer plate at a column.
    given: {designation: 48G8N8.8K}
    examples:
      - pass: {bridging: {ends_restrained: true}}
      - fail: {bridging: {ends_restrained: false}}
      - pass: {erection: {stabilizer_plate: true}}
      - pass: {at_column: true, erection: {stabilizer_plate: true}}
      - fail: {at_column: true, erection: {stabilizer_plate: false}, bridging: {ends_restrained: true}}
      - not_applicable: {designation: 22K6}

  - id: girder-loaded-after-joists
    clause: 5.5(b)
    for: event
    title: Nothing else lands on a Joist Girder until its joists are attached to it
    fault: Girder loaded too early
    topic: erection
    when: series == "girder" and event.action == "land"
    require: site.joists_attached
    needs: the joists that bear on it attached
    message: the load lands before the joists that bear on this girder are attached
    fix: First set the joists and attach them to the girder.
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
      - fail:
          members: [{mark: J2, designation: 22K6, quantity: 2, ends: {bears_on: J1}}]
          events:
            - {action: set, member: J1}
            - {action: set, member: J2}
            - {action: attach, member: J2, ends: both}
            - {action: land, member: J1, kind: other}
      - undetermined:
          quantity: 2
          members: [{mark: J2, designation: 22K6, quantity: 2, ends: {bears_on: J1}}]
          events:
            - {action: set, member: J1}
            - {action: set, member: J2}
            - {action: attach, member: J2, ends: both}
            - {action: land, member: J1, kind: other}
      - fail:
          quantity: 2
          events:
            - {action: set, member: J1}
            - {action: set, member: J2}
            - {action: land, member: J1, kind: other}
      - undetermined: {events: [{action: set, member: J1}, {action: land, member: J1, kind: other}]}
      - not_applicable:
          designation: 32LH09
          events:
            - {action: set, member: J1}
            - {action: set, member: J2}
            - {action: land, member: J1, kind: other}
