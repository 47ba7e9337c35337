# Seats, welds, bridging and deck attachment go by section number. A joist with none is matched to
# the lightest of its series and depth whose table carries the uniform loads that give its greatest
# moment and its greater reaction, as in 5.5 of the 1994 Code of Standard Practice.
clause: 5.5.2.1(a)(1)
topic: strength
define:
  load_to_match: matching_load(sloped_span)
  equivalent_is_listed: recorded(table_total_load > 0) or not stated(span)
tables:
  # The search reads this table, for every pack. The figures are those of the LRFD tables and of 5.15.
  matching_table:
    title: the terms of the load tables
    by: [method]
    gives: [factor_on_table_load, steepest_level_slope]
    rows:
      - [ASD, 1, 1/2 in/ft]
      - [LRFD, 1.5, 1/2 in/ft]
rules:
  - id: equivalent-strength
    title: A stated equivalent carries the joist's load
    fault: Equivalent too weak
    when: states_equivalent and form != "standard" and series in ("K", "LH", "DLH")
    require: >-
      load_to_match <= factor_on_table_load * table_total_load if equivalent_is_listed
      else assume(true, "A stated equivalent that no load table lists is taken as it is given.")
    fix: Remove the equivalent, since the match is found, and detail the joist as that match.
    given: {designation: 32LH242/116, equivalent: 32LH06, span: 60 ft}  # 242 plf
    examples:
      - pass: {}
      - fail: {designation: 32LH243/116}
      - pass: {method: LRFD, designation: 32LH363/116}
      - fail: {method: LRFD, designation: 32LH364/116}
      # 1,260 lb at midspan has the moment of 42 plf.
      - pass: {designation: 32LH200/116, loads: {point: {load: 1260 lb, at: 30 ft, kind: dead}}}
      - fail: {designation: 32LH200/116, loads: {point: {load: 1261 lb, at: 30 ft, kind: dead}}}
      - pass: {slope: 1/2 in/ft}
      - fail: {slope: 0.501 in/ft}
      - pass: {method: LRFD, designation: 32LH363/116, slope: 1/2 in/ft}
      - fail: {method: LRFD, designation: 32LH363/116, slope: 0.501 in/ft}
      # Along a slope of 3 in 4, 48 ft on plan is 60 ft.
      - pass: {span: 48 ft, slope: "3:4"}
      - fail: {span: 48.1 ft, slope: "3:4"}
      - fail: {designation: 32LHSP, loads: {dead: 143 plf, live: 100 plf}}
      - pass: {designation: 60DLH400/200, equivalent: 60DLH14}
      - not_applicable: {designation: 32LH06}
      - not_applicable: {designation: 22KCS3SP, equivalent: 22KCS3}
