# A panel load holds only at a panel point of a girder whose joists brace it, so the maker or a
# qualified person must say what may land on one during erection.
clause: "1005"
topic: erection
for: landing_joist
rules:
  - id: landed-load-capacity
    title: Each girder carries its share of the landed load
    fault: Overloaded by a landed load
    same_as: sji-100-2020/landed-load-capacity
    when: landing.marks_named
    require: site.landed_load <= erection.landing_capacity
    message: a girder takes {site.landed_load} of landed load; it can carry {erection.landing_capacity}
    capacity: true
    fix: Lighten the load, or spread it over more members.
    given: {designation: 48G8N8.8K, erection: {landing_capacity: 4000 lb}}
    examples:
      - pass: {landings: [{id: L1, members: [J1], joists: 2, weight: 8000 lb}]}
      - fail: {landings: [{id: L1, members: [J1], joists: 2, weight: 8001 lb}]}
      - undetermined: {landings: [{id: L1, members: [J1], weight: 8001 lb}]}
      - undetermined: {landings: [{id: L1, weight: 300 lb, joists: 1}]}
