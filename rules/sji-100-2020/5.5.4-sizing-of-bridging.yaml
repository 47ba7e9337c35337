clause: "5.5.4"
topic: bridging
given: {designation: 24K6, span: 32 ft}
define:
  # Equations 5.5-4 and 5.5-5. They need the shop's top chord area; Table 5.5-2 needs a section
  # number. A joist that has both must meet both.
  construction_stress: max(pi ** 2 * 29000 ksi / (0.9 * bridged_slenderness_limit) ** 2, 12.2 ksi)
  equation_force(n): 0.0025 * n * top_chord.area * construction_stress
  bridging_force(n, from_table): >-
    assume(from_table, "Without the shop's top chord area, the forces on bridging are those of Table 5.5-2.")
    if not recorded(top_chord.area > 0)
    else max(equation_force(n), from_table) if form == "standard" or states_equivalent
    else equation_force(n)
  horizontal_force: bridging_force(8, table_horizontal_force)
  diagonal_force: bridging_force(2, table_diagonal_force)

  # The standard does not say how to find the strength of bridging. A size is taken as a pinned A36
  # strut, at the allowable stress of 4.2.3.2, since the forces are unfactored.
  strut_stress(slenderness, yield_strength): >-
    0.6 * (0.658 ** (yield_strength * slenderness ** 2 / (pi ** 2 * 29000 ksi)) * yield_strength
           if slenderness <= 4.71 * sqrt(29000 ksi / yield_strength)
           else 0.877 * pi ** 2 * 29000 ksi / slenderness ** 2)
  # Q for the leg of a single angle, from AISC 360-10 section E7.1(c). It is 1 for a rod.
  leg_factor(leg): min(1.34 - 0.76 * leg, 1) if leg <= 0.91 else 0.53 / leg ** 2
  bar_yield(width, thickness): leg_factor(width / thickness * sqrt(36 ksi / 29000 ksi)) * 36 ksi
  horizontal_yield: bar_yield(horizontal_bar.width, horizontal_bar.thickness)
  diagonal_yield: bar_yield(diagonal_bar.width, diagonal_bar.thickness)
  horizontal_strut: usual(strut_stress(horizontal_slenderness, horizontal_yield) * horizontal_bar.area)
  horizontal_capacity: >-
    bridging.horizontal_capacity if stated(bridging.horizontal_capacity)
    else assume(horizontal_strut, "Horizontal bridging has the strength of its size.")
    if stated(bridging.horizontal_size) else horizontal_strut
  # The force is horizontal, so only that part of a diagonal's strength counts.
  diagonal_strut: >-
    usual(strut_stress(diagonal_slenderness, diagonal_yield) * diagonal_bar.area * spacing / whole_diagonal)
  diagonal_capacity: >-
    bridging.diagonal_capacity if stated(bridging.diagonal_capacity)
    else assume(diagonal_strut, "Diagonal bridging has the strength of its size.")
    if stated(bridging.diagonal_size) else diagonal_strut
tables:
  # The standard prints each weld once, in a cell that spans its rows. All are 1/8 in (3 mm) fillets.
  bridging_force_table:
    title: Table 5.5-2
    by: {series: standard_series, section: bridging_section}
    gives: [table_horizontal_force, table_diagonal_force, bridging_weld_length]
    otherwise: check the designation
    rows:
      - [K or KCS, 1 to 8, 340 lb (1512 N), 85 lb (378 N), 1 in (25 mm)]
      - [K or KCS, 9 to 10, 450 lb (2002 N), 113 lb (503 N), 1 in (25 mm)]
      - [K or KCS, 11 to 12, 560 lb (2491 N), 140 lb (623 N), 1 in (25 mm)]
      - [LH, 2 to 3, 450 lb (2002 N), 113 lb (503 N), 1 in (25 mm)]
      - [LH, 4 to 5, 560 lb (2491 N), 140 lb (623 N), 1 in (25 mm)]
      - [LH, 6 to 8, 750 lb (3336 N), 188 lb (836 N), 1 in (25 mm)]
      - [LH, 9, 850 lb (3781 N), 213 lb (945 N), 1 in (25 mm)]
      - [LH or DLH, 10, 900 lb (4003 N), 225 lb (1001 N), 1 in (25 mm)]
      - [LH or DLH, 11, 950 lb (4226 N), 238 lb (1056 N), 1 in (25 mm)]
      - [LH or DLH, 12, 1100 lb (4893 N), 275 lb (1223 N), 1 in (25 mm)]
      - [LH or DLH, 13, 1200 lb (5338 N), 300 lb (1334 N), 1 in (25 mm)]
      - [LH or DLH, 14, 1300 lb (5783 N), 325 lb (1446 N), 1 in (25 mm)]
      - [LH or DLH, 15, 1450 lb (6450 N), 363 lb (1612 N), 1 in (25 mm)]
      - [LH or DLH, 16 to 17, 1850 lb (8229 N), 463 lb (2057 N), 1 1/2 in (38 mm)]
      - [LH or DLH, 18 to 20, 2350 lb (10453 N), 585 lb (2602 N), 1 1/2 in (38 mm)]
      - [LH or DLH, 21 to 22, 3150 lb (14012 N), 790 lb (3514 N), 2 in (51 mm)]
      - [LH or DLH, 23 to 24, 4130 lb (18371 N), 1035 lb (4604 N), 3 in (76 mm)]
      - [LH or DLH, 25, 4770 lb (21218 N), 1195 lb (5316 N), 3 in (76 mm)]
