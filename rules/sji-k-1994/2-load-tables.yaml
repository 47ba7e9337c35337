clause: "2"
define:
  rated_by: '"moment and shear" if standard_series == "KCS" and form != "load_load" else "uniform load"'
  uniform_load_cap: 550 plf

  # The load table's heading limits it to this slope. A steeper joist is no stronger than a level one.
  is_sloped: slope > 1/2 in/ft
  on_slope(capacity): >-
    within(unknown("the 1994 load tables hold only up to a slope of 1/2 in per foot"), 0, capacity)
    if is_sloped else capacity

  # In an LRFD plan a stated moment, reaction or load/load designation is factored. This edition has
  # no load factors to take off, so all that is known is that the nominal figure is no greater.
  nominal(figure): >-
    figure if method == "ASD"
    else within(unknown("the 1994 edition is ASD only; state this figure unfactored, with method ASD"), 0, figure)
tables:
  load_table:
    title: the 1994 K-Series load table
    by: {designation: rated_designation}
    along: {span: span}
    gives: {total_load: table_total_load, live_load: table_live_load}
    file: k-load-table.csv
    below: at_least
    otherwise: check the designation
  joist_table:
    title: the 1994 K-Series load table
    by: {designation: standard_designation}
    gives: {weight: table_weight}
    file: k-weights.csv
    otherwise: check the designation
  kcs_table:
    title: the 1994 KCS load table
    by: {designation: standard_designation}
    gives:
      moment: kcs_moment
      shear: kcs_shear
      weight: kcs_weight
      inertia: kcs_inertia
      bridging_section: kcs_bridging_section
    file: kcs-load-table.csv
    otherwise: check the designation
