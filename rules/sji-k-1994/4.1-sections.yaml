# Every stress and slenderness rests on the shop's section and unbraced length, so these are held to
# the size and the bracing that the plan states.
topic: fabrication
for: component
define:
  # Ours, not the standard's: it allows for two figures, and for an angle's rounded corners.
  size_tolerance: 5 %
  # Uplift rows stand at the first panel points, so the other rows share what lies between those.
  bottom_chord_bays: >-
    bridging.bottom_rows + 1 + (max(bridging.uplift_rows - 2, 0) if stated(bridging.uplift_rows) else 0)
  closest_bottom_spacing: (span - 2 * longest_end_run) / bottom_chord_bays
  least_bottom_spacing: >-
    max(bridging.bottom_spacing, sure(closest_bottom_spacing)) if stated(bridging.bottom_spacing)
    else closest_bottom_spacing if recorded(bridging.uplift_rows > 0)
    else assume(span / bottom_chord_bays, "Bottom chord rows are evenly spaced unless bottom_spacing is stated.")
  steepest_rise: component.rise if stated(component.rise) else min(component.length, depth)
  states_lateral_length: stated(component.lateral_length) and leads_its_chord("lateral_length")
given: {designation: 22K6}
rules:
  - id: area-of-size
    clause: "4.1"
    title: The stated area is that of the stated size
    fault: Section disagrees with size
    when: component.has_size
    require: >-
      component.area <= component.size_area * (1 + size_tolerance)
      and component.size_area <= component.area * (1 + 2 * size_tolerance)
    message: the stated area is {component.area}, but the stated size has {component.size_area}
    needs: both legs of an unequal angle, and its area
    fix: Correct the area or the size.
    examples:
      # (2.125 + 2.125 − 0.25) × 0.25 = 1 in².
      - pass: {components: [&angle {shape: angle, leg: 2.125 in, other_leg: 2.125 in, thickness: 1/4 in, area: 1.05 in2}]}
      - fail: {components: [{<<: *angle, area: 1.0501 in2}]}
      - pass: {components: [{<<: *angle, area: 10/11 in2}]}
      - fail: {components: [{<<: *angle, area: 0.909 in2}]}
      - undetermined: {components: [{<<: *angle, other_leg: ~, area: 1.2 in2}]}
      - fail: {components: [{shape: round, diameter: 1/2 in, area: 0.442 in2}]}
      - not_applicable: {components: [{shape: tee, area: 1 in2}]}

  - id: radii-of-size
    clause: "4.1"
    title: No stated radius of gyration is greater than that of the stated size
    fault: Section disagrees with size
    when: >-
      component.has_size
      or (stated(component.leg) and recorded(component.shape not in ("channel", "double_channel", "tee", "tube")))
    require: component.radius_over_size <= 1 + size_tolerance
    message: a stated radius of gyration is {component.radius_over_size} times what the stated size has
    fix: Correct the radii or the size. They are about the joist's axes, not a handbook's.
    examples:
      # A rod's is a quarter of its diameter.
      - pass: {components: [{shape: round, diameter: 1 in, r_min: 0.2625 in}]}
      - fail: {components: [{shape: round, diameter: 1 in, r_min: 0.2626 in}]}
      - fail: {components: [{shape: angle, leg: 1 in, r_z: 0.3 in}]}
      - not_applicable: {components: [{shape: tee, leg: 1 in, r_min: 1 in}]}

  - id: pair-radius-of-size
    clause: "4.1"
    title: A pair's stated r_y is no greater than its size and its gap give
    fault: Section disagrees with size
    when: >-
      stated(component.r_y) and recorded(component.shape in ("double_angle", "double_round"))
      and component.has_size
    require: component.r_y <= component.widest_radius * (1 + size_tolerance)
    message: the stated r_y is {component.r_y}, but the stated size and gap give {component.widest_radius}
    fix: Correct r_y, the size or joint.chord_gap.
    examples:
      # Each rod's centre is 1.875 in from the middle: √(1.875² + 0.546875²) = 1.953125 in.
      - pass:
          components:
            - &rods {role: bottom_chord, shape: double_round, diameter: 2.1875 in, r_y: 2.05078125 in,
                     joint: {chord_gap: 1.5625 in}}
      - fail: {components: [{<<: *rods, r_y: 2.051 in}]}
      - undetermined: {components: [{<<: *rods, joint: ~}]}
      - not_applicable: {components: [{shape: round, diameter: 1 in, r_y: 1 in}]}

  - id: moduli-of-size
    clause: "4.1"
    title: No stated section modulus is greater than that of the stated size
    fault: Section disagrees with size
    when: stated(component.section_modulus) and component.has_size
    require: component.modulus_over_size <= 1 + 2 * size_tolerance
    message: a stated section modulus is {component.modulus_over_size} times what the stated size has
    fix: Correct the section modulus or the size.
    examples:
      # 1.1 × π × 2³ / 32 = 0.86393798 in³.
      - pass: {components: [{shape: round, diameter: 2 in, section_modulus: 0.863937979737193 in3}]}
      - fail: {components: [{shape: round, diameter: 2 in, section_modulus: 0.864 in3}]}
      - not_applicable: {components: [{shape: round, diameter: 2 in}]}

  - id: web-rise
    clause: "4.1"
    title: A web rises no more than the depth, and a primary one reaches from chord to chord
    fault: Web disagrees with depth
    when: is_web and (stated(component.rise) or assume(false, "A web with no stated rise fits the depth."))
    # Ours, not the standard's: the chords' centroids are over three quarters of the depth apart.
    require: >-
      component.rise <= depth + depth_variation
      and (component.rise >= 3 / 4 * depth - depth_variation or component.redundant)
    message: a rise of {component.rise} does not fit a depth of {depth}
    needs: a rise that fits the depth
    fix: State the web's rise and length between the chords' panel points.
    given: {designation: 24K6}
    examples:
      - pass: {components: [{role: tension_web, rise: 24 in}]}
      - fail: {components: [{role: tension_web, rise: 24.1 in}]}
      - pass: {components: [{role: tension_web, rise: 18 in}]}
      - fail: {components: [{role: tension_web, rise: 17.9 in}]}
      - pass: {components: [{role: compression_web, redundant: true, rise: 12 in}]}
      # It deepens by 5 in from midspan.
      - pass: {span: 40 ft, pitch: 1/4 in/ft, components: [{role: tension_web, rise: 29 in}]}
      - pass: {span: 40 ft, pitch: 1/4 in/ft, components: [{role: tension_web, rise: 13 in}]}
      - not_applicable: {components: [{role: tension_web}]}

  - id: web-clear-length
    clause: "4.1"
    title: A web's stated clear length is no less than the chords leave of it
    fault: Unbraced length understated
    when: is_web and stated(component.clear_length)
    # Each end is attached within the depth of its chord.
    require: component.clear_length >= component.length * (1 - 2 * component.joint.chord_depth / steepest_rise)
    fix: State the length between the web's attachments, or leave it out.
    examples:
      # 30 × (1 − 4 / 20) = 24 in.
      - pass:
          components:
            - &clear {role: compression_web, length: 30 in, rise: 20 in, clear_length: 24 in, joint: {chord_depth: 2 in}}
      - fail: {components: [{<<: *clear, clear_length: 23.9 in}]}
      - pass: {components: [{<<: *clear, length: 20 in, rise: ~, clear_length: 16 in}]}
      - not_applicable: {components: [{<<: *clear, clear_length: ~}]}

  - id: bottom-chord-unbraced-length
    clause: "4.3"
    title: The bottom chord's stated unbraced length is no less than its bridging leaves
    fault: Unbraced length understated
    when: >-
      component.role == "bottom_chord" and states_lateral_length
    require: component.lateral_length >= unrounded(least_bottom_spacing)
    message: the shop states {component.lateral_length}, but the rows leave at least {least_bottom_spacing} unbraced
    fix: State the longest stretch between rows, or add rows.
    given: {span: 300 in, bridging: {bottom_rows: 2}}
    examples:
      - pass: {components: [&chord {role: bottom_chord, lateral_length: 98 in}]}
      - fail: {components: [&short {role: bottom_chord, lateral_length: 97.9 in}]}
      - fail: {bridging: {uplift_rows: 0}, components: [*short]}
      - fail: {bridging: {bottom_spacing: 101 in}, components: [*chord]}
      # The end web runs 24 in: (300 − 48) / 3 × 0.98 = 82.32 in, and with one more row 61.74 in.
      - pass:
          bridging: {uplift_rows: 1}
          components:
            - {<<: *chord, lateral_length: 82.32 in}
            - &web {role: tension_web, end_web: true, length: 30 in, rise: 18 in}
      - fail: {bridging: {uplift_rows: 2}, components: [{<<: *chord, lateral_length: 82.3 in}, *web]}
      - fail: {bridging: {bottom_spacing: 50 in}, components: [{<<: *chord, lateral_length: 82.3 in}, *web]}
      - pass: {bridging: {uplift_rows: 3}, components: [{<<: *chord, lateral_length: 61.74 in}, *web]}
      - not_applicable: {components: [{role: bottom_chord}]}

  - id: top-chord-unbraced-length
    clause: "4.3"
    title: The stated spacing of top chord bridging is no less than its rows leave
    fault: Unbraced length understated
    for: member
    scope: fabrication
    when: stated(components) and stated(bridging.top_spacing)
    require: bridging.top_spacing >= unrounded(span / (bridging.top_rows + 1))
    fix: State the longest stretch between rows, or add rows.
    given: {span: 300 in, bridging: {top_rows: 2}, components: [{name: TC}]}
    examples:
      - pass: {bridging: {top_spacing: 98 in}}
      - fail: {bridging: {top_spacing: 97.9 in}}
      - not_applicable: {bridging: {top_rows: 1}}
