topic: erection
for: event
rules:
  - id: column-joist-bolted-before-release
    clause: 1926.757(a)(1)(iii)
    title: A column joist is bolted at both ends before the cables come off
    fault: Released before both seats were bolted
    same_as: sji-100-2020/column-seats-attached
    when: event.action == "release" and steadies_column
    require: site.bolted_ends >= 2
    message: the cables come off a column joist with {site.bolted_ends} of its 2 ends bolted
    needs: both ends bolted
    fix: First bolt both seats.
    given: {designation: 22K6, span: 30 ft, bridging: {top_rows: 2, bottom_rows: 2}, at_column: true}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: release, member: J1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: one}
            - {action: release, member: J1}
      - not_applicable:
          at_column: false
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}

  - id: column-joist-held-before-release
    clause: 1926.757(a)(1)(iii)
    title: A column joist's bottom chord is held before the cables come off
    fault: Bottom chord not stabilized
    same_as: sji-100-2020/stabilizer-engaged
    when: event.action == "release" and steadies_column
    require: site.stabilized
    message: the cables come off before the stabilizer plates hold the bottom chord
    needs: the bottom chord on its stabilizer plates
    fix: First bring both ends of the bottom chord onto their stabilizer plates.
    given: {designation: 22K6, span: 30 ft, bridging: {top_rows: 2, bottom_rows: 2}, at_column: true}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both, stabilized: true}
            - {action: release, member: J1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both, stabilized: false}
            - {action: release, member: J1}
      - undetermined:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: release, member: J1}
      - not_applicable:
          at_column: false
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}

  - id: near-column-joist-bolted-before-release
    clause: 1926.757(a)(2)
    title: >-
      A joist that stands in for a column joist is bolted at both ends before the cables come off
    fault: Released before both seats were bolted
    when: event.action == "release" and erection.near_column
    require: site.bolted_ends >= 2
    message: the cables come off with {site.bolted_ends} of its 2 ends bolted
    needs: both ends bolted
    fix: First bolt both seats.
    given: {designation: 22K6, span: 30 ft, bridging: {top_rows: 2, bottom_rows: 2}, erection: {near_column: true}}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: release, member: J1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: one}
            - {action: release, member: J1}
      - not_applicable:
          erection: {near_column: false}
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}

  - id: near-column-joist-stable-before-release
    clause: 1926.757(a)(2)
    title: A joist that stands in for a column joist is stabilized before the cables come off
    fault: Released before it was stabilized
    when: event.action == "release" and erection.near_column
    require: site.stabilized
    message: the cables come off before the joist is stabilized
    needs: the joist stabilized
    fix: First engage the means of stabilizing it that the erection drawings show.
    given: {designation: 22K6, span: 30 ft, erection: {near_column: true}}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both, stabilized: true}
            - {action: release, member: J1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both, stabilized: false}
            - {action: release, member: J1}
      - not_applicable:
          erection: {near_column: false}
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}

  - id: set-in-tandem
    clause: 1926.757(a)(4)
    title: A joist over 60 ft at or near a column goes up with another
    fault: Column joist set alone
    when: >-
      event.action == "set" and not site.set_again and bridged and over_60_ft
      and (at_column or erection.near_column) and not recorded(erection.engineered_method)
    require: site.joists_in_lift >= 2
    message: a joist of {joist_span} at or near a column is set alone
    fix: Bridge it to its neighbour, set the two together, and state erection.tandem.
    given: {designation: 40LH10, span: 70 ft, at_column: true, erection: {tandem: true}}
    examples:
      - pass: {events: [{action: set, member: J1, pieces: [1, 2]}]}
      - fail: {events: [{action: set, member: J1}]}
      - not_applicable: {events: [{action: stage, member: J1}]}
      - not_applicable: {span: 60 ft, events: [{action: set, member: J1}]}
      - not_applicable: {erection: {engineered_method: true}, events: [{action: set, member: J1}]}

  # The neighbour that is set with a column joist needs its bridging too.
  - id: tandem-bridged-before-release
    clause: 1926.757(a)(4)
    title: Joists set in tandem have all their bridging before the cables come off
    fault: Pair released before it was bridged
    when: >-
      event.action == "release" and bridged and over_60_ft and (site.lifted_with_column_joist
      or ((at_column or erection.near_column) and not recorded(erection.engineered_method)))
    # The paragraph asks that it be installed; (d) says which rows are anchored by then.
    require: all_bridging_in or site.bolted_rows_installed >= rows_to_install
    message: the cables come off with {rows_in_place} of the {rows_to_install} rows anchored
    needs: all bridging installed
    fix: Set the pair with all its bridging installed.
    given: {designation: 40LH10, span: 70 ft, bridging: {top_rows: 3, bottom_rows: 3}, at_column: true}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 3, kind: bolted_diagonal, anchored: true}
            - {action: release, member: J1}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 2, kind: bolted_diagonal, anchored: true}
            - {action: release, member: J1}
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 3, kind: bolted_diagonal, anchored: false}
            - {action: release, member: J1}
      - not_applicable:
          erection: {engineered_method: true}
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}
      - not_applicable:
          at_column: false
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}

  - id: support-stable
    clause: 1926.757(a)(5)
    title: A support is stable before joists go on it
    fault: Set on an unstable support
    when: site.goes_on_a_member
    require: site.support_stable
    message: this goes on {site.support} before that is set, attached at both ends and stabilized
    needs: its support attached at both ends and stabilized
    fix: First attach both ends of {site.support}, and bring its bottom chord onto any stabilizer plates.
    given:
      designation: 22K6
      ends: {bears_on: G1}
      members: [{mark: G1, designation: 48G8N8.8K, quantity: 1}]
    examples:
      - pass:
          events:
            - {action: set, member: G1}
            - {action: attach, member: G1, ends: both}
            - {action: set, member: J1}
      - fail:
          events:
            - {action: set, member: G1}
            - {action: attach, member: G1, ends: one}
            - {action: set, member: J1}
      - not_applicable: {events: [{action: set, member: G1}]}

  - id: support-stays-stable
    clause: 1926.757(a)(5)
    title: A support is not cut loose while joists are on it
    fault: Support cut loose under joists
    when: site.support_loosened
    require: not site.loosened_under_joists
    message: this support is cut loose with joists on it
    needs: no joist on it
    fix: Keep both ends attached and stabilized, or first take the joists off.
    given:
      designation: 22K6
      ends: {bears_on: G1}
      members: [{mark: G1, designation: 48G8N8.8K, quantity: 1}]
    examples:
      - pass:
          events:
            - {action: set, member: G1}
            - {action: attach, member: G1, ends: both}
            - {action: detach, member: G1, ends: one}
      - fail:
          events:
            - {action: set, member: G1}
            - {action: attach, member: G1, ends: both}
            - {action: set, member: J1}
            - {action: detach, member: G1, ends: one}
      - not_applicable: {events: [{action: set, member: G1}]}

  - id: landed-joists-secured
    clause: 1926.757(a)(6)
    title: Joists that are landed on the structure are secured until they are spread
    fault: Landed joists not secured
    when: event.action == "stage"
    require: event.secured
    message: the joists lie on the structure, free to move
    needs: the joists secured against moving
    fix: Tie or block the joists as they land.
    given: {designation: 22K6}
    examples:
      - pass: {events: [{action: stage, member: J1, secured: true}]}
      - fail: {events: [{action: stage, member: J1, secured: false}]}
      - undetermined: {events: [{action: stage, member: J1}]}
      - not_applicable: {events: [{action: set, member: J1}]}

  - id: alteration-approved
    clause: 1926.757(a)(7)
    title: A change that affects a member's strength has the engineer of record's approval
    fault: Altered without approval
    when: event.action == "alter"
    require: recorded(event.approved)
    message: the piece is altered, and no approval is recorded
    fix: Get the approval of the project's structural engineer of record, and state approved.
    given: {designation: 22K6}
    examples:
      - pass: {events: [{action: alter, member: J1, approved: true}]}
      - fail: {events: [{action: alter, member: J1}]}
      - not_applicable: {events: [{action: set, member: J1}]}

  - id: bolted-during-erection
    clause: 1926.757(a)(8)
    title: In a bay of 40 ft or more, a seat is bolted before it is welded
    fault: Welded where it must be bolted
    when: >-
      event.action == "attach" and stated(event.fastening) and event.fastening == "welded"
      and series != "girder" and in_long_bay and not in_a_panel
      and not recorded(erection.bolting_impractical)
    require: site.bolted_ends + ends_on_walls >= site.ends_attached
    message: a seat on steel is welded with no bolts in it, in a bay of 40 ft or more
    fix: Bolt the seat first.
    given: {designation: 24K7, span: 40 ft, ends: {support: steel}}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both, fastening: bolted}
            - {action: attach, member: J1, ends: both, fastening: welded}
      - fail: {events: [{action: set, member: J1}, {action: attach, member: J1, ends: one, fastening: welded}]}
      - not_applicable: {events: [{action: set, member: J1}, {action: attach, member: J1, ends: one}]}

  - id: fall-arrest-anchorage
    clause: 1926.757(a)(9)
    title: Nobody ties off to a joist without a qualified person's written approval
    fault: Tied off without approval
    same_as: sji-100-2020/fall-arrest-anchorage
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

  # A row that is anchored has its terminus point.
  - id: terminus-before-bridging
    clause: 1926.757(a)(10)
    title: A terminus point is in place before bridging goes in
    fault: Bridging has no terminus point
    same_as: sji-100-2020/terminus-before-bridging
    when: event.action == "bridge" and not site.on_the_ground
    require: event.terminus if stated(event.terminus) else recorded(event.anchored) or event.terminus
    message: bridging goes in before it has a terminus point
    needs: a terminus point
    fix: >-
      First establish a terminus point: a wall, a beam or a braced pair of joists.
    given: {designation: 22K6, span: 30 ft, bridging: {top_rows: 2, bottom_rows: 2}}
    examples:
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, rows: 1, kind: horizontal, anchored: true}
      - pass:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, anchored: false, terminus: true}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, anchored: false, terminus: false}
      - undetermined:
          events:
            - {action: set, member: J1}
            - {action: bridge, member: J1, anchored: false}
      - not_applicable:
          events:
            - {action: set, member: J1}
            - {action: release, member: J1}
