clause: "5.9.7"
topic: bridging
when: series != "girder" and not deck_braces_top_chord
given: {designation: 24K6, span: 30 ft, deck: {kind: standing_seam}}
define:
  # Forces are by the plan's method. Strengths are allowable ones, times 1.5 in LRFD.
  unbraced_chord_force: >-
    max(top_chord.compression, bridging.chord_force)
    if stated(components) and stated(bridging.chord_force)
    else assume(top_chord.compression, "A top chord's design force is that of its components.")
    if stated(components)
    else assume(bridging.chord_force, "Without shop data, a top chord's design force is bridging.chord_force.")
  # 4.2.3 takes the yield strength of a chord as 50 ksi.
  unbraced_chord_strength: >-
    method_factor * top_chord.area
    * strut_stress(0.94 * top_row_spacing / top_chord.r_y, top_chord.form_factor * 50 ksi)
  # Equation 5.9-1.
  bracing_share(n): max(0.001 * n + 0.004 * sqrt(n), 0.0025 * n)
  roof_bracing_force: bracing_share(bridging.joists_between_anchors) * unbraced_chord_force / method_factor
  roof_attachment_force: 0.01 * unbraced_chord_force / method_factor
rules:
  - id: unbraced-chord-designed
    title: A top chord that the deck does not brace is designed for that
    fault: Top chord not braced
    when: not stated(components)
    require: deck.designed_unbraced
    needs: the manufacturer's design of the top chord for bracing by its bridging alone, or its components
    message: the deck does not brace the top chord, and the joist is not designed for that
    fix: Have the manufacturer design the top chord and its bridging for this roof.
    examples:
      - pass: {deck: {designed_unbraced: true}}
      - fail: {deck: {designed_unbraced: false}}
      - fail: {deck: {kind: steel, braces_top_chord: false, designed_unbraced: false}}
      - not_applicable: {deck: {kind: steel}}
      - not_applicable: {components: [{role: top_chord_end}]}
      - not_applicable: {designation: 48G8N8.8K}

  - id: unbraced-chord-strength
    title: A top chord that the deck does not brace stands between its rows of bridging
    fault: Unbraced top chord too weak
    when: stated(components)
    require: unbraced_chord_force <= unbraced_chord_strength
    capacity: true
    fix: Add rows of bridging, or use a top chord with more area and a greater r_y.
    given:
      bridging: {top_rows: 3}
      components: [{role: top_chord_interior, area: 1 in2, r_y: 0.846 in, form_factor: 1, compression: 1 kip}]
    examples:
      # 0.94 x 90 / 0.846 = 100. Fe = 28.622 ksi, and 0.6 x 0.658 ^ (50 / Fe) x 50 = 14.440 ksi.
      - pass: {bridging: {chord_force: 14.4403255901 kip}}
      - fail: {bridging: {chord_force: 14.45 kip}}
      - pass: {method: LRFD, bridging: {chord_force: 21.66 kip}}
      - fail: {method: LRFD, bridging: {chord_force: 21.67 kip}}
      # At exactly 4.71 sqrt(E / Fy) = 113.43: Fe = 22.245 ksi, and 11.7097 ksi.
      - pass: {bridging: {top_spacing: 102.088638839 in, chord_force: 11.709 kip}}
      - fail: {bridging: {top_spacing: 102.088638839 in, chord_force: 11.71 kip}}
      # At 114, just past it: 0.6 x 0.877 x 22.024 = 11.5888 ksi.
      - pass: {bridging: {top_spacing: 102.6 in, chord_force: 11.588 kip}}
      - fail: {bridging: {top_spacing: 102.6 in, chord_force: 11.589 kip}}
      - fail:
          components: [{role: top_chord_end, area: 1 in2, r_y: 0.846 in, form_factor: 1, compression: 14.45 kip}]
      - not_applicable: {components: []}

  - id: unbraced-chord-bridging
    title: Horizontal bridging holds a top chord that the deck does not brace
    fault: Top chord bridging too weak
    when: has_horizontals
    require: horizontal_capacity >= roof_bracing_force
    capacity: true
    fix: Use bridging that resists {roof_bracing_force}, or anchor it more often.
    given: {bridging: {chord_force: 40 kip, joists_between_anchors: 4}}
    examples:
      # (0.001 x 4 + 0.004 x 2) x 40 kip = 480 lb
      - pass: {bridging: {horizontal_capacity: 480 lb}}
      - fail: {bridging: {horizontal_capacity: 479 lb}}
      # With 16 joists, 0.0025 n governs: 1600 lb.
      - pass: {bridging: {joists_between_anchors: 16, horizontal_capacity: 1600 lb}}
      - fail: {bridging: {joists_between_anchors: 16, horizontal_capacity: 1599 lb}}
      - pass: {method: LRFD, bridging: {horizontal_capacity: 320 lb}}
      # Stocky angles at l/r = 100 (Fe = 28.622 ksi). With 40 joists the force is a tenth of P.
      # Q = 1, A = 0.9375 in2: 11,961.7 lb
      - pass:
          bridging: {horizontal_size: L2x2x1/4, horizontal_r: 0.5 in, horizontal_length: 50 in,
                     joists_between_anchors: 40, chord_force: 119610 lb}
      - fail:
          bridging: {horizontal_size: L2x2x1/4, horizontal_r: 0.5 in, horizontal_length: 50 in,
                     joists_between_anchors: 40, chord_force: 119620 lb}
      # Q = 0.91156, A = 0.48438 in2: 5,902.1 lb
      - pass:
          bridging: {horizontal_size: L2x2x1/8, horizontal_r: 0.5 in, horizontal_length: 50 in,
                     joists_between_anchors: 40, chord_force: 59020 lb}
      - fail:
          bridging: {horizontal_size: L2x2x1/8, horizontal_r: 0.5 in, horizontal_length: 50 in,
                     joists_between_anchors: 40, chord_force: 59030 lb}
      # At the end of the straight line, Q = 0.6484, A = 0.68343 in2: 6,803.7 lb
      - pass:
          bridging: {horizontal_size: L3x3x0.11615345001, horizontal_r: 0.5 in, horizontal_length: 50 in,
                     joists_between_anchors: 40, chord_force: 68030 lb}
      - fail:
          bridging: {horizontal_size: L3x3x0.11615345001, horizontal_r: 0.5 in, horizontal_length: 50 in,
                     joists_between_anchors: 40, chord_force: 68040 lb}
      # Q = 0.62737, A = 0.67678 in2: 6,591.5 lb
      - pass:
          bridging: {horizontal_size: L3x3x0.115, horizontal_r: 0.5 in, horizontal_length: 50 in,
                     joists_between_anchors: 40, chord_force: 65910 lb}
      - fail:
          bridging: {horizontal_size: L3x3x0.115, horizontal_r: 0.5 in, horizontal_length: 50 in,
                     joists_between_anchors: 40, chord_force: 65920 lb}
      - not_applicable: {bridging: {top_rows: 3, bottom_rows: 3, bolted_diagonal_rows: 3}}

  - id: unbraced-chord-anchorage
    title: That bridging is anchored for the same force
    fault: Bridging anchorage too weak
    when: has_horizontals
    require: bridging.anchor_capacity >= roof_bracing_force
    fix: Anchor each top chord row for {roof_bracing_force}, or anchor it more often.
    given: {bridging: {chord_force: 40 kip, joists_between_anchors: 4}}
    examples:
      - pass: {bridging: {anchor_capacity: 480 lb}}
      - fail: {bridging: {anchor_capacity: 479 lb}}
      - not_applicable: {bridging: {top_rows: 3, bottom_rows: 3, bolted_diagonal_rows: 3}}

  - id: unbraced-chord-attachment
    title: That bridging is attached to the chord for a hundredth of its force
    fault: Bridging attachment too weak
    when: has_horizontals
    require: >-
      (welded_connection_capacity if has_welded_horizontals else bolted_connection_capacity)
      >= roof_attachment_force
    fix: Use a connection that resists {roof_attachment_force}.
    given: {bridging: {chord_force: 90 kip}}
    examples:
      - pass: {bridging: {connection_capacity: 900 lb}}
      - fail: {bridging: {connection_capacity: 899 lb}}
      - not_applicable: {bridging: {top_rows: 3, bottom_rows: 3, bolted_diagonal_rows: 3}}
