clause: "5.3"
topic: strength
define:
  permissible_shear_stress: shear_grade * K3 * K8 # equation 10
  shear_stress_at(F, L): 3 / 2 * F * L / (2 * timber.breadth * timber.depth) # equation 11
  shear_stress: shear_stress_at(total_load, effective_span)
rules:
  - id: shear
    title: The shear stress is within the permissible
    fault: Overstressed in shear
    require: shear_stress <= permissible_shear_stress
    capacity: true
    fix: The permissible clear span is {permissible_clear_span}, governed by {governing_criterion}.
    suggest: [timber_size]
    given: {timber: {grade: SC3, breadth: 50 mm, depth: 122 mm}, spacing: 600 mm, loads: {dead: 0.25 kN/m2}}
    examples:
      # Appendix A: L = 5538 mm (5538.436), less a bearing of 32.055 mm, and the rounding.
      - pass: {clear_span: 5506.8812648 mm}
      - fail: {clear_span: 5506.89 mm}
      - pass: {timber: {grade: sc 3}, clear_span: 5506 mm}
