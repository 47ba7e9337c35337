# The standard refers to its load tables without printing them. The K and LH rows come from the
# sji-load-tables package; a user supplies DLH and joist substitute rows with --rules.
clause: "1.4"
define:
  # A joist with no section number still has one of its series' numbers.
  section: >-
    within(section_number, 1, 12) if standard_series == "K"
    else within(section_number, 2, 25) if standard_series == "LH"
    else within(section_number, 10, 25) if standard_series == "DLH"
    else section_number
  # What a member's strength is judged by.
  rated_by: >-
    "panel load" if series == "girder"
    else "moment and shear" if standard_series == "KCS" and form != "load_load"
    else "uniform load"
  # By a user note, the tables hold for a top chord pitched up to the limit of 5.3.
  tabulated(load): >-
    load if pitch <= 1/2 in/ft else unknown("the load tables do not cover a top chord pitched so steeply")
  # The same figure caps KCS joists, joist substitutes and extensions; it is 825 plf in LRFD.
  uniform_load_cap: method_factor * 550 plf (8.02 kN/m)
tables:
  load_table:
    title: the load table
    by: {designation: rated_designation}
    along: {span: sloped_span}
    gives: {total_load: table_total_load, live_load: table_live_load}
    from: sji-load-tables/loads
    below: at_least
    otherwise: check the designation, or supply its rows with --rules
  joist_table:
    title: the load table
    by: {designation: standard_designation}
    gives: {weight: table_weight, erection_bridging_span: table_erection_bridging_span}
    from: sji-load-tables/joists
    otherwise: check the designation, or supply its rows with --rules
