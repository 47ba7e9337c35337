# The classes of span that paragraphs (a), (c) and (d) share.
define:
  # Girders and joist substitutes are erected without bridging.
  bridged: series not in ("girder", "substitute")
  # The regulation is silent on slope. The span is taken as SJI takes it, which is never shorter.
  joist_span: span if slope <= 1/2 in/ft else span * sqrt(1 + slope ** 2)
  over_60_ft: joist_span > 60 ft (18.3 m)
  over_100_ft: joist_span > 100 ft (30.5 m)
  over_144_ft: joist_span > 144 ft (43.9 m)
  # The maker's word counts only for a joist that the tables leave out.
  reaches_table_span: >-
    erection.needs_bridging if stated(erection.needs_bridging) and not stated(bridging_from)
    else joist_span >= bridging_from or lighter_than_table and lighter_joist_needs_bridging
  # The table can show that a joist lighter than any in it needs the row, but not that it does not.
  lighter_joist_needs_bridging: >-
    erection.needs_bridging if stated(erection.needs_bridging)
    else unknown("it may be lighter than any standard joist of its depth; state erection.needs_bridging as its maker gives it")
  needs_no_row: bridged and not over_60_ft and not reaches_table_span
  needs_midspan_row: bridged and not over_60_ft and reaches_table_span
  needs_third_point_rows: bridged and over_60_ft and not over_100_ft
  needs_every_row: bridged and over_100_ft and not over_144_ft
  needs_erection_bridging: bridged and (over_60_ft or reaches_table_span)
tables:
  # `unlimited` stands for the tables' NM: erection bridging is not mandatory.
  tables_a_and_b:
    title: OSHA's Table A or B
    by: {designation: standard_designation}
    gives: [bridging_from]
    file: tables-a-b.csv
    otherwise: state erection.needs_bridging as its maker gives it
