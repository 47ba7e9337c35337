# How stiff a joist is, as its table or its designation tells, and the loads that deflect it.
clause: "5.10"
define:
  # The table's live load deflects the joist by 1/360 of its span. The live load of a load/load
  # designation is the one that the manufacturer holds to this clause's limit, whichever that is,
  # so it is not raised for a roof.
  standard_live_capacity: >-
    designated_live_load if form == "load_load"
    else tabulated(min(table_live_load * 360 / standard_deflection_ratio, table_total_load))
  or_the_projects(ratio): >-
    max(ratio, deflection_limit.live) if stated(deflection_limit.live)
    else assume(ratio, "The deflection limit is the standard's unless a tighter one is stated.")
  live_load_that_deflects_by_span_over(ratio): >-
    min(standard_live_capacity, load_at_one_360th * 360 / ratio)
    if stated(deflection_limit.live)
    else assume(standard_live_capacity, "The deflection limit is the standard's unless a tighter one is stated.")
  # In LRFD the designation's total is factored, by at most 1.6.
  designated_service_load: designated_total_load / (1.6 if method == "LRFD" else 1)
  load_designed_for_one_360th: >-
    max(designated_live_load * designed_deflection.live if stated(designed_deflection.live) else 0,
    designated_service_load * designed_deflection.total if stated(designed_deflection.total) else 0) / 360
  load_at_one_360th: >-
    max(designated_live_load * standard_deflection_ratio / 360, load_designed_for_one_360th,
    unknown("a load/load designation promises only the standard's limit; state the manufacturer's as designed_deflection"))
    if form == "load_load"
    else tabulated(table_live_load if table_live_load < table_total_load
    else max(table_live_load, unknown("the load table does not say how stiff so short a joist is")))
  # SJI's approximation, from the 1994 Joist Girder text. The 1.15 allows for the webs.
  truss_deflection(load, inertia): 1.15 * 5 * load * sloped_span ** 4 / (384 * 29000 ksi * inertia)

  uniform_live_load: normal(service_live_load_on_slope if is_sloped else service_live_load)
  has_uneven_loads: has_special_loads_to_check or (states_load_effects and not made_for_special_loads)
  # These are the uniform loads that deflect the joist as far as its real loads do.
  listed_live_load: normal(live_deflecting_load(sloped_span))
  equivalent_live_load: deflecting_load_with_unlisted(sloped_span) if has_unlisted_loads else listed_live_load
  equivalent_total_load: >-
    max(normal(total_deflecting_load(sloped_span)), unknown("a moment alone does not give the deflection; list all of the loads"))
    if has_unlisted_loads else normal(total_deflecting_load(sloped_span))

  kcs_deflection: truss_deflection(equivalent_live_load, kcs_inertia)
  total_deflection: >-
    truss_deflection(equivalent_total_load, kcs_inertia) if rated_by == "moment and shear"
    else sloped_span / 360 * equivalent_total_load / load_at_one_360th
