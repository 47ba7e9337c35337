# The text before the KCS load table gives these design forces, whatever forces the shop states.
topic: fabrication
for: component
when: series == "KCS"
define:
  kcs_chord_force: >-
    kcs_shear * end_panel_force_per_shear if component.role == "top_chord_end"
    else kcs_moment / greatest_lever_arm
given: {designation: 22KCS3, shop: {yield_strength: 50 ksi, effective_depth: 20 in}}
rules:
  - id: kcs-chord
    clause: "4.4(a)"
    title: A KCS joist's chords carry the tabulated moment, and its end panel the tabulated shear's force
    fault: Chord too light for KCS
    when: not is_web
    require: (compression_strength if is_top_chord else tension_strength) >= kcs_chord_force
    capacity: true
    fix: Use a larger chord.
    examples:
      # 658 / 20 / 30 = 1.09667 in².
      - pass: {components: [{role: bottom_chord, area: 1 29/300 in2}]}
      - fail: {components: [{role: bottom_chord, area: 1.096 in2}]}
      # 6,600 lb × 24 / 18 = 8.8 kips, over 22.717 ksi at ℓ/r = 60, is 0.38737 in².
      - pass:
          components:
            - &end {role: top_chord_end, length: 30 in, r_min: 0.5 in, area: 0.3874 in2, form_factor: 1}
            - &first {role: tension_web, end_web: true, length: 30 in, rise: 18 in}
      - fail: {components: [{<<: *end, area: 0.3873 in2}, *first]}
      - not_applicable: {components: [*first]}
      - not_applicable: {designation: 22K6, components: [*end]}

  - id: kcs-web-shear
    clause: "4.4(b)"
    title: Each primary web of a KCS joist carries the tabulated shear
    fault: Web too light for KCS
    when: is_web and not component.redundant
    require: web_shear_strength >= kcs_shear
    capacity: true
    fix: Use a larger web.
    examples:
      # 30 ksi × 11/30 in² × 18 / 30 = 6,600 lb.
      - pass: {components: [{<<: *first, area: 11/30 in2}]}
      - fail: {components: [{<<: *first, area: 0.3666 in2}]}
      - not_applicable: {components: [*end]}

  - id: kcs-web-reversal
    clause: "4.4(b)"
    title: The tension webs of a KCS joist, but for the first, carry that shear in compression
    fault: Web too weak for reversal
    when: component.role == "tension_web" and not component.end_web
    require: compression_strength * component.rise / component.length >= kcs_shear
    capacity: true
    fix: Use a stiffer web.
    examples:
      # 11 kips / 22.717492954 ksi = 0.4842084 in².
      - pass: {components: [&inner {<<: *end, role: tension_web, end_web: false, rise: 18 in, area: 0.484208359699 in2}]}
      - fail: {components: [{<<: *inner, area: 0.4842 in2}]}
      - not_applicable: {components: [*first]}
