topic: bridging
given: {designation: 24K6, span: 30 ft}
define:
  usual(value): assume(value, "Bridging has E70 welds or A307 bolts unless their capacity is stated.")
  # Until the plan counts its rows, a joist has the diagonal row that its span calls for, and the
  # rest are horizontal.
  stated_diagonal_rows: bridging.bolted_diagonal_rows + bridging.welded_diagonal_rows
  has_diagonals: >-
    recorded(bridging.diagonal_at_supports) or bridging.welded_diagonal_rows > 0
    or (bridging.bolted_diagonal_rows > 0 if stated(bridging.bolted_diagonal_rows) else red_span)
  has_horizontals: >-
    recorded(bridging.uplift_rows > 0) or recorded(bridging.bolted_horizontal)
    or not recorded(max(bridging.top_rows, bridging.bottom_rows) <= stated_diagonal_rows)

  horizontal_length: >-
    bridging.horizontal_length if stated(bridging.horizontal_length)
    else assume(spacing, "Horizontal bridging is attached to every joist unless its length is stated.")
  horizontal_r: >-
    bridging.horizontal_r if stated(bridging.horizontal_r)
    else assume(printed_r(horizontal_bar.name, horizontal_bar.r),
    "Horizontal bridging has the r of its size unless one is stated.")
  horizontal_limit: 300
  horizontal_slenderness: >-
    min(horizontal_length / horizontal_r, horizontal_limit) if printed_rod_spacing
    else horizontal_length / horizontal_r
  whole_diagonal: sqrt(spacing ** 2 + depth ** 2)
  diagonal_length: >-
    bridging.diagonal_length if stated(bridging.diagonal_length)
    else assume(whole_diagonal / 2 if bridging.diagonals_joined else whole_diagonal,
    "Diagonal bridging runs from chord to chord of neighbouring joists unless its length is stated.")
  diagonal_r: >-
    bridging.diagonal_r if stated(bridging.diagonal_r)
    else assume(printed_r(diagonal_bar.name, diagonal_bar.r),
    "Diagonal bridging has the r of its size unless one is stated.")
  diagonal_limit: 200
  diagonal_slenderness: >-
    min(diagonal_length / diagonal_r, diagonal_limit) if printed_diagonal_spacing
    else diagonal_length / diagonal_r
  # The Code of Standard Practice prints r for the usual sizes. Any other takes its geometry's.
  printed_r(size, by_geometry): >-
    0.13 in if size in ("1/2 in rod", "13 mm rod")
    else 0.20 in if size in ("L1x1x7/64", "L25x25x3")
    else 0.25 in if size in ("L1-1/4x1-1/4x7/64", "L32x32x3")
    else 0.30 in if size in ("L1-1/2x1-1/2x7/64", "L38x38x3")
    else 0.35 in if size in ("L1-3/4x1-3/4x7/64", "L45x45x3")
    else 0.40 in if size in ("L2x2x1/8", "L51x51x3")
    else 0.50 in if size in ("L2-1/2x2-1/2x5/32", "L64x64x4")
    else by_geometry

  # The Code of Standard Practice says that the spacings in its tables meet these two limits. These
  # few are rounded up, to a slenderness at most 0.13 over.
  printed_rod_spacing: >-
    not stated(bridging.horizontal_r)
    and recorded(horizontal_bar.name in ("1/2 in rod", "13 mm rod") and horizontal_length <= 39 in (991 mm))
  printed_diagonal_spacing: >-
    not stated(bridging.diagonal_r) and not stated(bridging.diagonal_length) and bridging.diagonals_joined
    and recorded(
    depth == 18 in and diagonal_bar.name in ("L1x1x7/64", "L25x25x3") and spacing <= 78 in (1981 mm)
    or depth == 20 in and diagonal_bar.name in ("L1-1/4x1-1/4x7/64", "L32x32x3") and spacing <= 98 in (2489 mm)
    or depth == 22 in and diagonal_bar.name in ("L1-1/2x1-1/2x7/64", "L38x38x3") and spacing <= 118 in (2997 mm))

  # The allowable stresses of the day: 21 ksi on the throat of an E70 fillet, and 10 ksi of shear in
  # an A307 bolt.
  horizontal_connection_capacity: >-
    bridging.connection_capacity if stated(bridging.connection_capacity)
    else usual(10 ksi * pi * bridging.bolt_diameter ** 2 / 4) if recorded(bridging.bolted_horizontal)
    else usual(21 ksi * bridging.weld.size / sqrt(2) * bridging.weld.length)
  # The clause's 0.24 has no unit. It is kips for each square inch of chord, which is what the
  # spacings of the Code of Standard Practice imply.
  horizontal_force: 0.24 ksi * top_chord.area
  # The slender strut of 4.2(b). A stockier one is taken as if at 200, where neither the grade of
  # steel nor the shape of the section can govern.
  horizontal_capacity: >-
    bridging.horizontal_capacity if stated(bridging.horizontal_capacity)
    else assume(euler_stress(max(horizontal_slenderness, 200)) * horizontal_bar.area,
    "Horizontal bridging has the strength of its size unless its capacity is stated.")
