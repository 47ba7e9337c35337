clause: "4.4.3"
topic: fabrication
for: component
rules:
  - id: filler-strength
    title: A filler carries 2 % of its member's compression
    fault: Filler too weak
    when: component.construction == "filled_pair" and compression_force > 0
    require: component.fillers.strength >= 2 % * compression_force
    capacity: true
    fix: Use a stronger filler, or more weld on it.
    examples:
      - pass: {components: [{role: top_chord_end, compression: 50 kip, fillers: {strength: 1000 lb}}]}
      - fail: {components: [{role: top_chord_end, compression: 50 kip, fillers: {strength: 999 lb}}]}
      - not_applicable: {components: [{role: top_chord_end, compression: 50 kip}]}
      - not_applicable: {components: [{role: bottom_chord, fillers: {spacing: 24 in}}]}
