# A log that says nothing of these leaves them for review.
topic: erection
for: event
given: {designation: 22K6, span: 30 ft}
rules:
  - id: terminus-before-bridging
    clause: 6.1(g)
    title: Bridging runs to a terminus point, permanent or temporary
    fault: Bridging has no terminus point
    when: stated(event.terminus) and not site.on_the_ground
    require: event.terminus
    message: bridging goes in before it has a terminus point
    fix: "First establish a terminus point: a wall, a beam or a braced pair of joists."
    examples:
      - pass: {events: [{action: set, member: J1}, {action: bridge, member: J1, terminus: true}]}
      - fail: {events: [{action: set, member: J1}, {action: bridge, member: J1, terminus: false}]}
      - not_applicable: {events: [{action: set, member: J1}, {action: bridge, member: J1}]}

  - id: hoisted-at-panel-points
    clause: "6.4"
    title: Hoisting cables go on at panel points
    fault: Hoisted between panel points
    when: stated(event.at_panel_points)
    require: event.at_panel_points
    message: the cables are not at panel points
    fix: Move the cables to panel points, and look for damage to the chord.
    examples:
      - pass: {events: [{action: set, member: J1, at_panel_points: true}]}
      - fail: {events: [{action: set, member: J1, at_panel_points: false}]}
      - not_applicable: {events: [{action: set, member: J1}]}