rules:
  - id: horizontal-bridging-strength
    title: Horizontal bridging resists its force
    fault: Horizontal bridging too weak
    when: has_horizontals
    require: horizontal_capacity >= horizontal_force
    fix: Use heavier horizontal bridging, to resist {horizontal_force}.
    suggest: [horizontal_angle]
    examples:
      - pass: {bridging: {horizontal_capacity: 340 lb}}
      - fail: {bridging: {horizontal_capacity: 339 lb}}
      - pass: {bridging: {horizontal_capacity: 1512 N}}
      - fail: {designation: 22KCS3, bridging: {horizontal_capacity: 449 lb}}
      # L1x1x7/64: A = 0.20679 in2. At 52.6 in, l/r = 263 and 0.6 x 0.877 Fe x A = 450.3 lb.
      - pass: {designation: 24K9, spacing: 52.6 in, bridging: {horizontal_size: L1x1x7/64}}
      - fail: {designation: 24K9, spacing: 52.7 in, bridging: {horizontal_size: L1x1x7/64}}
      # l/r = 161.08, so F = 13.6185 ksi, and 0.0025 x 8 x 2 in2 x F = 544.74 lb.
      - pass: {bridging: {horizontal_capacity: 544.8 lb}, components: [{role: top_chord_end, area: 2 in2}]}
      - fail: {bridging: {horizontal_capacity: 544.7 lb}, components: [{role: top_chord_end, area: 2 in2}]}
      # With 1 in2 it is 272.37 lb: under the table's, which a special joist does not have.
      - fail: {bridging: {horizontal_capacity: 273 lb}, components: [{role: top_chord_end, area: 1 in2}]}
      - pass:
          {designation: 24K6SP, bridging: {horizontal_capacity: 273 lb},
           components: [{role: top_chord_end, area: 1 in2}]}
      # A DLH joist with no section number may be the lightest, a 10.
      - undetermined: {designation: 60DLH300/175, span: 60 ft, bridging: {horizontal_capacity: 900 lb, top_rows: 2, bolted_diagonal_rows: 0}}
      # l/r = 170, so F = 12.2269 ksi, and 0.0025 x 8 x 4 in2 x F = 978.15 lb.
      - pass:
          {designation: 48LH10, span: 60 ft, bridging: {horizontal_capacity: 978.2 lb},
           components: [{role: top_chord_end, area: 4 in2}]}
      - not_applicable: {bridging: {top_rows: 3, bottom_rows: 3, bolted_diagonal_rows: 3}}

  - id: diagonal-bridging-strength
    title: Diagonal bridging resists its force
    fault: Diagonal bridging too weak
    when: has_diagonals
    require: diagonal_capacity >= diagonal_force
    fix: Use heavier diagonal bridging, to resist {diagonal_force}.
    suggest: [diagonal_angle]
    given: {bridging: {bolted_diagonal_rows: 1}}
    examples:
      - pass: {bridging: {diagonal_capacity: 85 lb}}
      - fail: {bridging: {diagonal_capacity: 84.9 lb}}
      # 0.0025 x 2 x 2 in2 x 13.6185 ksi = 136.18 lb
      - pass: {bridging: {diagonal_capacity: 136.2 lb}, components: [{role: top_chord_end, area: 2 in2}]}
      - fail: {bridging: {diagonal_capacity: 136.1 lb}, components: [{role: top_chord_end, area: 2 in2}]}
      # 96 in deep at 72 in: a diagonal of 120 in, 0.6 of it horizontal. At l/r = 240 an
      # L1-1/4x1-1/4x7/64 (A = 0.26147 in2) takes 683.7 lb, so 410 lb across.
      - pass: {designation: 96DLH15, spacing: 72 in, bridging: {diagonal_size: L1-1/4x1-1/4x7/64}}
      - fail: {designation: 96DLH16, spacing: 72 in, bridging: {diagonal_size: L1-1/4x1-1/4x7/64}}
      # At 44 in the diagonal is 105.603 in. At l/r = 211.21 the angle takes 882.8 lb: 367.8 across.
      - pass: {designation: 96DLH15, spacing: 44 in, bridging: {diagonal_size: L1-1/4x1-1/4x7/64}}
      - not_applicable: {bridging: {bolted_diagonal_rows: 0}}
