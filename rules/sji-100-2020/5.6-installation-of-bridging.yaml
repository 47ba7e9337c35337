clause: "5.6"
topic: bridging
rules:
  - id: bridging-anchored
    title: Bridging is anchored where it ends at a wall or a beam
    fault: Bridging not anchored
    when: is_bridged
    require: bridging.anchored
    needs: every row anchored
    message: the bridging is not anchored
    fix: Anchor each row, at both chords, to the wall or the beam where it ends.
    given: {designation: 22K6}
    examples:
      - pass: {bridging: {anchored: true}}
      - fail: {bridging: {anchored: false}}
      - not_applicable: {designation: 48G8N8.8K}
