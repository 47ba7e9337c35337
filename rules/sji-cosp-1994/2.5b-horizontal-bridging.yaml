clause: 2.5(b)
topic: bridging
when: series != "girder" and has_horizontals
define:
  # A KCS joist is bridged as the K joist whose section number the KCS load table names.
  bridging_section: kcs_bridging_section if standard_series == "KCS" else section
  horizontal_column: column_of(horizontal_bar.name)
  horizontal_length: >-
    bridging.horizontal_length if stated(bridging.horizontal_length)
    else assume(spacing, "Horizontal bridging is attached to every joist unless its length is stated.")
  horizontal_r: >-
    bridging.horizontal_r if stated(bridging.horizontal_r)
    else assume(printed_r(horizontal_column, horizontal_bar.r),
    "Horizontal bridging has the r of its size unless one is stated.")
  horizontal_limit: 300
  horizontal_slenderness: >-
    min(horizontal_length / horizontal_r, horizontal_limit) if printed_rod_spacing
    else horizontal_length / horizontal_r
  # The text says that the table's spacings meet the limit, and this one is rounded up to 300.1.
  printed_rod_spacing: >-
    not stated(bridging.horizontal_r)
    and recorded(horizontal_column == "rod" and horizontal_length <= 39 in (991 mm))

  # A size that the tables do not list is at least as strong as a listed one that fits inside it.
  shorter_leg: horizontal_bar.area / horizontal_bar.thickness + horizontal_bar.thickness - horizontal_bar.width
  holds_angle(leg, thickness): shorter_leg >= leg and horizontal_bar.thickness >= thickness
  strength_column: >-
    horizontal_column if horizontal_column != "none"
    else ("rod" if horizontal_bar.width >= 1/2 in else "none") if horizontal_bar.shape == "rod"
    else "2-1/2" if holds_angle(2 1/2 in, 5/32 in)
    else "2" if holds_angle(2 in, 1/8 in)
    else "1-3/4" if holds_angle(1 3/4 in, 7/64 in)
    else "1-1/2" if holds_angle(1 1/2 in, 7/64 in)
    else "1-1/4" if holds_angle(1 1/4 in, 7/64 in)
    else "1" if holds_angle(1 in, 7/64 in)
    else "none"
  greatest_horizontal_spacing: >-
    horizontal_rod if strength_column == "rod"
    else horizontal_1 if strength_column == "1"
    else horizontal_1_1_4 if strength_column == "1-1/4"
    else horizontal_1_1_2 if strength_column == "1-1/2"
    else horizontal_1_3_4 if strength_column == "1-3/4"
    else horizontal_2 if strength_column == "2"
    else horizontal_2_1_2
