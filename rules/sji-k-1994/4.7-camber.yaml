clause: "4.7"
topic: fabrication
given: {designation: 22K6}
rules:
  - id: camber
    title: The joist has no negative camber
    fault: Wrong camber
    scope: fabrication
    when: stated(components)
    # Camber is optional in this edition, and its table only a recommendation.
    require: shop.camber >= 0
    fix: Rebuild the joist straight, or with an upward camber.
    examples:
      - pass: {shop: {camber: 0 in}, components: [{name: W1}]}
      - fail: {shop: {camber: -1/16 in}, components: [{name: W1}]}
      - not_applicable: {shop: {camber: -1 in}}
