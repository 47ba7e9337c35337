# The six conditions on a bundle of deck that lands before the joists are ready for any load.
topic: erection
for: landing
when: landing.kind == "deck" and not ready_for_loads
given: {designation: 22K6, span: 30 ft}
rules:
  - id: early-deck-plan
    clause: 6.2(d)(1)
    title: Deck lands early only on a qualified person's finding
    fault: Deck landed too early
    require: recorded(landing.erection_plan)
    message: the joists are not fully bridged and attached, and no finding is recorded for this deck
    needs: a qualified person's finding in the site erection plan
    fix: >-
      First finish the bridging and attach both ends, or have a qualified person's finding put in
      the site erection plan and state erection_plan.
    examples:
      - pass: {landings: [{id: L1, kind: deck, bridging: one_row, erection_plan: true}]}
      - fail: {landings: [{id: L1, kind: deck, bridging: one_row, erection_plan: false}]}
      - fail: {landings: [{id: L1, kind: deck, bridging: one_row}]}
      - fail: {landings: [{id: L1, kind: deck, bridging: complete, ends_attached: one}]}
      - undetermined: {landings: [{id: L1, kind: deck, ends_attached: both}]}
      - not_applicable: {landings: [{id: L1, kind: deck, bridging: complete, ends_attached: both}]}
      - not_applicable: {landings: [{id: L1, kind: bridging, bridging: none}]}

  - id: early-deck-joists
    clause: 6.2(d)(2)
    title: Deck landed early rests on three joists or more
    fault: Deck on too few joists
    require: landing.joists >= 3
    message: the bundle rests on {landing.joists} of the 3 joists that it needs
    fix: Lay the bundle across at least three joists.
    examples:
      - pass: {landings: [{id: L1, kind: deck, bridging: one_row, joists: 3}]}
      - fail: {landings: [{id: L1, kind: deck, bridging: one_row, joists: 2}]}

  - id: early-deck-ends
    clause: 6.2(d)(3)
    title: The joists under a bundle of deck are attached at both ends
    fault: Deck on joists with loose ends
    require: site.ends_attached >= 2
    message: a joist under the bundle has {site.ends_attached} of its 2 ends attached
    needs: both ends attached
    fix: First attach both ends of each joist under it.
    examples:
      - pass: {landings: [{id: L1, kind: deck, bridging: one_row, ends_attached: both}]}
      - fail: {landings: [{id: L1, kind: deck, bridging: one_row, ends_attached: one}]}

  - id: early-deck-bridging
    clause: 6.2(d)(4)
    title: The joists under a bundle of deck have a row of bridging anchored
    fault: Deck on unbridged joists
    require: site.span_rows >= 1
    message: a joist under the bundle has no row of bridging installed and anchored
    needs: one row of bridging anchored
    fix: First install and anchor a row of bridging.
    examples:
      - pass: {landings: [{id: L1, kind: deck, bridging: one_row}]}
      - fail: {landings: [{id: L1, kind: deck, bridging: none}]}

  # The limit is on all the decking, so a second bundle on the same joists adds to the first.
  - id: early-deck-weight
    clause: 6.2(d)(5)
    title: Deck landed early weighs 4,000 lb at most
    fault: Early deck too heavy
    require: landing.total_weight <= 4000 lb (1816 kg)
    fix: Land less deck on these joists, or first finish the bridging and attach both ends.
    examples:
      - fail:
          events:
            - {action: set, member: J1}
            - {action: land, member: J1, kind: deck, weight: 2000 lb}
            - {action: land, member: J1, kind: deck, weight: 2001 lb}
      - pass: {landings: [{id: L1, kind: deck, bridging: one_row, weight: 4000 lb}]}
      - fail: {landings: [{id: L1, kind: deck, bridging: one_row, weight: 4001 lb}]}
      - pass: {landings: [{id: L1, kind: deck, bridging: one_row, weight: 1816 kg}]}
      - fail: {landings: [{id: L1, kind: deck, bridging: one_row, weight: 1816.5 kg}]}

  - id: early-deck-edge
    clause: 6.2(d)(6)
    title: Deck landed early lies within 1 ft of the bearing
    fault: Load too far from the bearing
    same_as: sji-100-2020/load-near-bearing
    require: landing.edge_distance <= 1 ft (0.30 m)
    fix: Move the bundle toward the joists' end.
    examples:
      - pass: {landings: [{id: L1, kind: deck, bridging: one_row, edge_distance: 12 in}]}
      - fail: {landings: [{id: L1, kind: deck, bridging: one_row, edge_distance: 12.1 in}]}
      - pass: {landings: [{id: L1, kind: deck, bridging: one_row, edge_distance: 300 mm}]}
      - fail: {landings: [{id: L1, kind: deck, bridging: one_row, edge_distance: 305.1 mm}]}