tables:
  # The greatest joist spacing for each size. 0 stands for a blank: the size is too light for that joist.
  # Repaired from the scan, where the millimetres did not match the inches beside them:
  #   K 10 and K 11 to 12, 1-3/4 angle: 2616 (scan 2626).
  #   LH 2 to 4, 1-1/2 angle: 2286 (scan 2289).
  #   LH 11 to 12, 2 angle: 2718 (scan 2118).
  # Left as printed: LH 13 to 14, 1-1/2 angle. Its 49 in breaks the column's trend, which suggests
  # 59 in, but two printings give it in both units.
  horizontal_table:
    title: Table 2.5.1a or 2.5.1b
    by: {series: standard_series, section: bridging_section}
    gives: [horizontal_rod, horizontal_1, horizontal_1_1_4, horizontal_1_1_2, horizontal_1_3_4,
            horizontal_2, horizontal_2_1_2]
    otherwise: they cover K and LH joists
    rows:
      - [K or KCS, 1 to 9, 39 in (991 mm), 60 in (1524 mm), 75 in (1905 mm), 90 in (2286 mm), 103 in (2616 mm), 120 in (3048 mm), 150 in (3810 mm)]
      - [K or KCS, 10, 36 in (914 mm), 56 in (1422 mm), 75 in (1905 mm), 90 in (2286 mm), 103 in (2616 mm), 120 in (3048 mm), 150 in (3810 mm)]
      - [K or KCS, 11 to 12, 31 in (787 mm), 48 in (1219 mm), 68 in (1727 mm), 90 in (2286 mm), 103 in (2616 mm), 120 in (3048 mm), 150 in (3810 mm)]
      - [LH, 2 to 4, 0, 55 in (1397 mm), 75 in (1905 mm), 90 in (2286 mm), 105 in (2667 mm), 120 in (3048 mm), 148 in (3759 mm)]
      - [LH, 5 to 6, 0, 49 in (1245 mm), 69 in (1753 mm), 90 in (2286 mm), 105 in (2667 mm), 120 in (3048 mm), 148 in (3759 mm)]
      - [LH, 7 to 8, 0, 45 in (1143 mm), 61 in (1549 mm), 80 in (2032 mm), 102 in (2590 mm), 120 in (3048 mm), 148 in (3759 mm)]
      - [LH, 9 to 10, 0, 0, 54 in (1372 mm), 72 in (1829 mm), 92 in (2337 mm), 120 in (3048 mm), 148 in (3759 mm)]
      - [LH, 11 to 12, 0, 0, 49 in (1245 mm), 65 in (1651 mm), 82 in (2083 mm), 107 in (2718 mm), 148 in (3759 mm)]
      - [LH, 13 to 14, 0, 0, 45 in (1143 mm), 49 in (1245 mm), 75 in (1905 mm), 98 in (2489 mm), 148 in (3759 mm)]
      - [LH, 15 to 16, 0, 0, 0, 51 in (1295 mm), 65 in (1651 mm), 85 in (2159 mm), 132 in (3353 mm)]
      - [LH, 17, 0, 0, 0, 48 in (1219 mm), 61 in (1549 mm), 80 in (2032 mm), 125 in (3175 mm)]
  kcs_table:
    title: the 1994 KCS load table
    by: {designation: standard_designation}
    gives: [kcs_bridging_section]
    otherwise: check the designation
    rows:
      - [10KCS1 or 10KCS2 or 10KCS3, 1]
      - [12KCS1, 3]
      - [14KCS1, 4]
      - [12KCS2 or 12KCS3, 5]
      - [14KCS2 or 14KCS3 or 16KCS2 or 18KCS2 or 20KCS2 or 22KCS2 or 24KCS2 or 26KCS2 or 28KCS2, 6]
      - [16KCS3 or 16KCS4 or 16KCS5 or 18KCS3 or 20KCS3 or 22KCS3 or 24KCS3 or 26KCS3 or 28KCS3 or 30KCS3, 9]
      - [18KCS4 or 18KCS5 or 20KCS4 or 20KCS5, 10]
      - [22KCS4 or 22KCS5, 11]
      - [24KCS4 or 24KCS5 or 26KCS4 or 26KCS5 or 28KCS4 or 28KCS5 or 30KCS4 or 30KCS5, 12]
