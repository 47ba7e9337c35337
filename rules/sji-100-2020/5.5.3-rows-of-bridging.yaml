clause: "5.5.3.2"
topic: bridging
define:
  # Joist Girders are erected without bridging (5.5), and a joist substitute has no open web.
  is_bridged: series not in ("girder", "substitute")
  # A KCS joist is bridged as the K joist of its depth whose section number the KCS table names.
  bridging_section: kcs_bridging_section if standard_series == "KCS" else section
  # Where the table gives no number, 5.5 still requires some bridging.
  rows_required: >-
    1 if sloped_span <= span_for_1_row
    else 2 if sloped_span <= span_for_2_rows
    else 3 if sloped_span <= span_for_3_rows
    else 4 if sloped_span <= span_for_4_rows
    else 5 if sloped_span <= span_for_5_rows
    else 6 if sloped_span <= span_for_6_rows
    else 7 if sloped_span <= span_for_7_rows
    else 8 if sloped_span <= span_for_8_rows
    else 9 if sloped_span <= span_for_9_rows
    else max(1, unknown("the span may be longer than Table 5.5-1 covers"))
  # A pass is then told against the table's number, and not against the plan's other count.
  as_many(rows, others): true if recorded(rows >= others) else rows >= others
  # The rows that 5.12 calls for count toward those of the bottom chord.
  bottom_chord_rows: >-
    assume(bridging.bottom_rows + bridging.uplift_rows, "Uplift rows are in addition to bottom rows.")
    if has_uplift or stated(bridging.uplift_rows)
    else bridging.bottom_rows
tables:
  # Each figure is the longest span for that many rows.
  # Repaired from the scan, where a row's one-row span must be where its two-row range starts:
  #   K8, both depths: printed on one line, and parted here.
  #   K9 16K to 24K: one row to 22 (scan 29); two rows to 34, where three start (scan 44).
  #   K9 26K to 30K: one row to 29 (scan 22); two rows to 44, where three start (scan 34).
  #     The scan has these two rows' first cells in each other's place.
  #   K10 18K to 24K: one row to 22 (scan 29). K10 26K to 30K: one row to 29 (scan 22).
  #   K11: the first depth is 22K (the scan runs it into the line above).
  rows_table:
    title: Table 5.5-1
    by: {series: standard_series, section: bridging_section, depth: nominal_depth}
    gives: [span_for_1_row, span_for_2_rows, span_for_3_rows, span_for_4_rows, span_for_5_rows,
            span_for_6_rows, span_for_7_rows, span_for_8_rows, span_for_9_rows]
    otherwise: check the designation
    rows:
      - [K or KCS, 1, any, 17 ft, 26 ft, 28 ft, "-", "-", "-", "-", "-", "-"]
      - [K or KCS, 2, any, 21 ft, 30 ft, 32 ft, "-", "-", "-", "-", "-", "-"]
      - [K or KCS, 3, any, 18 ft, 26 ft, 40 ft, "-", "-", "-", "-", "-", "-"]
      - [K or KCS, 4, any, 20 ft, 30 ft, 41 ft, 48 ft, "-", "-", "-", "-", "-"]
      - [K or KCS, 5, 12 in to 24 in, 20 ft, 30 ft, 42 ft, 48 ft, "-", "-", "-", "-", "-"]
      - [K or KCS, 5, 26 in, 28 ft, 41 ft, 52 ft, "-", "-", "-", "-", "-", "-"]
      - [K or KCS, 6, 14 in to 24 in, 20 ft, 31 ft, 42 ft, 48 ft, "-", "-", "-", "-", "-"]
      - [K or KCS, 6, 26 in to 28 in, 28 ft, 41 ft, 54 ft, 56 ft, "-", "-", "-", "-", "-"]
      - [K or KCS, 7, 16 in to 24 in, 23 ft, 34 ft, 48 ft, "-", "-", "-", "-", "-", "-"]
      - [K or KCS, 7, 26 in to 30 in, 29 ft, 44 ft, 60 ft, "-", "-", "-", "-", "-", "-"]
      - [K or KCS, 8, 24 in, 25 ft, 39 ft, 48 ft, "-", "-", "-", "-", "-", "-"]
      - [K or KCS, 8, 26 in to 30 in, 29 ft, 44 ft, 60 ft, "-", "-", "-", "-", "-", "-"]
      - [K or KCS, 9, 16 in to 24 in, 22 ft, 34 ft, 48 ft, "-", "-", "-", "-", "-", "-"]
      - [K or KCS, 9, 26 in to 30 in, 29 ft, 44 ft, 60 ft, "-", "-", "-", "-", "-", "-"]
      - [K or KCS, 10, 18 in to 24 in, 22 ft, 38 ft, 48 ft, "-", "-", "-", "-", "-", "-"]
      - [K or KCS, 10, 26 in to 30 in, 29 ft, 48 ft, 60 ft, "-", "-", "-", "-", "-", "-"]
      - [K or KCS, 11, 22 in, 24 ft, 39 ft, 44 ft, "-", "-", "-", "-", "-", "-"]
      - [K or KCS, 11, 30 in, 34 ft, 49 ft, 60 ft, "-", "-", "-", "-", "-", "-"]
      - [K or KCS, 12, 24 in, 25 ft, 43 ft, 48 ft, "-", "-", "-", "-", "-", "-"]
      - [K or KCS, 12, 26 in to 30 in, 29 ft, 47 ft, 60 ft, "-", "-", "-", "-", "-", "-"]
      - [LH, 2 to 3, any, 20 ft, 30 ft, 40 ft, unlimited, "-", "-", "-", "-", "-"]
      - [LH, 4 to 5, any, 22 ft, 33 ft, 44 ft, 55 ft, unlimited, "-", "-", "-", "-"]
      - [LH, 6 to 8, any, 26 ft, 45 ft, 60 ft, 75 ft, unlimited, "-", "-", "-", "-"]
      - [LH, 9, any, 26 ft, 48 ft, 64 ft, 80 ft, unlimited, "-", "-", "-", "-"]
      - [LH or DLH, 10, any, 28 ft, 54 ft, 72 ft, 90 ft, unlimited, "-", "-", "-", "-"]
      - [LH or DLH, 11, any, 30 ft, 54 ft, 72 ft, 90 ft, 108 ft, unlimited, "-", "-", "-"]
      - [LH or DLH, 12, any, 34 ft, 55 ft, 74 ft, 92 ft, 111 ft, unlimited, "-", "-", "-"]
      - [LH or DLH, 13, any, 36 ft, 63 ft, 84 ft, 105 ft, 126 ft, unlimited, "-", "-", "-"]
      - [LH or DLH, 14, any, 38 ft, 64 ft, 86 ft, 107 ft, 129 ft, unlimited, "-", "-", "-"]
      - [LH or DLH, 15, any, 42 ft, 73 ft, 98 ft, 122 ft, 147 ft, unlimited, "-", "-", "-"]
      - [LH or DLH, 16 to 17, any, 44 ft, 75 ft, 100 ft, 125 ft, 150 ft, 175 ft, unlimited, "-", "-"]
      - [LH or DLH, 18 to 20, any, 52 ft, 78 ft, 104 ft, 130 ft, 156 ft, 182 ft, 208 ft, 234 ft, unlimited]
      - [LH or DLH, 21 to 25, any, 60 ft, 90 ft, 120 ft, 150 ft, 180 ft, 210 ft, unlimited, "-", "-"]
