clause: "5.2"
topic: strength
define:
  # The depth factor. Appendix A gives the formula; Table 1 bears out the constant for 72 mm.
  # Over 300 mm BS 5268-2 has another formula, which we do not have.
  depth_formula: (300 mm / timber.depth) ** 0.11
  K7: >-
    1.17 if timber.depth <= 72 mm
    else depth_formula if timber.depth <= 300 mm
    else min(timber.depth_factor, 1)
  permissible_bending_stress: bending_grade * K3 * K7 * K8 # equation 4
  bending_stress_at(F, L): F * L ** 2 / 8 * 6 / (timber.breadth * timber.depth ** 2) # 6 and 7
  bending_stress: bending_stress_at(total_load, effective_span)
rules:
  - id: bending
    title: The bending stress is within the permissible
    fault: Overstressed in bending
    require: bending_stress <= permissible_bending_stress
    capacity: true
    fix: The permissible clear span is {permissible_clear_span}, governed by {governing_criterion}.
    suggest: [timber_size]
    given: {timber: {grade: SC3, breadth: 50 mm, depth: 122 mm}, spacing: 600 mm, loads: {dead: 0.25 kN/m2}}
    examples:
      # Appendix A: L = 2429 mm (2429.215), less a bearing of 14.060 mm, and the rounding.
      - pass: {clear_span: 2415.6551129 mm}
      - fail: {clear_span: 2415.67 mm}
      # K7 = 1.17, so L = 985.39 mm.
      - pass: {timber: {depth: 71 mm}, clear_span: 973.4488 mm}
      - fail: {timber: {depth: 71 mm}, clear_span: 973.4513 mm}
      # K7 = 1.17, so L = 1011.32 mm.
      - pass: {timber: {depth: 72 mm}, clear_span: 999.3574 mm}
      - fail: {timber: {depth: 72 mm}, clear_span: 999.3599 mm}
      # K7 = 1.1682, so L = 1036.03 mm.
      - pass: {timber: {depth: 73 mm}, clear_span: 1024.0443 mm}
      - fail: {timber: {depth: 73 mm}, clear_span: 1024.0468 mm}
      # K7 = 1, so L = 5565.18 mm.
      - pass: {timber: {depth: 300 mm}, clear_span: 5532.0708 mm}
      - fail: {timber: {depth: 300 mm}, clear_span: 5532.0733 mm}
      # K7 = 0.9, so L = 6958.37 mm.
      - pass: {timber: {depth: 400 mm, depth_factor: 0.9}, clear_span: 6915.8578 mm}
      - fail: {timber: {depth: 400 mm, depth_factor: 0.9}, clear_span: 6915.8603 mm}
      # K7 = 1, so L = 7334.77 mm.
      - pass: {timber: {depth: 400 mm, depth_factor: 1.2}, clear_span: 7289.9272 mm}
      - fail: {timber: {depth: 400 mm, depth_factor: 1.2}, clear_span: 7289.9297 mm}
      - undetermined: {timber: {depth: 301 mm}, clear_span: 2000 mm}
      - undetermined: {timber: {grade: oak}, clear_span: 1000 mm}
      # Outside the method's assumptions, a joist can fail but not pass.
      - pass: {spacing: 610 mm, quantity: 4, clear_span: 1000 mm}
      - undetermined: {spacing: 611 mm, clear_span: 1000 mm}
      - undetermined: {quantity: 3, clear_span: 1000 mm}
      - undetermined: {use: roof, clear_span: 2400 mm}
      - fail: {use: roof, clear_span: 2450 mm}
