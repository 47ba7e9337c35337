# How stiff a joist is, as its table or its designation tells, and the loads that deflect it.
clause: "5.9"
define:
  # The table's live load deflects the joist by 1/360 of its span. That of a load/load designation
  # is already the one for this clause's limit, so it is not raised for a roof.
  standard_live_capacity: >-
    designated_live_load if form == "load_load"
    else min(table_live_load * 360 / standard_deflection_ratio, table_total_load)
  live_load_capacity: >-
    on_slope(min(standard_live_capacity, load_at_one_360th * 360 / deflection_ratio)
    if stated(deflection_limit.live)
    else assume(standard_live_capacity, "The deflection limit is the standard's unless a tighter one is stated."))
  load_designed_for_one_360th: >-
    max(designated_live_load * designed_deflection.live if stated(designed_deflection.live) else 0,
    designated_total_load * designed_deflection.total if stated(designed_deflection.total) else 0) / 360
  load_at_one_360th: >-
    max(designated_live_load * standard_deflection_ratio / 360, load_designed_for_one_360th,
    unknown("a load/load designation promises only the standard's limit; state the manufacturer's as designed_deflection"))
    if form == "load_load"
    else table_live_load if table_live_load < table_total_load
    else max(table_live_load, unknown("the load table does not say how stiff so short a joist is"))
  # The KCS table gives the gross moment of inertia. The 1.15 allows for the webs, as in SJI's
  # Joist Girder example.
  truss_deflection(load): 1.15 * 5 * load * span ** 4 / (384 * 29000 ksi * kcs_inertia)

  has_uneven_loads: has_special_loads_to_check or (states_load_effects and not made_for_special_loads)
  # These are the uniform loads that deflect the joist as far as its real loads do.
  listed_live_load: live_deflecting_load(span)
  equivalent_live_load: deflecting_load_with_unlisted(span) if has_unlisted_loads else listed_live_load
  equivalent_total_load: >-
    max(total_deflecting_load(span), unknown("a moment alone does not give the deflection; list all of the loads"))
    if has_unlisted_loads else total_deflecting_load(span)

  kcs_deflection: truss_deflection(equivalent_live_load)
  total_deflection: >-
    truss_deflection(equivalent_total_load) if rated_by == "moment and shear"
    else span / 360 * equivalent_total_load / load_at_one_360th
