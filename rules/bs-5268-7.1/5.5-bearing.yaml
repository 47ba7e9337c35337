clause: "5.5"
topic: bearing
define:
  permissible_bearing_stress: bearing_grade * K3 * K8 # equation 26
  bearing_for(L): >- # equations 27 to 29
    max(long_span_F, short_span_F(L)) * L / 2 / (permissible_bearing_stress * timber.breadth)
  # Clear spans are stated to the nearest millimetre, as in Appendix B, so that a joist at its
  # tabulated span passes.
  rounding: 0.5 mm
  # Equation 30, for a joist whose clear span is given.
  effective_span: largest(L, L - bearing_for(L) <= clear_span - rounding, longest)
  notional_bearing: bearing_for(effective_span)
  permissible_bearing: bearing_for(permissible_effective_span)
  permissible_clear_span: >-
    0 if permissible_effective_span == 0
    else floor(max(0, permissible_effective_span - permissible_bearing + rounding) / 1 mm) * 1 mm
rules:
  - id: bearing
    title: Each end bears on at least the notional length
    fault: Bearing too short
    for: end
    require: end.bearing_length >= notional_bearing
    capacity: true
    fix: Lengthen the bearing to at least {ceil(notional_bearing / 1 mm) * 1 mm}. Construction may need more.
    given: {timber: {grade: SC3, breadth: 50 mm, depth: 122 mm}, spacing: 600 mm, loads: {dead: 0.25 kN/m2}}
    examples:
      # At L = 3000 mm, F = 1.082303 N/mm and a = F L / 2 / (1.7 × 1.1 × 50) = 17.3632 mm.
      - pass: {clear_span: 2983.13684858 mm, ends: {bearing_length: 17.363151419 mm}}
      - fail: {clear_span: 2983.137 mm, ends: {bearing_length: 17.35 mm}}
      # C16 is lighter: F = 1.072134 N/mm. a is 13.29 mm at 2.2 N/mm², and 17.20 mm at 1.7.
      - pass: {timber: {grade: C16, wane: false}, clear_span: 2987 mm, ends: {bearing_length: 13.3 mm}}
      - fail: {timber: {grade: C16}, clear_span: 2987 mm, ends: {bearing_length: 13.3 mm}}
