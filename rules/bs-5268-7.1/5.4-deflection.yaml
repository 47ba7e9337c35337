clause: "5.4"
topic: deflection
define:
  deflection_share: 0.003 # of the effective span: equation 16
  deflection_cap: 14 mm
  second_moment: timber.breadth * timber.depth ** 3 / 12
  # Equation 18: bending, then shear with G = E / 16.
  deflection_at(F, L): >-
    5 / 384 * F * L ** 4 / (E * second_moment)
    + 12 / 5 * F * L ** 2 / (E * timber.breadth * timber.depth)
  deflection: deflection_at(total_load, effective_span)
given: {timber: {grade: SC3, breadth: 50 mm, depth: 122 mm}, spacing: 600 mm, loads: {dead: 0.25 kN/m2}}
rules:
  - id: deflection
    title: Deflection is at most 0.003 of the span
    fault: Deflects too much
    require: deflection <= deflection_share * effective_span
    capacity: true
    fix: The permissible clear span is {permissible_clear_span}, governed by {governing_criterion}.
    suggest: [timber_size]
    examples:
      # Appendix A: L = 2384 mm (2384.056), less a bearing of 13.875 mm, and the rounding.
      - pass: {clear_span: 2370.6810385 mm}
      - fail: {clear_span: 2370.69 mm}
  - id: deflection-cap
    title: Deflection is at most 14 mm
    fault: Deflects over 14 mm
    require: deflection <= deflection_cap
    capacity: true
    fix: The permissible clear span is {permissible_clear_span}, governed by {governing_criterion}.
    suggest: [timber_size]
    examples:
      # Appendix A: L = 2832 mm (2831.854), less a bearing of 16.390 mm, and the rounding.
      - pass: {clear_span: 2815.9641867 mm}
      - fail: {clear_span: 2815.97 mm}
