clause: 2.5(c)
topic: bridging
when: series != "girder" and has_diagonals
define:
  diagonal_column: column_of(diagonal_bar.name)
  whole_diagonal: sqrt(spacing ** 2 + depth ** 2)
  diagonal_length: >-
    bridging.diagonal_length if stated(bridging.diagonal_length)
    else assume(whole_diagonal / 2 if bridging.diagonals_joined else whole_diagonal,
    "Diagonal bridging runs from chord to chord of neighbouring joists unless its length is stated.")
  diagonal_r: >-
    bridging.diagonal_r if stated(bridging.diagonal_r)
    else assume(printed_r(diagonal_column, diagonal_bar.r),
    "Diagonal bridging has the r of its size unless one is stated.")
  diagonal_limit: 200
  diagonal_slenderness: >-
    min(diagonal_length / diagonal_r, diagonal_limit) if printed_diagonal_spacing
    else diagonal_length / diagonal_r
  greatest_diagonal_spacing: >-
    diagonal_1 if diagonal_column == "1"
    else diagonal_1_1_4 if diagonal_column == "1-1/4"
    else diagonal_1_1_2 if diagonal_column == "1-1/2"
    else diagonal_1_3_4 if diagonal_column == "1-3/4"
    else diagonal_2
  in_diagonal_table: >-
    bridging.diagonals_joined and not stated(bridging.diagonal_length)
    and recorded(diagonal_column in ("1", "1-1/4", "1-1/2", "1-3/4", "2"))
    and stated(greatest_diagonal_spacing)
  # The text says that the table's spacings meet the limit, and four are rounded up to as much as 200.13.
  printed_diagonal_spacing: >-
    in_diagonal_table and not stated(bridging.diagonal_r) and recorded(spacing <= greatest_diagonal_spacing)
tables:
  # The greatest joist spacing for each size. At a blank, or at a depth that is not listed, the
  # slenderness alone decides.
  # Repaired from the scan: 36 in deep, 2 angle: 3937 mm, which is the 155 in beside it (scan 3973).
  diagonal_table:
    title: Table 2.5.2
    by: [depth]
    gives: [diagonal_1, diagonal_1_1_4, diagonal_1_1_2, diagonal_1_3_4, diagonal_2]
    rows:
      - [12 in, 78 in (1981 mm), 99 in (2514 mm), 119 in (3022 mm), 139 in (3530 mm), "-"]
      - [14 in, 78 in (1981 mm), 99 in (2514 mm), 119 in (3022 mm), 139 in (3530 mm), "-"]
      - [16 in, 78 in (1981 mm), 98 in (2489 mm), 118 in (2997 mm), 138 in (3505 mm), "-"]
      - [18 in, 78 in (1981 mm), 98 in (2489 mm), 118 in (2997 mm), 138 in (3505 mm), "-"]
      - [20 in, 77 in (1955 mm), 98 in (2489 mm), 118 in (2997 mm), 138 in (3505 mm), "-"]
      - [22 in, 76 in (1930 mm), 97 in (2463 mm), 118 in (2997 mm), 138 in (3505 mm), "-"]
      - [24 in, 76 in (1930 mm), 97 in (2463 mm), 117 in (2971 mm), 137 in (3479 mm), "-"]
      - [26 in, 75 in (1905 mm), 96 in (2438 mm), 117 in (2971 mm), 137 in (3479 mm), "-"]
      - [28 in, 74 in (1879 mm), 96 in (2438 mm), 116 in (2946 mm), 137 in (3479 mm), "-"]
      - [30 in, 74 in (1879 mm), 95 in (2413 mm), 116 in (2946 mm), 136 in (3454 mm), "-"]
      - [32 in, 73 in (1854 mm), 94 in (2387 mm), 115 in (2921 mm), 136 in (3454 mm), 156 in (3962 mm)]
      - [36 in, "-", 93 in (2362 mm), 114 in (2895 mm), 135 in (3429 mm), 155 in (3937 mm)]
      - [40 in, "-", 91 in (2311 mm), 113 in (2870 mm), 134 in (3403 mm), 154 in (3911 mm)]
      - [44 in, "-", 89 in (2260 mm), 111 in (2819 mm), 132 in (3352 mm), 153 in (3886 mm)]
      - [48 in, "-", 87 in (2209 mm), 110 in (2794 mm), 131 in (3327 mm), 152 in (3860 mm)]
      - [52 in, "-", "-", 108 in (2743 mm), 129 in (3276 mm), 151 in (3835 mm)]
      - [56 in, "-", "-", 106 in (2692 mm), 128 in (3251 mm), 149 in (3784 mm)]
      - [60 in, "-", "-", 103 in (2616 mm), 126 in (3200 mm), 148 in (3759 mm)]
      - [64 in, "-", "-", 101 in (2565 mm), 124 in (3149 mm), 146 in (3708 mm)]
      - [68 in, "-", "-", 98 in (2489 mm), 122 in (3098 mm), 144 in (3657 mm)]
      - [72 in, "-", "-", 96 in (2438 mm), 120 in (3048 mm), 142 in (3606 mm)]
