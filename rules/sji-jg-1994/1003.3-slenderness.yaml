clause: "1003.3"
topic: fabrication
for: component
tables:
  # A bottom chord is a tension member.
  slenderness_table:
    title: the slenderness limits of 1003.3
    by: {role: component.role}
    gives: [slenderness_limit]
    rows:
      - [top_chord_interior, 90]
      - [top_chord_end, 120]
      - [compression_web, 200]
      - [bottom_chord or tension_web, 240]
define:
  # ℓ is between points of support, which may be further apart out of the plane than in it.
  member_slenderness: >-
    max(component.length / component.least_radius,
    component.lateral_length / component.radius_y if stated(component.lateral_length)
    else assume(0, "A girder's component is as slender as its own length makes it, unless lateral_length is stated."))
  is_pinned_crimped_web: >-
    component.role == "compression_web"
    and (stated(component.shape) or assume(false, "A web is not crimped unless its shape says so."))
    and component.shape == "crimped_angle" and component.end_web
    and not component.weld.moment_resistant
  slenderness: >-
    max(member_slenderness, shape_slenderness(component.length),
    1.2 * component.length / component.radius_x if is_pinned_crimped_web else 0)
  # A bottom chord in compression can also buckle sideways between its braces.
  buckling_slenderness: >-
    max(slenderness, component.lateral_length / component.radius_y)
    if component.role == "bottom_chord" else slenderness
given: {designation: 48G8N8.8K}
rules:
  - id: slenderness
    title: The component is not too slender
    fault: Too slender
    require: slenderness <= slenderness_limit
    fix: Use a section with a larger radius of gyration, or shorten its unbraced length.
    examples:
      - pass: {components: [{role: top_chord_interior, length: 27 in, r_min: 0.3 in}]}
      - fail: {components: [{role: top_chord_interior, length: 27.1 in, r_min: 0.3 in}]}
      - pass: {components: [{role: top_chord_end, length: 36 in, r_min: 0.3 in}]}
      - fail: {components: [{role: top_chord_end, length: 36.1 in, r_min: 0.3 in}]}
      - pass: {components: [{role: bottom_chord, length: 72 in, r_min: 0.3 in}]}
      - fail: {components: [{role: bottom_chord, length: 72.1 in, r_min: 0.3 in}]}
      - pass: {components: [{role: compression_web, length: 60 in, r_min: 0.3 in}]}
      - fail: {components: [{role: compression_web, length: 60.1 in, r_min: 0.3 in}]}
      - pass: {components: [{role: tension_web, length: 72 in, r_min: 0.3 in}]}
      - fail: {components: [{role: tension_web, length: 72.1 in, r_min: 0.3 in}]}
      - pass: {components: [{role: top_chord_interior, length: 27 in, r_x: 0.3 in, r_y: 1 in, r_z: 0.2 in, fillers: {spacing: 18 in}}]}
      - fail: {components: [{role: top_chord_interior, length: 27 in, r_x: 0.3 in, r_y: 1 in, r_z: 0.2 in, fillers: {spacing: 18.1 in}}]}
      # 1.2 × 50 / 0.3 = 200.
      - pass: {components: [{role: compression_web, shape: crimped_angle, end_web: true, length: 50 in, r_x: 0.3 in, r_y: 0.5 in}]}
      - fail: {components: [{role: compression_web, shape: crimped_angle, end_web: true, length: 50.1 in, r_x: 0.3 in, r_y: 0.5 in, weld: {moment_resistant: false}}]}
      - undetermined: {components: [{role: compression_web, shape: crimped_angle, end_web: true, length: 50.1 in, r_x: 0.3 in, r_y: 0.5 in}]}
      - pass: {components: [{role: compression_web, shape: crimped_angle, end_web: true, length: 60 in, r_min: 0.3 in, weld: {moment_resistant: true}}]}
      - pass: {components: [{role: top_chord_interior, length: 27 in, r_min: 0.5 in, r_y: 1 in, lateral_length: 90 in}]}
      - fail: {components: [{role: top_chord_interior, length: 27 in, r_min: 0.5 in, r_y: 1 in, lateral_length: 90.1 in}]}
