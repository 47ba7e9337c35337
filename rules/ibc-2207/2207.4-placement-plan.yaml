clause: "2207.4"
topic: documents
define:
  takes_bridging: series not in ("girder", "substitute")
  names_its_load: form == "load_load" or (series == "girder" and form == "standard")
  lists_its_loads: >-
    stated(loads.dead) and (stated(loads.live) or stated(loads.roof_live) or stated(loads.snow))
given: {designation: 22K6}
rules:
  - id: design-loads-listed
    clause: 2207.4(1)
    title: The plan lists the loads that the member was designed for
    fault: Design loads not listed
    require: >-
      names_its_load or lists_its_loads or stated(loads.moment) or recorded(loads.load_diagram)
      or unknown("no design loads were found for it")
    needs: its dead load, and its live or snow load
    examples:
      - pass: {loads: {dead: 20 psf, live: 30 psf}}
      - pass: {loads: {dead: 20 psf, roof_live: 20 psf}}
      - pass: {loads: {dead: 20 psf, snow: 30 psf}}
      - pass: {designation: 24K300/175}
      - pass: {designation: 48G8N8.8K}
      - pass: {designation: 22KCS3, loads: {moment: 625 in-kip}}
      - pass: {designation: 24K6SP, loads: {load_diagram: true}}
      - undetermined: {loads: {dead: 20 psf}}
      - undetermined: {loads: {live: 30 psf}}
      - undetermined: {designation: 48G8NSP}

  - id: support-connection-shown
    clause: 2207.4(3)
    for: end
    title: The plan shows the connection at each support
    fault: No connection shown
    require: end.weld_count > 0 or end.bolt_count > 0 or recorded(end.engineered_attachment)
    message: the plan shows this end with neither welds nor bolts
    needs: the welds or the bolts at each end
    fix: Show the welds or the bolts that attach the seat.
    examples:
      - pass: {ends: {welds: {count: 1}}}
      - pass: {ends: {bolts: {count: 1}}}
      - pass: {ends: {engineered_attachment: true}}
      - fail: {ends: {welds: {count: 0}, bolts: {count: 0}}}
      - undetermined: {}

  - id: bridging-rows-shown
    clause: 2207.4(5)
    title: The plan shows where the bridging goes
    fault: No bridging shown
    when: takes_bridging
    require: bridging.top_rows > 0
    message: the plan shows no row of bridging
    needs: the rows of bridging
    fix: Show each row of bridging.
    examples:
      - pass: {bridging: {top_rows: 1}}
      - fail: {bridging: {top_rows: 0}}
      - undetermined: {}
      - not_applicable: {designation: 48G8N8.8K}
      - not_applicable: {designation: 2.5K2}

  - id: bridging-size-shown
    clause: 2207.4(5)
    title: The plan gives the size of the bridging
    fault: Bridging size not shown
    when: takes_bridging
    require: >-
      stated(bridging.horizontal_size) or stated(bridging.diagonal_size)
      or stated(bridging.horizontal_r) or stated(bridging.diagonal_r)
      or unknown("no size of bridging was found; state bridging.horizontal_size or diagonal_size")
    needs: the size of the bridging
    examples:
      - pass: {bridging: {horizontal_size: L1x1x7/64}}
      - pass: {bridging: {diagonal_size: L1x1x7/64}}
      - pass: {bridging: {horizontal_r: 0.25 in}}
      - pass: {bridging: {diagonal_r: 0.25 in}}
      - undetermined: {bridging: {top_rows: 2}}
      - not_applicable: {designation: 48G8N8.8K}

  - id: bridging-connection-shown
    clause: 2207.4(5)
    title: The plan shows how the bridging is connected
    fault: Bridging connection not shown
    when: takes_bridging
    require: >-
      stated(bridging.weld.size) or stated(bridging.bolt_diameter)
      or stated(bridging.connection_capacity)
      or unknown("no connection of the bridging was found; state bridging.weld or bolt_diameter")
    needs: the bridging's welds or bolts
    examples:
      - pass: {bridging: {weld: {size: 1/8 in}}}
      - pass: {bridging: {bolt_diameter: 3/8 in}}
      - pass: {bridging: {connection_capacity: 700 lb}}
      - undetermined: {bridging: {top_rows: 2}}
      - not_applicable: {designation: 48G8N8.8K}
