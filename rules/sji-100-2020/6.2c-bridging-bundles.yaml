clause: 6.2(c)
topic: erection
for: landing
when: landing.kind == "bridging"
given: {designation: 22K6, span: 30 ft}
rules:
  - id: bridging-bundle-weight
    title: A bundle of bridging weighs 1,000 lb at most
    fault: Bridging bundle too heavy
    require: landing.weight <= 1000 lb (454 kg)
    fix: Split the bundle.
    examples:
      - pass: {landings: [{id: L1, kind: bridging, weight: 1000 lb}]}
      - fail: {landings: [{id: L1, kind: bridging, weight: 1000.5 lb}]}
      - pass: {landings: [{id: L1, kind: bridging, weight: 454 kg}]}
      - fail: {landings: [{id: L1, kind: bridging, weight: 454.1 kg}]}
      - undetermined: {landings: [{id: L1, kind: bridging}]}
      - not_applicable: {landings: [{id: L1, kind: deck, weight: 2000 lb}]}

  - id: bridging-bundle-joists
    title: A bundle of bridging rests on three joists or more
    fault: Bridging bundle on too few joists
    require: landing.joists >= 3
    message: the bundle rests on {landing.joists} of the 3 joists that it needs
    fix: Lay the bundle across at least three joists.
    examples:
      - pass: {landings: [{id: L1, kind: bridging, joists: 3}]}
      - fail: {landings: [{id: L1, kind: bridging, joists: 2}]}

  - id: bridging-bundle-ends
    title: The joists under a bundle of bridging are secured at one end
    fault: Bridging bundle on loose joists
    require: site.ends_attached >= 1 and landing.at_attached_end
    message: a joist under the bundle is not attached at the end where it lies
    needs: one end attached
    fix: First attach that end of each joist under it.
    examples:
      - pass: {landings: [{id: L1, kind: bridging, ends_attached: one}]}
      - fail: {landings: [{id: L1, kind: bridging, ends_attached: none}]}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, end: north}
            - {action: land, member: J1, kind: bridging, end: south}

  - id: bridging-bundle-edge
    title: A bundle of bridging lies within 1 ft of the secured end
    fault: Bridging bundle too far in
    require: landing.edge_distance <= 1 ft (0.30 m)
    fix: Move the bundle toward the secured end.
    examples:
      - pass: {landings: [{id: L1, kind: bridging, edge_distance: 12 in}]}
      - fail: {landings: [{id: L1, kind: bridging, edge_distance: 12.1 in}]}
      - pass: {landings: [{id: L1, kind: bridging, edge_distance: 300 mm}]}
      - fail: {landings: [{id: L1, kind: bridging, edge_distance: 305.1 mm}]}
