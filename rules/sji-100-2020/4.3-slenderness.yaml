topic: fabrication
for: component
tables:
  # The scan of the table is scrambled, but it repeats each part several times, and the copies agree.
  slenderness_table:
    title: Table 4.3-1, Part A
    by: {role: component.role}
    gives: [slenderness_limit]
    rows:
      - [top_chord_interior, 90]
      - [top_chord_end, 120]
      - [bottom_chord, 240]
      - [compression_web, 200]
      - [tension_web, 240]
  # k_x is also Part C's factor. k_y is for two shapes with fillers, and k_y_single for one shape.
  # k_z is for two shapes without fillers. Between fillers, k is 1 in every row.
  effective_length_table:
    title: Table 4.3-1, Parts B and C
    by: {series: series, role: component.role}
    gives: [k_x, k_y, k_y_single, k_z]
    rows:
      - [girder, any, 1, 1, 1, 1]  # 4.3.1
      - [any, top_chord_interior, 0.75, 0.94, 0.94, 0.75]
      - [any, top_chord_end, 1, 0.94, 0.94, 1]
      - [any, bottom_chord, 0.9, 0.94, 0.94, 0.9]
      - [any, compression_web or tension_web, 0.75, 1, 0.9, 1]
define:
  # ℓ out of the plane (4.3.2). A bottom chord's is between its rows of bridging (5.5.3.2).
  # The printed 914 mm is 0.04 % less than 36 in.
  lateral_length: >-
    component.length if is_web else 36 in if is_top_chord and series != "girder"
    else component.lateral_length
  in_plane_slenderness: component.length / component.radius_x
  lateral_slenderness: lateral_length / component.radius_y
  member_slenderness: >-
    max(in_plane_slenderness, lateral_slenderness,
    component.length / component.r_min if stated(component.r_min) else 0)
    if stated(component.r_x) or stated(component.r_y) or stated(component.lateral_length)
    else assume(component.length / component.r_min,
    "Where a component gives only r_min, its length over r_min is its greatest slenderness.")
  slenderness: max(member_slenderness, shape_slenderness(component.length))

  filler_slenderness: component.fillers.spacing / component.radius_z
  # ki of Equation 4.3-1. The standard gives none for two rounds, which take the higher.
  k_built_up: 0.5 if component.shape == "double_angle" else 0.75
  filled_lateral_slenderness: >-
    sqrt((k_y * lateral_slenderness) ** 2 + (k_built_up * filler_slenderness) ** 2)
    if is_web and filler_slenderness > 40 else k_y * lateral_slenderness
  # The table's footnote.
  k_single: >-
    0.8 if component.role == "tension_web" and series != "girder" and component.end_web else k_y_single
  # kℓ/r (4.3.1). Two cases go beyond the table, which would miss a way of buckling: a bottom chord
  # or a girder's top chord without fillers, sideways between its braces; and a plain angle about
  # its weakest axis.
  effective_slenderness: >-
    max(k_x * in_plane_slenderness, filled_lateral_slenderness, filler_slenderness)
    if component.construction == "filled_pair"
    else max(k_z * component.length / component.radius_z,
    k_y * lateral_slenderness if component.role == "bottom_chord" or (is_top_chord and series == "girder") else 0)
    if component.construction == "unfilled_pair"
    else max(k_x * in_plane_slenderness, k_single * lateral_slenderness,
    component.length / component.radius_z if component.shape in ("angle", "uncrimped_angle") else 0)
  has_compression_fillers: >-
    component.construction == "filled_pair" and (is_top_chord or component.role == "compression_web")
given: {designation: 22K6}
rules:
  - id: slenderness
    clause: "4.3"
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
      # 36 / 0.4 = 90, whatever the panel's length.
      - pass: {components: [{role: top_chord_interior, shape: tee, length: 24 in, r_x: 0.3 in, r_y: 0.4 in}]}
      - fail: {components: [{role: top_chord_interior, shape: tee, length: 24 in, r_x: 0.3 in, r_y: 0.399 in}]}
      - pass: {components: [{role: bottom_chord, length: 48 in, r_min: 0.3 in, r_y: 0.5 in, lateral_length: 120 in}]}
      - fail: {components: [{role: bottom_chord, length: 48 in, r_min: 0.3 in, r_y: 0.5 in, lateral_length: 120.1 in}]}
      # Between fillers, 18 / 0.2 = 90. With none, one angle spans the panel.
      - pass: {components: [{role: top_chord_interior, length: 27 in, r_x: 0.3 in, r_y: 1 in, r_z: 0.2 in, fillers: {spacing: 18 in}}]}
      - fail: {components: [{role: top_chord_interior, length: 27 in, r_x: 0.3 in, r_y: 1 in, r_z: 0.2 in, fillers: {spacing: 18.1 in}}]}
      - fail: {components: [{role: top_chord_interior, length: 27 in, r_x: 0.3 in, r_y: 1 in, r_z: 0.2 in}]}
      - undetermined: {components: [{role: top_chord_interior, length: 27 in, r_x: 0.3 in, r_y: 1 in}]}
      - fail: {components: [{role: tension_web, length: 72.1 in, r_min: 0.3 in, r_x: 1 in, r_y: 1 in}]}
      - undetermined: {components: [{role: tension_web, length: 72 in}]}

  - id: filler-spacing
    clause: "4.3.2"
    title: Between fillers, one shape is no more slender than the whole member
    fault: Fillers too far apart
    when: has_compression_fillers
    require: filler_slenderness <= member_slenderness
    fix: Space the fillers at most {member_slenderness * component.radius_z} apart.
    examples:
      # 30 / 0.5 = 60 = 15 / 0.25.
      - pass: {components: [{role: compression_web, length: 30 in, r_x: 0.5 in, r_y: 0.8 in, r_z: 0.25 in, fillers: {spacing: 15 in}}]}
      - fail: {components: [{role: compression_web, length: 30 in, r_x: 0.5 in, r_y: 0.8 in, r_z: 0.25 in, fillers: {spacing: 15.1 in}}]}
      - not_applicable: {components: [{role: tension_web, fillers: {spacing: 15 in}}]}
      - not_applicable: {components: [{role: compression_web, length: 30 in, r_min: 0.5 in}]}
