# A plan file need not hold all that the drawings show, so a gap here is undetermined, not a violation.
topic: documents
define:
  # True once the plan gives it; until then the finding asks for that key.
  shown(value): stated(value) or value > 0
given: {designation: 22K6, span: 30 ft}
rules:
  - id: point-load-shown
    clause: "5.1"
    title: The plans give the size and place of each point load
    fault: Point load not shown
    for: point
    # A KCS joist is made so that its loads need not be placed.
    require: shown(point.load) and (series == "KCS" or point.at <= span)
    needs: its size, and a place on the span
    fix: Correct the load's place; it is measured from the left end.
    examples:
      - pass: {loads: {point: [{load: 500 lb, at: 30 ft}]}}
      - fail: {loads: {point: [{load: 500 lb, at: 30 ft 1 in}]}}
      - undetermined: {loads: {point: [{load: 500 lb}]}}
      - undetermined: {loads: {point: [{at: 10 ft}]}}
      - pass: {designation: 22KCS3, loads: {point: [{load: 500 lb}]}}

  - id: extension-shown
    clause: "5.1"
    title: The plans give the place and length of each extended end
    fault: Extension not shown
    for: extension
    require: shown(extension.length) and (stated(extension.end) or extension.end == "both")
    needs: its length, and which end it is on
    examples:
      - pass: {extensions: [{length: 3 ft, end: left}]}
      - undetermined: {extensions: [{length: 3 ft}]}
      - undetermined: {extensions: [{end: left}]}

  # A girder takes its load from the joists that name it.
  - id: live-load-shown
    clause: "6.1"
    title: The buyer's plans give the live load
    fault: Live load not shown
    when: not (series == "girder" and carries_joists)
    require: stated(loads.live) or stated(loads.live_moment) or live_load > 0
    needs: the live load
    examples:
      - pass: {loads: {live: 30 psf}}
      - undetermined: {loads: {dead: 100 plf}}
      - not_applicable: {designation: 48G8N8.8K, members: [{mark: J2, designation: 2.5K2, ends: {bears_on: J1}}]}

  - id: material-shown
    clause: "6.2"
    title: The seller's plans give each mark's type, number and spacing
    fault: Material not shown
    require: shown(depth) and shown(quantity) and (series == "girder" or shown(spacing))
    needs: the designation, the quantity and the joist spacing
    examples:
      - pass: {quantity: 4, spacing: 5 ft}
      - pass: {designation: 48G8N8.8K, quantity: 1}
      - undetermined: {quantity: 4}
      - undetermined: {spacing: 5 ft}

  - id: anchorage-shown
    clause: "6.2"
    title: The seller's plans give each end's anchorage
    fault: Anchorage not shown
    for: end
    require: end.weld_count > 0 or end.bolt_count > 0
    needs: its welds or bolts
    message: the end has neither welds nor bolts
    fix: Show the welds or the bolts that anchor the end.
    examples:
      - pass: {ends: {welds: {count: 1}}}
      - pass: {ends: {bolts: {count: 1}}}
      - fail: {ends: {welds: {count: 0}}}
      - undetermined: {ends: {support: steel}}
