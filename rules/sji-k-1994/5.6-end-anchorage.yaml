topic: connections
for: end
define:
  full_size_welds: end.welds.size >= 1/8 in (3 mm) and end.welds.length >= 1 in (25 mm)
  full_size_bolts: end.bolts.diameter >= 1/2 in (13 mm)
  # Two welds, two bolts, or one of each. This edition names no bolt grade and allows no equivalent.
  seat_is_attached: >-
    (end.weld_count >= 2 and full_size_welds) or (end.bolt_count >= 2 and full_size_bolts)
    or (end.weld_count >= 1 and full_size_welds and end.bolt_count >= 1 and full_size_bolts)
  # Half the span, and an extension at this end with its leverage.
  uplift_at_end: end.net_uplift * sloped_span / span
given: {designation: 22K6}
rules:
  - id: attachment-to-plate
    clause: 5.6(a)
    title: The seat is welded or bolted to its bearing plate
    fault: Seat attachment too weak
    when: recorded(on_wall)
    require: seat_is_attached
    needs: two {1/8 in (3 mm)} fillet welds {1 in (25 mm)} long, two {1/2 in (13 mm)} bolts, or one of each
    fix: Use two {1/8 in (3 mm)} fillet welds {1 in (25 mm)} long, two {1/2 in (13 mm)} bolts, or one of each.
    examples:
      - pass: {ends: {support: masonry, welds: {count: 2, size: 1/8 in, length: 1 in}}}
      - fail: {ends: {support: concrete, welds: {count: 2, size: 1/8 in, length: 0.99 in}}}
      - not_applicable: {ends: {support: steel}}
      - not_applicable: {ends: {bears_on: W18x35}}

  # Items (a) and (b) ask the same, so an end whose support is not stated is judged here.
  - id: attachment-to-steel
    clause: 5.6(b)
    title: The seat is welded or bolted to its support
    fault: Seat attachment too weak
    when: not recorded(on_wall)
    require: seat_is_attached
    needs: two {1/8 in (3 mm)} fillet welds {1 in (25 mm)} long, two {1/2 in (13 mm)} bolts, or one of each
    fix: Use two {1/8 in (3 mm)} fillet welds {1 in (25 mm)} long, two {1/2 in (13 mm)} bolts, or one of each.
    examples:
      - pass: {ends: {support: steel, welds: {count: 2, size: 1/8 in, length: 1 in}}}
      - fail: {ends: {welds: {count: 2, size: 1/8 in, length: 0.99 in}}}
      - fail: {ends: {welds: {count: 2, size: 0.124 in, length: 4 in}}}
      - fail: {ends: {welds: {count: 1, size: 1/4 in, length: 4 in}}}
      - pass: {ends: {welds: {count: 2, size: 3 mm, length: 25 mm}}}
      - fail: {ends: {welds: {count: 2, size: 2.99 mm, length: 25 mm}}}
      - fail: {ends: {welds: {count: 2, size: 3 mm, length: 24.9 mm}}}
      - pass: {ends: {bolts: {count: 2, diameter: 1/2 in}}}
      - fail: {ends: {bolts: {count: 2, diameter: 0.495 in}}}
      - pass: {ends: {bolts: {count: 2, diameter: 13 mm}}}
      - fail: {ends: {bolts: {count: 2, diameter: 12.6 mm}}}
      - fail: {ends: {bolts: {count: 1, diameter: 3/4 in}}}
      - pass: {ends: {bolts: {count: 1, diameter: 1/2 in}, welds: {count: 1, size: 1/8 in, length: 1 in}}}
      - fail: {ends: {bolts: {count: 0, diameter: 1/2 in}, welds: {count: 1, size: 1/8 in, length: 1 in}}}
      - fail: {ends: {bolts: {count: 1, diameter: 1/2 in}, welds: {count: 0, size: 1/8 in, length: 1 in}}}
      - undetermined: {ends: {support: steel}}
      - not_applicable: {ends: {support: masonry}}

  - id: uplift-anchorage
    clause: 5.6(c)
    title: The end is anchored against its uplift
    fault: Uplift anchorage too weak
    when: has_uplift and not recorded(use == "floor")
    require: uplift_at_end <= end.uplift_capacity
    needs: an anchorage for {uplift_at_end}
    capacity: true
    fix: Anchor the end for {uplift_at_end} of uplift.
    given: {span: 30 ft, spacing: 6 ft, loads: {net_uplift: 10 psf}}
    examples:
      # 10 psf × 6 ft × 30 ft / 2 = 900 lb.
      - pass: {use: roof, ends: {uplift_capacity: 900 lb}}
      - fail: {ends: {uplift_capacity: 899 lb}}
      # 60 plf × (15 + 3 × (1 + 3/60)) ft = 1,089 lb.
      - pass: {extensions: [{length: 3 ft}], ends: {uplift_capacity: 1089 lb}}
      - fail: {extensions: [{length: 3 ft}], ends: {uplift_capacity: 1088.9 lb}}
      - not_applicable: {loads: {net_uplift: 0 psf}}
      - not_applicable: {use: floor}

  - id: cantilever-anchorage
    clause: 5.6(c)
    title: An end that a cantilever lifts is anchored against that
    fault: Lifted by its cantilever
    when: has_cantilever and recorded(end.cantilever_uplift > 0)
    require: end.cantilever_uplift <= end.uplift_capacity
    needs: an anchorage for {end.cantilever_uplift}
    capacity: true
    fix: Anchor the end for {end.cantilever_uplift} of uplift, or shorten the cantilever.
    given:
      designation: 22K6
      span: 20 ft
      extensions: [{kind: full_depth, length: 10 ft, end: right}]
    examples:
      # (100 plf × 10² ft² / 2 + 1,000 lb × 10 ft) / 20 ft, less 50 plf × 10 ft, is 250 lb.
      - pass:
          loads: &tip {dead: 50 plf, live: 50 plf, point: {load: 1000 lb, at: 30 ft, kind: live}}
          ends: [{uplift_capacity: 250 lb}, {}]
      - fail: {loads: *tip, ends: {uplift_capacity: 249 lb}}
      - undetermined: {loads: *tip}
      # 200 plf lifts it by 500 lb, which the dead load just holds down.
      - not_applicable: {loads: {dead: 50 plf, live: 150 plf}}
      - fail: {loads: {dead: 50 plf, live: 150.2 plf}, ends: {uplift_capacity: 0.4 lb}}
