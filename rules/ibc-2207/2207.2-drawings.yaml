clause: "2207.2"
topic: documents
rules:
  - id: designation-shown
    title: The drawings give the member's SJI designation
    fault: No designation shown
    require: stated(designation) or unknown("no designation was found for it")
    needs: its SJI designation
    examples:
      - pass: {designation: 22K6}
      - undetermined: {span: 30 ft}

  # An SP designation says nothing of the loads, so the manufacturer has only the diagram.
  - id: special-joist-loads-shown
    clause: 2207.2(1)
    title: The drawings show the loads that make a joist special
    fault: Special loads not shown
    when: form == "special"
    require: loads.load_diagram
    message: it is a special member, and the plan says that it has no load diagram
    needs: a load diagram
    fix: Draw its load diagram, or give it a standard or a load/load designation.
    examples:
      - pass: {designation: 24K6SP, loads: {load_diagram: true}}
      - fail: {designation: 24K6SP, loads: {load_diagram: false}}
      - undetermined: {designation: 24K6SP}
      - not_applicable: {designation: 24K6}

  - id: concentrated-load-shown
    clause: 2207.2(1)
    for: point
    title: The drawings give the size of a concentrated load
    fault: Concentrated load not shown
    require: stated(point.load) or unknown("a concentrated load has no size")
    needs: the size of each concentrated load
    given: {designation: 22K6}
    examples:
      - pass: {loads: {point: [{load: 900 lb}]}}
      - undetermined: {loads: {point: [{at: 10 ft}]}}

  - id: extended-end-shown
    clause: 2207.2(2)
    for: extension
    title: The drawings give the length of an extended end
    fault: Extended end not shown
    require: stated(extension.length) or unknown("an extension has no length")
    needs: the length of each extension
    given: {designation: 22K6}
    examples:
      - pass: {extensions: [{type: R3, length: 3 ft}]}
      - undetermined: {extensions: [{type: R3}]}
