define:
  # "All bridging" is every row on the drawing: those across the span, those for uplift, and one at
  # each support of a bottom chord bearing joist.
  rows_across: max(bridging.top_rows, 1)
  further_rows: >-
    (bridging.uplift_rows if stated(bridging.uplift_rows) or uplift_load > 0
    else assume(0, "A joist with no uplift has no rows for uplift unless they are stated."))
    + (2 if bearing_chord == "bottom" else 0)
  rows_to_install: max(rows_across, bridging.bottom_rows) + further_rows
  # A row at a support is never one of those across the span.
  rows_in_place: min(site.anchored_rows, site.span_rows + further_rows)
  all_bridging_in: >-
    not bridged or (rows_in_place >= rows_to_install
    and (not over_60_ft or site.bolted_rows >= rows_across))
  # Over 60 ft, another kind of row can only be in addition to the bolted diagonal ones.
  row_may_go_in: >-
    event.kind == "bolted_diagonal" or event.rows == 0 or site.bolted_rows_installed >= rows_across
    or (recorded(bridging.bolted_horizontal) and site.bolted_rows_installed > 0)
  one_at_each_support(rows): >-
    rows >= (2 if stated(rows)
    else within(unknown("a row with no position may be one of those at the supports"), 1, 2))