rules:
  - id: bridging-rows
    title: Both chords have enough rows of bridging
    fault: Too few rows of bridging
    when: is_bridged
    require: >-
      bridging.top_rows >= rows_required
      and bottom_chord_rows >= rows_required and as_many(bottom_chord_rows, bridging.top_rows)
    needs: '{rows_required} {"row" if recorded(rows_required == 1) else "rows"} at each chord'
    message: >-
      the rows at {"each" if recorded(bridging.top_rows == bottom_chord_rows)
      else "the top" if recorded(bridging.top_rows < rows_required) else "the bottom"} chord are
      {bridging.top_rows if recorded(bridging.top_rows < rows_required) else bottom_chord_rows};
      the span needs {rows_required} at each{", and the bottom chord as many as the top"
      if recorded(bottom_chord_rows < bridging.top_rows) else ""}
    fix: Provide {max(bridging.top_rows, rows_required)} rows at each chord.
    given: {designation: 22K6, span: 31 ft}
    examples:
      - pass: {bridging: {top_rows: 2, bottom_rows: 2}}
      - fail: {span: 31 ft 1 in, bridging: {top_rows: 2, bottom_rows: 2}}
      - fail: {bridging: {top_rows: 1, bottom_rows: 2}}
      - fail: {bridging: {top_rows: 3, bottom_rows: 2}}
      - fail: {bridging: {bottom_rows: 1}}
      - pass: {bridging: {top_rows: 3, bottom_rows: 1, uplift_rows: 2}}
      - undetermined: {loads: {net_uplift: 10 psf}, bridging: {top_rows: 3, bottom_rows: 1}}
      - undetermined: {bridging: {top_rows: 2}}
      # Along a slope of 3 in 4, 25 ft on plan is 31.25 ft.
      - fail: {span: 25 ft, slope: "3:4", bridging: {top_rows: 2, bottom_rows: 2}}
      # A 22KCS3 is bridged as a 22K9: two rows through 34 ft. A 22K3 would need three.
      - pass: {designation: 22KCS3, span: 34 ft, bridging: {top_rows: 2, bottom_rows: 2}}
      - fail: {designation: 22KCS3, span: 34 ft 1 in, bridging: {top_rows: 2, bottom_rows: 2}}
      # At 31 ft a 22K5 carries 319 plf and needs three rows; a 22K6, 347 plf and two.
      - pass: {designation: 22K319/175, equivalent: 22K6, bridging: {top_rows: 2, bottom_rows: 2}}
      - fail: {designation: 22K319/175, bridging: {top_rows: 2, bottom_rows: 2}}
      - pass: {designation: 22K320/175, bridging: {top_rows: 2, bottom_rows: 2}}
      - pass: {designation: 550K4.8/2.6, bridging: {top_rows: 2, bottom_rows: 2}}
      - undetermined: {designation: 22KSP, bridging: {top_rows: 2, bottom_rows: 2}}
      - undetermined: {designation: 16K2, span: 33 ft, bridging: {top_rows: 9, bottom_rows: 9}}
      - undetermined: {designation: 16K2, span: 33 ft, bridging: {top_rows: 1, bottom_rows: 1}}
      - fail: {designation: 16K2, span: 33 ft, bridging: {top_rows: 0}}
      - fail: {designation: 22K300/175, bridging: {top_rows: 0, bottom_rows: 0}}
      - not_applicable: {designation: 48G8N8.8K}
      - not_applicable: {designation: 2.5K2, span: 8 ft}
      # Each column of the table, at its span and just past it.
      - pass: {designation: 120DLH20, span: 52 ft, bridging: {top_rows: 1, bottom_rows: 1}}
      - fail: {designation: 120DLH20, span: 52.1 ft, bridging: {top_rows: 1, bottom_rows: 1}}
      - fail: {designation: 120DLH20, span: 52 ft, bridging: {top_rows: 0}}
      - pass: {designation: 120DLH20, span: 78 ft, bridging: {top_rows: 2, bottom_rows: 2}}
      - fail: {designation: 120DLH20, span: 78.1 ft, bridging: {top_rows: 2, bottom_rows: 2}}
      - fail: {designation: 120DLH20, span: 78 ft, bridging: {top_rows: 1}}
      - pass: {designation: 120DLH20, span: 104 ft, bridging: {top_rows: 3, bottom_rows: 3}}
      - fail: {designation: 120DLH20, span: 104.1 ft, bridging: {top_rows: 3, bottom_rows: 3}}
      - fail: {designation: 120DLH20, span: 104 ft, bridging: {top_rows: 2}}
      - pass: {designation: 120DLH20, span: 130 ft, bridging: {top_rows: 4, bottom_rows: 4}}
      - fail: {designation: 120DLH20, span: 130.1 ft, bridging: {top_rows: 4, bottom_rows: 4}}
      - fail: {designation: 120DLH20, span: 130 ft, bridging: {top_rows: 3}}
      - pass: {designation: 120DLH20, span: 156 ft, bridging: {top_rows: 5, bottom_rows: 5}}
      - fail: {designation: 120DLH20, span: 156.1 ft, bridging: {top_rows: 5, bottom_rows: 5}}
      - fail: {designation: 120DLH20, span: 156 ft, bridging: {top_rows: 4}}
      - pass: {designation: 120DLH20, span: 182 ft, bridging: {top_rows: 6, bottom_rows: 6}}
      - fail: {designation: 120DLH20, span: 182.1 ft, bridging: {top_rows: 6, bottom_rows: 6}}
      - fail: {designation: 120DLH20, span: 182 ft, bridging: {top_rows: 5}}
      - pass: {designation: 120DLH20, span: 208 ft, bridging: {top_rows: 7, bottom_rows: 7}}
      - fail: {designation: 120DLH20, span: 208.1 ft, bridging: {top_rows: 7, bottom_rows: 7}}
      - fail: {designation: 120DLH20, span: 208 ft, bridging: {top_rows: 6}}
      - pass: {designation: 120DLH20, span: 234 ft, bridging: {top_rows: 8, bottom_rows: 8}}
      - fail: {designation: 120DLH20, span: 234.1 ft, bridging: {top_rows: 8, bottom_rows: 8}}
      - fail: {designation: 120DLH20, span: 234 ft, bridging: {top_rows: 7}}
      - pass: {designation: 120DLH20, span: 240 ft, bridging: {top_rows: 9, bottom_rows: 9}}
