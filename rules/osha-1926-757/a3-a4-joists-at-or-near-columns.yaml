topic: erection
when: bridged and (at_column or erection.near_column)
given: {designation: 22K6, at_column: true}
rules:
  # A joist short of its span in Table A or B carries one worker unbridged: see (c)(3).
  - id: column-joist-carries-a-worker
    clause: 1926.757(a)(3)
    title: A joist at or near a column carries one worker with no erection bridging
    fault: Column joist unstable under a worker
    when: not over_60_ft
    require: not reaches_table_span or erection.carries_one_worker
    message: at {joist_span} this joist is not stable under one worker until it is bridged
    needs: a joist designed to carry one worker unbridged
    fix: Have the maker design it for one worker, and state erection.carries_one_worker.
    examples:
      - pass: {span: 35 ft 11 in}
      - pass: {span: 36 ft, erection: {carries_one_worker: true}}
      - fail: {span: 36 ft, erection: {carries_one_worker: false}}
      - fail: {span: 36 ft, at_column: false, erection: {near_column: true, carries_one_worker: false}}
      - undetermined: {span: 36 ft}
      - not_applicable: {span: 36 ft, at_column: false}
      - not_applicable: {designation: 48G8N8.8K, span: 40 ft}
      - not_applicable: {designation: 36LH10, span: 60 ft 1 in}

  - id: column-joists-in-tandem
    clause: 1926.757(a)(4)
    title: Joists over 60 ft at or near a column are set in tandem
    fault: Not planned for tandem setting
    when: over_60_ft
    require: erection.tandem or recorded(erection.engineered_method)
    message: a joist of {joist_span} at or near a column is set alone
    needs: setting in tandem, or a qualified person's method
    fix: >-
      Set the joists in pairs with all their bridging, or put a qualified person's method in the
      site erection plan and state erection.engineered_method.
    given: {designation: 36LH10, span: 60 ft 1 in}
    examples:
      - pass: {erection: {tandem: true}}
      - pass: {erection: {engineered_method: true}}
      - fail: {erection: {tandem: false}}
      - undetermined: {}
      - not_applicable: {span: 60 ft}