given: {designation: 24K6, span: 30 ft}
rules:
  - id: horizontal-bridging-size
    title: The joist spacing is within the table's for the horizontal bridging
    fault: Horizontal bridging too light
    when: recorded(horizontal_column != "none") if stated(bridging.horizontal_r) else horizontal_column != "none"
    require: horizontal_length <= greatest_horizontal_spacing
    message: >-
      {horizontal_bar.name} spans {horizontal_length:ft} between joists; for this joist the table allows
      it {greatest_horizontal_spacing:ft}
    needs: a size that Table 2.5.1a or 2.5.1b allows at this spacing
    fix: Use bridging that the table allows at {horizontal_length}.
    suggest: [horizontal_angle]
    examples:
      # With no match, a K joist still has one of the twelve sections.
      - pass: {designation: 8KSP, spacing: 31 in, bridging: {horizontal_size: 1/2 in rod}}
      # Along the row of sections 11 and 12.
      - pass: {designation: 24K12, spacing: 31 in, bridging: {horizontal_size: 1/2 in rod}}
      - fail: {designation: 24K12, spacing: 31.1 in, bridging: {horizontal_size: 1/2 in rod}}
      - pass: {designation: 24K12, spacing: 48 in, bridging: {horizontal_size: L1x1x7/64}}
      - fail: {designation: 24K12, spacing: 48.1 in, bridging: {horizontal_size: L1x1x7/64}}
      - pass: {designation: 24K12, spacing: 68 in, bridging: {horizontal_size: L1-1/4x1-1/4x7/64}}
      - fail: {designation: 24K12, spacing: 68.1 in, bridging: {horizontal_size: L1-1/4x1-1/4x7/64}}
      - pass: {designation: 24K12, spacing: 90 in, bridging: {horizontal_size: L1-1/2x1-1/2x7/64}}
      - fail: {designation: 24K12, spacing: 90.1 in, bridging: {horizontal_size: L1-1/2x1-1/2x7/64}}
      - pass: {designation: 24K12, spacing: 103 in, bridging: {horizontal_size: L1-3/4x1-3/4x7/64}}
      - fail: {designation: 24K12, spacing: 103.1 in, bridging: {horizontal_size: L1-3/4x1-3/4x7/64}}
      - pass: {designation: 24K12, spacing: 120 in, bridging: {horizontal_size: L2x2x1/8}}
      - fail: {designation: 24K12, spacing: 120.1 in, bridging: {horizontal_size: L2x2x1/8}}
      - pass: {designation: 24K12, spacing: 150 in, bridging: {horizontal_size: L2-1/2x2-1/2x5/32}}
      - fail: {designation: 24K12, spacing: 150.1 in, bridging: {horizontal_size: L2-1/2x2-1/2x5/32}}
      - pass: {spacing: 1524 mm, bridging: {horizontal_size: L25x25x3}}
      - pass: {spacing: 991 mm, bridging: {horizontal_size: 13 mm rod}}
      # A 24KCS4 is bridged as section 12, and a 24KCS3 as section 9.
      - fail: {designation: 24KCS4, spacing: 5 ft, bridging: {horizontal_size: L1x1x7/64}}
      - pass: {designation: 24KCS3, spacing: 5 ft, bridging: {horizontal_size: L1x1x7/64}}
      - pass: {designation: 24KSP, spacing: 4 ft, bridging: {horizontal_size: L1x1x7/64}}
      - undetermined: {designation: 24KSP, spacing: 5 ft, bridging: {horizontal_size: L1x1x7/64}}
      - fail: {designation: 32LH09, spacing: 2 ft, bridging: {horizontal_size: L1x1x7/64}}
      - undetermined: {designation: 32LHSP, spacing: 49 in, bridging: {horizontal_size: L1-1/2x1-1/2x7/64}}
      - undetermined: {spacing: 5 ft}
      - not_applicable: {bridging: {horizontal_size: L3x3x1/4}}
      - not_applicable: {bridging: {horizontal_r: 0.4 in}}
      - fail: {spacing: 6 ft, bridging: {horizontal_size: L1x1x7/64, horizontal_r: 0.4 in}}

  - id: unlisted-horizontal-bridging
    title: Horizontal bridging of another size is no lighter than one that the table allows
    fault: Horizontal bridging too light
    when: recorded(horizontal_column == "none")
    require: >-
      strength_column != "none" and horizontal_length <= greatest_horizontal_spacing
      or unknown("Tables 2.5.1a and 2.5.1b do not show that this size is strong enough at this spacing; use a size that they allow")
    examples:
      # At the table's spacing for each size, and with a shorter or a thinner leg.
      - pass: {designation: 48LH17, spacing: 125 in, bridging: {horizontal_size: L3x2.5x5/32}}
      - undetermined: {designation: 48LH17, spacing: 125 in, bridging: {horizontal_size: L3x2.49x5/32}}
      - undetermined: {designation: 48LH17, spacing: 125 in, bridging: {horizontal_size: L3x2.5x0.154}}
      - pass: {designation: 48LH17, spacing: 80 in, bridging: {horizontal_size: L3x2x1/8}}
      - undetermined: {designation: 48LH17, spacing: 80 in, bridging: {horizontal_size: L3x1.99x1/8}}
      - undetermined: {designation: 48LH17, spacing: 80 in, bridging: {horizontal_size: L3x2x0.123}}
      - pass: {designation: 48LH17, spacing: 61 in, bridging: {horizontal_size: L3x1.75x7/64}}
      - undetermined: {designation: 48LH17, spacing: 61 in, bridging: {horizontal_size: L3x1.74x7/64}}
      - undetermined: {designation: 48LH17, spacing: 61 in, bridging: {horizontal_size: L3x1.75x0.108}}
      - pass: {designation: 48LH17, spacing: 48 in, bridging: {horizontal_size: L3x1.5x7/64}}
      - undetermined: {designation: 48LH17, spacing: 48 in, bridging: {horizontal_size: L3x1.49x7/64}}
      - undetermined: {designation: 48LH17, spacing: 48 in, bridging: {horizontal_size: L3x1.5x0.108}}
      - pass: {designation: 24K12, spacing: 68 in, bridging: {horizontal_size: L3x1.25x7/64}}
      - undetermined: {designation: 24K12, spacing: 68 in, bridging: {horizontal_size: L3x1.24x7/64}}
      - undetermined: {designation: 24K12, spacing: 68 in, bridging: {horizontal_size: L3x1.25x0.108}}
      - pass: {designation: 24K12, spacing: 48 in, bridging: {horizontal_size: L3x1x7/64}}
      - undetermined: {designation: 24K12, spacing: 48 in, bridging: {horizontal_size: L3x0.99x7/64}}
      - undetermined: {designation: 24K12, spacing: 48 in, bridging: {horizontal_size: L3x1x0.108}}
      - pass: {designation: 24K12, spacing: 31 in, bridging: {horizontal_size: 12.7 mm rod}}
      - undetermined: {designation: 24K12, spacing: 31 in, bridging: {horizontal_size: 0.495 in rod}}
      - undetermined: {designation: 24K12, spacing: 32 in, bridging: {horizontal_size: 5/8 in rod}}
      - not_applicable: {bridging: {horizontal_size: L1x1x7/64}}

  - id: horizontal-bridging-slenderness
    title: Horizontal bridging is not too slender
    fault: Horizontal bridging too slender
    require: horizontal_slenderness <= horizontal_limit
    needs: a length over r of at most 300
    fix: Use bridging with an r of at least {horizontal_length / 300}.
    suggest: [horizontal_angle]
    examples:
      - pass: {bridging: {horizontal_r: 0.25 in, horizontal_length: 75 in}}
      # 300 r, for each printed r, and for a rod whose r is a quarter of its diameter.
      - pass: {spacing: 39 in, bridging: {horizontal_size: 1/2 in rod}}
      - fail: {spacing: 39.1 in, bridging: {horizontal_size: 1/2 in rod}}
      - pass: {spacing: 991 mm, bridging: {horizontal_size: 13 mm rod}}
      - fail: {spacing: 992 mm, bridging: {horizontal_size: 13 mm rod}}
      - fail: {spacing: 991 mm, bridging: {horizontal_size: 13 mm rod, horizontal_r: 3 mm}}
      - pass: {spacing: 60 in, bridging: {horizontal_size: L1x1x7/64}}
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
      - pass: {spacing: 56.25 in, bridging: {horizontal_size: 3/4 in rod}}
      - fail: {spacing: 56.35 in, bridging: {horizontal_size: 3/4 in rod}}
      - undetermined: {bridging: {top_rows: 2, bottom_rows: 2, bolted_diagonal_rows: 1}}
      - undetermined: {bridging: {top_rows: 2, bottom_rows: 2, bolted_diagonal_rows: 2, uplift_rows: 1}}
      - not_applicable: {bridging: {top_rows: 2, bottom_rows: 2, bolted_diagonal_rows: 2, uplift_rows: 0}}
      - not_applicable: {designation: 40LH10, span: 61 ft}
      - not_applicable: {designation: 48G8N8.8K}