rules:
  - id: horizontal-bridging-slenderness
    clause: 5.4(a)
    title: Horizontal bridging is not too slender
    fault: Horizontal bridging too slender
    when: has_horizontals
    require: horizontal_slenderness <= horizontal_limit
    needs: a length over r of at most 300
    fix: Use bridging with an r of at least {horizontal_length / 300}.
    suggest: [horizontal_angle]
    examples:
      - pass: {bridging: {horizontal_r: 0.25 in, horizontal_length: 75 in}}
      - fail: {bridging: {horizontal_r: 0.25 in, horizontal_length: 75.1 in}}
      # 300 r, for each printed r.
      - pass: {spacing: 39 in, bridging: {horizontal_size: 1/2 in rod}}
      - fail: {spacing: 39.1 in, bridging: {horizontal_size: 1/2 in rod}}
      - pass: {spacing: 991 mm, bridging: {horizontal_size: 13 mm rod}}
      - fail: {spacing: 992 mm, bridging: {horizontal_size: 13 mm rod}}
      - fail: {spacing: 991 mm, bridging: {horizontal_size: 13 mm rod, horizontal_r: 3 mm}}
      - pass: {spacing: 60 in, bridging: {horizontal_size: L25x25x3}}
      - fail: {spacing: 60.1 in, bridging: {horizontal_size: L1x1x7/64}}
      - pass: {spacing: 75 in, bridging: {horizontal_size: L1-1/4x1-1/4x7/64}}
      - fail: {spacing: 75.1 in, bridging: {horizontal_size: L1-1/4x1-1/4x7/64}}
      - pass: {spacing: 90 in, bridging: {horizontal_size: L1-1/2x1-1/2x7/64}}
      - fail: {spacing: 90.1 in, bridging: {horizontal_size: L1-1/2x1-1/2x7/64}}
      - pass: {spacing: 105 in, bridging: {horizontal_size: L1-3/4x1-3/4x7/64}}
      - fail: {spacing: 105.1 in, bridging: {horizontal_size: L1-3/4x1-3/4x7/64}}
      - pass: {spacing: 120 in, bridging: {horizontal_size: L2x2x1/8}}
      - fail: {spacing: 120.1 in, bridging: {horizontal_size: L2x2x1/8}}
      - pass: {spacing: 150 in, bridging: {horizontal_size: L2-1/2x2-1/2x5/32}}
      - fail: {spacing: 150.1 in, bridging: {horizontal_size: L2-1/2x2-1/2x5/32}}
      # A rod's r is a quarter of its diameter: 300 × 3/4 / 4 = 56.25 in.
      - pass: {spacing: 56.25 in, bridging: {horizontal_size: 3/4 in rod}}
      - fail: {spacing: 56.3 in, bridging: {horizontal_size: 3/4 in rod}}
      - undetermined: {bridging: {top_rows: 2, bottom_rows: 2, bolted_diagonal_rows: 1}}
      - undetermined: {bridging: {top_rows: 2, bottom_rows: 2, bolted_diagonal_rows: 2, uplift_rows: 1}}
      - not_applicable:
          bridging: {top_rows: 2, bottom_rows: 2, bolted_diagonal_rows: 1, welded_diagonal_rows: 1, uplift_rows: 0}

  - id: bridging-rod-diameter
    clause: 5.4(a)
    title: A bridging rod is thick enough
    fault: Bridging rod too thin
    when: has_horizontals and recorded(horizontal_bar.shape == "rod")
    require: horizontal_bar.width >= 1/2 in (13 mm)
    fix: Use a rod of at least {1/2 in (13 mm)}, or an angle.
    suggest: [horizontal_angle]
    examples:
      - pass: {bridging: {horizontal_size: 1/2 in rod}}
      - fail: {bridging: {horizontal_size: 0.495 in rod}}
      - pass: {bridging: {horizontal_size: 13 mm rod}}
      - fail: {bridging: {horizontal_size: 12.6 mm rod}}
      - not_applicable: {bridging: {horizontal_size: L1x1x7/64}}

  - id: horizontal-bridging-connection
    clause: 5.4(a)
    title: Horizontal bridging is attached strongly enough
    fault: Bridging attachment too weak
    when: has_horizontals
    require: horizontal_connection_capacity >= 700 lb (3114 N)
    needs: an attachment, or a bridging.connection_capacity, of {700 lb (3114 N)}
    fix: Use an attachment that resists {700 lb (3114 N)}.
    examples:
      - pass: {bridging: {connection_capacity: 700 lb}}
      - fail: {bridging: {connection_capacity: 699 lb}}
      - pass: {bridging: {connection_capacity: 3114 N}}
      - fail: {bridging: {connection_capacity: 3113.7 N}}
      # 21 ksi × 0.125 in / √2 is 700 lb on 0.3771 in.
      - pass: {bridging: {weld: {size: 1/8 in, length: 0.378 in}}}
      - fail: {bridging: {weld: {size: 1/8 in, length: 0.377 in}}}
      # 10 ksi × π d² / 4 is 700 lb at d = 0.2985 in.
      - pass: {bridging: {bolted_horizontal: true, bolt_diameter: 0.299 in}}
      - fail: {bridging: {bolted_horizontal: true, bolt_diameter: 0.298 in}}
      - not_applicable: {bridging: {top_rows: 2, bottom_rows: 2, bolted_diagonal_rows: 2}}

  # Only the shop knows the chord's area. Without it, sji-cosp-1994 sizes bridging by section number.
  - id: horizontal-bridging-strength
    clause: 5.4(a)
    title: Horizontal bridging resists its force
    fault: Horizontal bridging too weak
    when: has_horizontals and stated(components)
    scope: fabrication
    require: horizontal_capacity >= horizontal_force
    fix: Use heavier horizontal bridging, to resist {horizontal_force}.
    suggest: [horizontal_angle]
    examples:
      - pass: {bridging: {horizontal_capacity: 480 lb}, components: [{role: top_chord_end, area: 2 in2}]}
      - fail: {bridging: {horizontal_capacity: 479 lb}, components: [{role: top_chord_end, area: 2 in2}]}
      # L1x1x7/64 has 0.20679 in². At 60 in, Fa = 1,659.2 psi: 343.1 lb, the force of 1.4296 in².
      - pass: {spacing: 5 ft, bridging: {horizontal_size: L1x1x7/64}, components: [{role: top_chord_end, area: 1.429 in2}]}
      - fail: {spacing: 5 ft, bridging: {horizontal_size: L1x1x7/64}, components: [{role: top_chord_end, area: 1.43 in2}]}
      # At a slenderness of 200, Fa = 3,733.3 psi: 772.0 lb, the force of 3.2167 in².
      - pass: {spacing: 2 ft, bridging: {horizontal_size: L1x1x7/64}, components: [{role: top_chord_end, area: 3.21 in2}]}
      - fail: {spacing: 2 ft, bridging: {horizontal_size: L1x1x7/64}, components: [{role: top_chord_end, area: 3.22 in2}]}
      - not_applicable: {bridging: {horizontal_capacity: 1 lb}}

  - id: diagonal-bridging-slenderness
    clause: 5.4(b)
    title: Diagonal bridging is not too slender
    fault: Diagonal bridging too slender
    when: has_diagonals
    require: diagonal_slenderness <= diagonal_limit
    needs: a length over r of at most 200
    fix: Use diagonals with an r of at least {diagonal_length / 200}.
    suggest: [diagonal_angle]
    given: {bridging: {bolted_diagonal_rows: 1}}
    examples:
      - pass: {bridging: {diagonal_r: 0.25 in, diagonal_length: 50 in}}
      - fail: {bridging: {diagonal_r: 0.25 in, diagonal_length: 50.1 in}}
      - pass: {bridging: {diagonal_size: 1/2 in rod, diagonal_length: 26 in}}
      # 28 in deep at 96 in makes a diagonal of 100 in: 50 in to the crossing, over r = 0.25 in.
      - pass: {designation: 28K6, spacing: 96 in, bridging: {diagonal_size: L1-1/4x1-1/4x7/64}}
      - fail: {designation: 28K6, spacing: 96.1 in, bridging: {diagonal_size: L1-1/4x1-1/4x7/64}}
      # 24 in deep at 32 in makes a diagonal of 40 in, over r = 0.20 in.
      - pass: {spacing: 32 in, bridging: {diagonal_size: L1x1x7/64, diagonals_joined: false}}
      - fail: {spacing: 32.1 in, bridging: {diagonal_size: L1x1x7/64, diagonals_joined: false}}
      # The rounded spacings of Table 2.5.2.
      - pass: {designation: 18K6, spacing: 78 in, bridging: {diagonal_size: L1x1x7/64}}
      - fail: {designation: 18K6, spacing: 78.1 in, bridging: {diagonal_size: L1x1x7/64}}
      - pass: {designation: 18K6, spacing: 1981 mm, bridging: {diagonal_size: L25x25x3}}
      - fail: {designation: 18K6, spacing: 1982 mm, bridging: {diagonal_size: L25x25x3}}
      - pass: {designation: 20K6, spacing: 98 in, bridging: {diagonal_size: L1-1/4x1-1/4x7/64}}
      - fail: {designation: 20K6, spacing: 98.1 in, bridging: {diagonal_size: L1-1/4x1-1/4x7/64}}
      - pass: {designation: 20K6, spacing: 2489 mm, bridging: {diagonal_size: L32x32x3}}
      - fail: {designation: 20K6, spacing: 2490 mm, bridging: {diagonal_size: L32x32x3}}
      - pass: {designation: 22K6, spacing: 118 in, bridging: {diagonal_size: L1-1/2x1-1/2x7/64}}
      - fail: {designation: 22K6, spacing: 118.1 in, bridging: {diagonal_size: L1-1/2x1-1/2x7/64}}
      - pass: {designation: 22K6, spacing: 2997 mm, bridging: {diagonal_size: L38x38x3}}
      - fail: {designation: 22K6, spacing: 2998 mm, bridging: {diagonal_size: L38x38x3}}
      - fail: {designation: 18K6, spacing: 78 in, bridging: {diagonal_size: L1x1x7/64, diagonals_joined: false}}
      - undetermined: {bridging: {bolted_diagonal_rows: 0, welded_diagonal_rows: 1}}
      - not_applicable: {bridging: {bolted_diagonal_rows: 0}}
