topic: connections
for: end
define:
  # This edition names no bolt grade and allows no equivalent.
  seat_is_attached: >-
    (end.weld_count >= 2 and end.welds.size >= 1/4 in (6 mm) and end.welds.length >= 2 in (51 mm))
    or (end.bolt_count >= 2 and end.bolts.diameter >= 3/4 in (19 mm))
  # Half the span, and an extension at this end with its leverage.
  uplift_at_end: end.net_uplift
given: {designation: 48G8N8.8K}
rules:
  - id: attachment-to-plate
    clause: 1004.6(a)
    title: The seat is welded or bolted to its bearing plate
    fault: Seat attachment too weak
    when: recorded(on_wall)
    require: seat_is_attached
    needs: two {1/4 in (6 mm)} fillet welds {2 in (51 mm)} long, or two {3/4 in (19 mm)} bolts
    fix: Use two {1/4 in (6 mm)} fillet welds {2 in (51 mm)} long, or two {3/4 in (19 mm)} bolts.
    examples:
      - pass: {ends: {support: masonry, welds: {count: 2, size: 1/4 in, length: 2 in}}}
      - fail: {ends: {support: concrete, welds: {count: 2, size: 1/4 in, length: 1.99 in}}}
      - not_applicable: {ends: {support: steel}}
      - not_applicable: {ends: {bears_on: W18x35}}

  # Items (a) and (b) ask the same, so an end whose support is not stated is judged here.
  - id: attachment-to-steel
    clause: 1004.6(b)
    title: The seat is welded or bolted to its support
    fault: Seat attachment too weak
    when: not recorded(on_wall)
    require: seat_is_attached
    needs: two {1/4 in (6 mm)} fillet welds {2 in (51 mm)} long, or two {3/4 in (19 mm)} bolts
    fix: Use two {1/4 in (6 mm)} fillet welds {2 in (51 mm)} long, or two {3/4 in (19 mm)} bolts.
    examples:
      - pass: {ends: {support: steel, welds: {count: 2, size: 1/4 in, length: 2 in}}}
      - fail: {ends: {welds: {count: 2, size: 0.249 in, length: 4 in}}}
      - fail: {ends: {welds: {count: 1, size: 1/4 in, length: 4 in}}}
      - pass: {ends: {welds: {count: 2, size: 6 mm, length: 51 mm}}}
      - fail: {ends: {welds: {count: 2, size: 5.99 mm, length: 51 mm}}}
      - fail: {ends: {welds: {count: 2, size: 6 mm, length: 50.7 mm}}}
      - pass: {ends: {bolts: {count: 2, diameter: 3/4 in}}}
      - fail: {ends: {bolts: {count: 2, diameter: 0.749 in}}}
      - pass: {ends: {bolts: {count: 2, diameter: 19 mm}}}
      - fail: {ends: {bolts: {count: 2, diameter: 18.9 mm}}}
      - fail: {ends: {bolts: {count: 1, diameter: 3/4 in}, welds: {count: 1, size: 1/4 in, length: 2 in}}}
      - undetermined: {ends: {support: steel}}
      - not_applicable: {ends: {support: masonry}}

  - id: column-girder-field-bolted
    clause: 1004.6(b)
    title: A girder on a column line is field-bolted to its steel column
    fault: Girder not field-bolted
    when: at_column and not on_wall
    require: end.bolt_count > 0
    message: the seat at the column has no bolts
    needs: field bolts
    fix: Bolt the seat to the column, and show the bolts under ends.bolts.
    given: {at_column: true, ends: {support: steel}}
    examples:
      - pass: {ends: {bolts: {count: 1}}}
      - fail: {ends: {welds: {count: 2}}}
      - not_applicable: {ends: {support: masonry}}
      - not_applicable: {at_column: false}

  - id: uplift-anchorage
    clause: 1004.6(c)
    title: The end is anchored against its uplift
    fault: Uplift anchorage too weak
    when: has_uplift and not recorded(use == "floor")
    require: uplift_at_end <= end.uplift_capacity
    needs: an anchorage for {uplift_at_end}
    capacity: true
    fix: Anchor the end for {uplift_at_end} of uplift.
    given: {span: 50 ft, spacing: 40 ft, loads: {net_uplift: 10 psf}}
    examples:
      # 10 psf × 40 ft × 50 ft / 2 = 10,000 lb.
      - pass: {use: roof, ends: {uplift_capacity: 10000 lb}}
      - fail: {ends: {uplift_capacity: 9999 lb}}
      # 400 plf × (25 + 5 × (1 + 5/100)) ft = 12,100 lb.
      - pass: {extensions: [{length: 5 ft}], ends: {uplift_capacity: 12100 lb}}
      - fail: {extensions: [{length: 5 ft}], ends: {uplift_capacity: 12099 lb}}
      - not_applicable: {loads: {net_uplift: 0 psf}}
      - not_applicable: {use: floor}
