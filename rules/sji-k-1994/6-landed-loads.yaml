# A landed load is taken as concentrated, and as shared equally by its joists. Near the bearing a
# joist can take its allowable end reaction, less half its own weight; a load of that size is within
# its moment capacity wherever it stands. Further in, its web is sure of only a quarter as much
# (4.4(b)), and between the two the maker must say. This edition does not say what is near, so the
# 1 ft is that of later editions.
clause: "6"
topic: erection
for: landing_joist
define:
  allowable_reaction: on_slope(kcs_shear) if series == "KCS" else load_capacity * span / 2
  landed_joist_weight: >-
    self_weight if stated(self_weight) or not (stated(table_weight) or series == "KCS")
    else assume(kcs_weight if series == "KCS" else table_weight,
    "Under a landed load, a joist with no self_weight weighs what its load table gives.")
  spare_reaction: >-
    assume(allowable_reaction - landed_joist_weight * span / 2,
    "A landed load is shared equally by its joists, each braced as its load table presumes.")
  # A stated capacity is for the whole piece, and a reaction for one end.
  landed_share: site.landed_load if stated(erection.landing_capacity) else site.load_at_one_end
  landing_capacity: >-
    erection.landing_capacity if stated(erection.landing_capacity)
    else spare_reaction if landing.edge_distance <= 1 ft (0.30 m)
    else within(erection.landing_capacity, spare_reaction / 4, spare_reaction)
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
      # (371 - 9.2) plf × 30 ft / 2 = 5,427 lb, and a quarter of it is 1,356.75 lb.
      - pass: {landings: [{id: L1, members: [J1], joists: 1, weight: 5427 lb, edge_distance: 12 in}]}
      - fail: {landings: [{id: L1, members: [J1], joists: 1, weight: 5428 lb, edge_distance: 12 in}]}
      - pass: {landings: [{id: L1, members: [J1], joists: 1, weight: 5427 lb, edge_distance: 300 mm}]}
      - undetermined: {landings: [{id: L1, members: [J1], joists: 1, weight: 5427 lb, edge_distance: 305.1 mm}]}
      - pass: {landings: [{id: L1, members: [J1], joists: 1, weight: 1356 lb, edge_distance: 12.1 in}]}
      - undetermined: {landings: [{id: L1, members: [J1], joists: 1, weight: 1357 lb, edge_distance: 12.1 in}]}
      # 6,600 lb - 12.5 plf × 15 ft = 6,412.5 lb.
      - pass: {designation: 22KCS3, landings: [{id: L1, members: [J1], joists: 1, weight: 6412.5 lb, edge_distance: 12 in}]}
      - fail: {designation: 22KCS3, landings: [{id: L1, members: [J1], joists: 1, weight: 6413 lb, edge_distance: 12 in}]}
      - fail: {erection: {landing_capacity: 300 lb}, landings: [{id: L1, members: [J1], joists: 1, weight: 301 lb, edge_distance: 12 in}]}
      - undetermined: {landings: [{id: L1, weight: 300 lb, joists: 1}]}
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