given: {designation: 32LH09, span: 50 ft, bridging: {bolted_diagonal_rows: 1}}
rules:
  - id: diagonal-bridging-size
    title: The joist spacing is within the table's for the diagonal bridging
    fault: Diagonal bridging too light
    when: in_diagonal_table
    require: spacing <= greatest_diagonal_spacing
    fix: Use an angle that Table 2.5.2 allows at {spacing}.
    suggest: [diagonal_angle]
    examples:
      # Along the row of 32 in.
      - pass: {spacing: 73 in, bridging: {diagonal_size: L1x1x7/64}}
      - fail: {spacing: 73.1 in, bridging: {diagonal_size: L1x1x7/64}}
      - pass: {spacing: 94 in, bridging: {diagonal_size: L1-1/4x1-1/4x7/64}}
      - fail: {spacing: 94.1 in, bridging: {diagonal_size: L1-1/4x1-1/4x7/64}}
      - pass: {spacing: 115 in, bridging: {diagonal_size: L1-1/2x1-1/2x7/64}}
      - fail: {spacing: 115.1 in, bridging: {diagonal_size: L1-1/2x1-1/2x7/64}}
      - pass: {spacing: 136 in, bridging: {diagonal_size: L1-3/4x1-3/4x7/64}}
      - fail: {spacing: 136.1 in, bridging: {diagonal_size: L1-3/4x1-3/4x7/64}}
      - pass: {spacing: 156 in, bridging: {diagonal_size: L2x2x1/8}}
      - fail: {spacing: 156.1 in, bridging: {diagonal_size: L2x2x1/8}}
      - not_applicable: {bridging: {diagonal_size: L1x1x7/64, diagonals_joined: false}}
      - not_applicable: {bridging: {diagonal_size: L3x3x1/4}}
      - not_applicable: {designation: 10K1, bridging: {diagonal_size: L1x1x7/64}}

  - id: diagonal-bridging-slenderness
    title: Diagonal bridging is not too slender
    fault: Diagonal bridging too slender
    require: diagonal_slenderness <= diagonal_limit
    needs: a length over r of at most 200
    fix: Use diagonals with an r of at least {diagonal_length / 200}.
    suggest: [diagonal_angle]
    examples:
      - pass: {bridging: {diagonal_r: 0.25 in, diagonal_length: 50 in}}
      - fail: {bridging: {diagonal_r: 0.25 in, diagonal_length: 50.1 in}}
      - pass: {bridging: {diagonal_size: 1/2 in rod, diagonal_length: 26 in}}
      # 48 in deep at 64 in makes a diagonal of 80 in: 40 in to the crossing, over r = 0.20 in.
      - pass: {designation: 48LH10, spacing: 64 in, bridging: {diagonal_size: L1x1x7/64}}
      - fail: {designation: 48LH10, spacing: 64.1 in, bridging: {diagonal_size: L1x1x7/64}}
      - pass: {designation: 18K6, spacing: 78 in, bridging: {diagonal_size: L1x1x7/64}}
      - fail: {designation: 18K6, spacing: 78.1 in, bridging: {diagonal_size: L1x1x7/64}}
      - fail: {designation: 18K6, spacing: 78 in, bridging: {diagonal_size: L1x1x7/64, diagonal_r: 0.19 in}}
      # 32 in deep at 24 in makes a diagonal of 40 in.
      - pass: {spacing: 24 in, bridging: {diagonal_size: L1x1x7/64, diagonals_joined: false}}
      - fail: {spacing: 24.1 in, bridging: {diagonal_size: L1x1x7/64, diagonals_joined: false}}
      - undetermined: {bridging: {bolted_diagonal_rows: 0, welded_diagonal_rows: 1}}
      - not_applicable: {bridging: {bolted_diagonal_rows: 0}}
      - not_applicable: {designation: 48G8N8.8K}
