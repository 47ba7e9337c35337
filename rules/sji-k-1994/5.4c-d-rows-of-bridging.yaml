topic: bridging
define:
  load_to_match: nominal(matching_load(span))
  # A joist with no section number still has one of the twelve. A KCS joist is bridged as the K joist
  # whose section number the KCS table names.
  bridging_section: kcs_bridging_section if standard_series == "KCS" else within(section_number, 1, 12)
  # Every line of the table reaches three rows, so a span past its end needs no fewer.
  rows_required: >-
    1 if sloped_span <= span_for_1_row
    else 2 if sloped_span <= span_for_2_rows
    else 3 if sloped_span <= span_for_3_rows
    else 4 if sloped_span <= span_for_4_rows
    else 5 if sloped_span <= span_for_5_rows
    else max(3, unknown("the span may be longer than the bridging table covers"))
tables:
  # Each figure is the longest span for that many rows.
  rows_table:
    title: the bridging table
    by: {series: standard_series, section: bridging_section}
    gives: [span_for_1_row, span_for_2_rows, span_for_3_rows, span_for_4_rows, span_for_5_rows]
    otherwise: check the designation
    rows:
      - [K or KCS, 1, 16 ft (4877 mm), 24 ft (7315 mm), 28 ft (8534 mm), "-", "-"]
      - [K or KCS, 2, 17 ft (5182 mm), 25 ft (7620 mm), 32 ft (9754 mm), "-", "-"]
      - [K or KCS, 3, 18 ft (5486 mm), 28 ft (8534 mm), 38 ft (11582 mm), 40 ft (12192 mm), "-"]
      - [K or KCS, 4, 19 ft (5791 mm), 28 ft (8534 mm), 38 ft (11582 mm), 48 ft (14630 mm), "-"]
      - [K or KCS, 5, 19 ft (5791 mm), 29 ft (8839 mm), 39 ft (11887 mm), 50 ft (15240 mm), 52 ft (15850 mm)]
      - [K or KCS, 6, 19 ft (5791 mm), 29 ft (8839 mm), 39 ft (11887 mm), 51 ft (15545 mm), 56 ft (17069 mm)]
      - [K or KCS, 7 to 8, 20 ft (6096 mm), 33 ft (10058 mm), 45 ft (13716 mm), 58 ft (17678 mm), 60 ft (18288 mm)]
      - [K or KCS, 9, 20 ft (6096 mm), 33 ft (10058 mm), 46 ft (14021 mm), 59 ft (17983 mm), 60 ft (18288 mm)]
      - [K or KCS, 10, 20 ft (6096 mm), 37 ft (11278 mm), 51 ft (15545 mm), 60 ft (18288 mm), "-"]
      - [K or KCS, 11, 20 ft (6096 mm), 38 ft (11582 mm), 53 ft (16154 mm), 60 ft (18288 mm), "-"]
      - [K or KCS, 12, 20 ft (6096 mm), 39 ft (11887 mm), 53 ft (16154 mm), 60 ft (18288 mm), "-"]
