# A landed load is taken as concentrated, and as shared equally by its joists. Near the bearing a
# joist can take its allowable end reaction, less half its own weight; a load of that size is within
# its moment capacity wherever it stands. Further in, its web is sure of only a quarter as much
# (SJI 100, 4.4.2), and between the two the maker must say.
clause: 1926.757(e)(1)
topic: erection
for: landing_joist
define:
  near_bearing: landing.edge_distance <= 1 ft (0.30 m)
  # An LRFD designation gives a factored load, which is 1.5 times the allowable.
  allowable_load: >-
    designated_total_load / (1 if method == "ASD" else 1.5) if form == "load_load"
    else table_total_load
  allowable_reaction: kcs_shear if series == "KCS" else allowable_load * joist_span / 2
  landed_joist_weight: >-
    self_weight if stated(self_weight) or not (stated(table_weight) or series == "KCS")
    else assume(kcs_weight if series == "KCS" else table_weight,
    "Under a landed load, a joist with no self_weight weighs what its load table gives.")
  spare_reaction: >-
    assume(allowable_reaction - landed_joist_weight * joist_span / 2,
    "A landed load is shared equally by its joists, each braced as its load table presumes.")
  # A stated capacity is for the whole piece, and a reaction for one end.
  landed_share: site.landed_load if stated(erection.landing_capacity) else site.load_at_one_end
  landing_capacity: >-
    erection.landing_capacity if stated(erection.landing_capacity) or series == "girder"
    else spare_reaction if near_bearing
    else within(erection.landing_capacity, spare_reaction / 4, spare_reaction)
tables:
  # The regulation gives no capacities. These are SJI's.
  load_table:
    title: the load table
    by: {designation: standard_designation}
    along: {span: joist_span}
    gives: {total_load: table_total_load, live_load: table_live_load}
    from: sji-load-tables/loads
    below: at_least
    otherwise: state erection.landing_capacity
  joist_table:
    title: the load table
    by: {designation: standard_designation}
    gives: {weight: table_weight, erection_bridging_span: sji_erection_bridging_span}
    from: sji-load-tables/joists
    otherwise: state erection.landing_capacity
  kcs_table:
    title: the KCS load table
    by: {designation: standard_designation}
    gives: {shear: kcs_shear, weight: kcs_weight}
    file: kcs-shear.csv
    otherwise: state erection.landing_capacity
rules:
  - id: landed-load-capacity
    title: Each joist carries its share of the landed load
    fault: Overloaded by a landed load
    same_as: sji-100-2020/landed-load-capacity
    when: landing.marks_named
    require: landed_share <= landing_capacity
    message: a joist takes {landed_share} of landed load; it can carry {landing_capacity}
    capacity: true
    fix: Lighten the load, or spread it over more joists.
    given: {designation: 22K6, span: 30 ft}
    examples:
      # (371 - 8.5) plf × 30 ft / 2 = 5,437.5 lb a joist, and a quarter of it is 1,359.4 lb.
      - pass: {landings: [{id: L1, members: [J1], joists: 3, weight: 16312.5 lb, edge_distance: 12 in}]}
      - fail: {landings: [{id: L1, members: [J1], joists: 3, weight: 16313 lb, edge_distance: 12 in}]}
      - pass: {landings: [{id: L1, members: [J1], joists: 3, weight: 4078 lb, edge_distance: 13 in}]}
      - undetermined: {landings: [{id: L1, members: [J1], joists: 3, weight: 4079 lb, edge_distance: 13 in}]}
      - fail: {landings: [{id: L1, members: [J1], joists: 3, weight: 16313 lb, edge_distance: 13 in}]}
      # (371 - 11) × 15 = 5,400 lb.
      - fail: {self_weight: 11 plf, landings: [{id: L1, members: [J1], joists: 1, weight: 5401 lb, edge_distance: 12 in}]}
      # (300 - 10) × 15 = 4,350 lb; a factored 300 plf allows (200 - 10) × 15 = 2,850 lb.
      - pass: {designation: 22K300/200, self_weight: 10 plf, landings: [{id: L1, members: [J1], joists: 1, weight: 4350 lb, edge_distance: 12 in}]}
      - fail: {designation: 22K300/200, self_weight: 10 plf, landings: [{id: L1, members: [J1], joists: 1, weight: 4351 lb, edge_distance: 12 in}]}
      - pass: {designation: 22K300/200, self_weight: 10 plf, method: LRFD, landings: [{id: L1, members: [J1], joists: 1, weight: 2850 lb, edge_distance: 12 in}]}
      - fail: {designation: 22K300/200, self_weight: 10 plf, method: LRFD, landings: [{id: L1, members: [J1], joists: 1, weight: 2851 lb, edge_distance: 12 in}]}
      # 6,600 lb - 12.5 plf × 15 ft = 6,412.5 lb.
      - pass: {designation: 22KCS3, landings: [{id: L1, members: [J1], joists: 1, weight: 6412.5 lb, edge_distance: 12 in}]}
      - fail: {designation: 22KCS3, landings: [{id: L1, members: [J1], joists: 1, weight: 6413 lb, edge_distance: 12 in}]}
      - undetermined: {designation: 60DLH14, span: 90 ft, landings: [{id: L1, members: [J1], joists: 3, weight: 900 lb, edge_distance: 12 in}]}
      - undetermined: {designation: 48G8N8.8K, landings: [{id: L1, members: [J1], joists: 3, weight: 900 lb, edge_distance: 12 in}]}
      - pass: {erection: {landing_capacity: 300 lb}, landings: [{id: L1, members: [J1], joists: 3, weight: 900 lb, edge_distance: 12 in}]}
      - fail: {erection: {landing_capacity: 300 lb}, landings: [{id: L1, members: [J1], joists: 3, weight: 901 lb, edge_distance: 12 in}]}
      - undetermined: {landings: [{id: L1, weight: 900 lb, joists: 3}]}
      # 3,000 lb at each end: an end takes 3,000 × (1 + 2 × 6 in / 30 ft) = 3,100 lb.
      - pass:
          events:
            - {action: set, member: J1}
            - {action: land, member: J1, weight: 3000 lb, edge_distance: 6 in, end: left}
            - {action: land, member: J1, weight: 3000 lb, edge_distance: 6 in, end: right}
      - undetermined:
          events:
            - {action: set, member: J1}
            - {action: land, member: J1, weight: 3000 lb, edge_distance: 6 in}
            - {action: land, member: J1, weight: 3000 lb, edge_distance: 6 in}
      - fail:
          events:
            - {action: set, member: J1}
            - {action: land, member: J1, weight: 3000 lb, edge_distance: 6 in, end: left}
            - {action: land, member: J1, weight: 3000 lb, edge_distance: 6 in, end: left}
      - pass:
          events:
            - {action: set, member: J1}
            - {action: land, member: J1, weight: 3000 lb, edge_distance: 6 in}
            - {action: clear, member: J1}
            - {action: land, member: J1, weight: 3000 lb, edge_distance: 6 in}
