clause: "4.3"
topic: strength
define:
  domestic_load: 1.5 kN/m2
  # Spread over a span under 2400 mm, this is the greater of the two imposed loads.
  short_span_load: 3.6 kN/m
  # A greater imposed load in the plan is used, so that it can fail the joist.
  imposed_load: >-
    max(domestic_load, live_pressure) if stated(loads.live)
    else assume(domestic_load, "The imposed load on timber is that of a dwelling, unless a greater one is stated.")
  own_weight: density * timber.breadth * timber.depth # equation 3
  long_span_F: (imposed_load + dead_pressure) * spacing + own_weight # equation 1
  short_span_F(L): (short_span_load / L + dead_pressure) * spacing + own_weight # equation 2
  total_load: max(long_span_F, short_span_F(effective_span))
rules:
  - id: imposed-load
    title: The imposed load is that of a dwelling
    fault: Imposed load too high
    require: >-
      imposed_load <= domestic_load
      or unknown("the imposed load is more than a dwelling's, so the floor is outside this standard")
    needs: an imposed load of at most {domestic_load}
    given: {timber: {grade: SC3}}
    examples:
      - pass: {}
      - pass: {loads: {live: 1.5 kN/m2}}
      - undetermined: {loads: {live: 1.51 kN/m2}}