rules:
  # A row runs at both chords (5.4(a)). The table's note makes the rows for uplift additional, so
  # unlike in 2020 they do not count toward the bottom chord's.
  - id: bridging-rows
    clause: 5.4(c)
    title: Both chords have enough rows of bridging
    fault: Too few rows of bridging
    require: bridging.top_rows >= rows_required and bridging.bottom_rows >= rows_required
    needs: '{rows_required} {"row" if recorded(rows_required == 1) else "rows"} at each chord'
    fix: Provide {rows_required} rows at each chord.
    given: {designation: 26K6}
    examples:
      - pass: {span: 19 ft, bridging: {top_rows: 1, bottom_rows: 1}}
      - fail: {span: 19 ft, bridging: {top_rows: 0}}
      - fail: {span: 19 ft 1 in, bridging: {top_rows: 1}}
      - pass: {span: 29 ft, bridging: {top_rows: 2, bottom_rows: 2}}
      - fail: {span: 29 ft, bridging: {top_rows: 2, bottom_rows: 1, uplift_rows: 2}}
      - fail: {span: 29 ft 1 in, bridging: {top_rows: 2}}
      - pass: {span: 39 ft, bridging: {top_rows: 3, bottom_rows: 3}}
      - fail: {span: 39 ft 1 in, bridging: {top_rows: 3}}
      - pass: {span: 51 ft, bridging: {top_rows: 4, bottom_rows: 4}}
      - fail: {span: 51 ft 1 in, bridging: {top_rows: 4}}
      - pass: {span: 56 ft, bridging: {top_rows: 5, bottom_rows: 5}}
      - undetermined: {span: 56 ft 1 in, bridging: {top_rows: 9, bottom_rows: 9}}
      - pass: {span: 15545 mm, bridging: {top_rows: 4, bottom_rows: 4}}
      # A 22KCS3 is bridged as a 22K9: two rows through 33 ft.
      - pass: {designation: 22KCS3, span: 33 ft, bridging: {top_rows: 2, bottom_rows: 2}}
      - fail: {designation: 22KCS3, span: 33 ft 1 in, bridging: {top_rows: 2}}
      # With no section number, one row is enough through the 16 ft of section 1.
      - pass: {designation: 14KSP, span: 16 ft, bridging: {top_rows: 1, bottom_rows: 1}}
      - undetermined: {designation: 14KSP, span: 16 ft 1 in, bridging: {top_rows: 1, bottom_rows: 1}}
      - undetermined: {designation: 22KSP, span: 39 ft, bridging: {top_rows: 2, bottom_rows: 2}}
      - pass: {designation: 8KSP, span: 16 ft, bridging: {top_rows: 1, bottom_rows: 1}}
      # Past the table's last span, two rows are too few.
      - fail: {designation: 16K2, span: 33 ft, bridging: {top_rows: 2, bottom_rows: 2}}
      # No section has one row past 20 ft, or two past 39 ft.
      - fail: {designation: 24KSP, span: 39 ft, bridging: {top_rows: 1}}
      - fail: {designation: 24KSP, span: 39 ft 1 in, bridging: {top_rows: 2}}
      - undetermined: {designation: 24KSP, span: 39 ft 1 in, bridging: {top_rows: 3}}
      - fail: {bridging: {top_rows: 0}}
      - undetermined: {bridging: {top_rows: 1, bottom_rows: 1}}
      - undetermined: {designation: 24KSP, span: 20 ft, bridging: {top_rows: 1, bottom_rows: 1}}
      - undetermined: {designation: 14K1, span: 29 ft, bridging: {top_rows: 3, bottom_rows: 3}}

  - id: bridging-at-supports
    clause: 5.4(d)
    title: A bottom chord bearing joist has diagonal bridging near its supports
    fault: No bridging near the supports
    when: bearing_chord == "bottom"
    # A plan that says it has no diagonal rows, and no more, has none at the supports.
    require: >-
      bridging.diagonal_at_supports
      and (stated(bridging.diagonal_at_supports) or not recorded(stated_diagonal_rows == 0))
    needs: a diagonal row near each support
    message: the joist bears on its bottom chord, and has no diagonal row near its supports
    fix: Add a diagonal row near each support, and set bridging.diagonal_at_supports.
    given: {designation: 22K6, bearing_chord: bottom}
    examples:
      - pass: {bridging: {diagonal_at_supports: true, bolted_diagonal_rows: 0}}
      - fail: {bridging: {diagonal_at_supports: false}}
      - fail: {bridging: {bolted_diagonal_rows: 0}}
      - undetermined: {bridging: {bolted_diagonal_rows: 1}}
      - not_applicable: {bearing_chord: top}

  # The table goes by section number, so a joist with none is matched to one (Code of Standard
  # Practice, 5.5).
  - id: equivalent-strength
    clause: 5.4(c)
    title: A stated equivalent carries the joist's load
    fault: Equivalent too weak
    topic: strength
    when: states_equivalent and form == "load_load"
    require: >-
      load_to_match <= table_total_load if recorded(table_total_load > 0) or not stated(span)
      else assume(true, "A stated equivalent that no load table lists is taken as it is given.")
    fix: Remove the equivalent, since the match is found, and detail the joist as that match.
    given: {designation: 22K371/175, equivalent: 22K6, span: 30 ft}  # 371 plf
    examples:
      - pass: {}
      - fail: {designation: 22K372/175}
      - pass: {equivalent: 22KCS3}
      - not_applicable: {designation: 22K6}
