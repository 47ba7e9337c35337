topic: connections
for: end
define:
  # "Or the equivalent": two or more fillets that have the table's throat area between them, none
  # smaller than the table's smallest. Every fillet's throat is the same fraction of its leg.
  # A fillet's size counts for at most a quarter of its length (AISC 360, J2.2b).
  weld_size_times_length: end.weld_count * min(end.welds.size, end.welds.length / 4) * end.welds.length
  seat_is_welded: >-
    end.weld_count >= 2
    and (end.welds.size >= seat_weld_size and end.welds.length >= seat_weld_length
         or end.welds.size >= 1/8 in (3 mm)
            and weld_size_times_length >= 2 * seat_weld_size * seat_weld_length)
  # F1852 and F2280 are the twist-off forms of A325 and A490.
  high_strength_bolts: end.bolt_grade in ("A325", "F1852", "A490", "F2280")
  bolt_grade_is_enough: >-
    (high_strength_bolts
     or (end.bolt_grade == seat_bolt_grade if end.bolt_grade == "A307"
         else unknown("the bolt grade is none of A307, A325, A490, F1852 and F2280")))
    if stated(end.bolts.grade)
    else (high_strength_bolts
          or stated(end.bolts) and seat_bolt_grade == "A307"
             and assume(true, "A seat bolt of no stated grade is at least A307."))
  seat_is_bolted: >-
    end.bolt_count >= 2 and end.bolts.diameter >= seat_bolt_diameter and bolt_grade_is_enough
  seat_is_attached: >-
    (seat_is_bolted if stated(end.bolts) and not stated(end.welds) else seat_is_welded or seat_is_bolted)
    or recorded(end.engineered_attachment)
  uplift_at_end: end.net_uplift * slope_factor
tables:
  # The standard prints one bolt cell across its first two rows.
  attachment_table:
    title: Table 5.7-1
    by: {series: standard_series, section: section, self_weight: self_weight}
    gives: [seat_weld_size, seat_weld_length, seat_bolt_diameter, seat_bolt_grade]
    otherwise: check the designation
    rows:
      - [K, 1 to 12, any, 1/8 in (3 mm), 2 1/2 in (64 mm), 1/2 in (13 mm), A307]
      - [KCS or substitute, any, any, 1/8 in (3 mm), 2 1/2 in (64 mm), 1/2 in (13 mm), A307]
      - [LH, 2 to 6, any, 3/16 in (5 mm), 2 1/2 in (64 mm), 1/2 in (13 mm), A307]
      - [LH, 7 to 17, any, 1/4 in (6 mm), 2 1/2 in (64 mm), 3/4 in (19 mm), A307]
      - [DLH, 10 to 17, any, 1/4 in (6 mm), 2 1/2 in (64 mm), 3/4 in (19 mm), A307]
      - [LH or DLH, 18 to 25, any, 1/4 in (6 mm), 4 in (102 mm), 3/4 in (19 mm), A325]
      - [girder, any, up to 50 plf (0.73 kN/m), 1/4 in (6 mm), 2 1/2 in (64 mm), 3/4 in (19 mm), A307]
      - [girder, any, over 50 plf (0.73 kN/m), 1/4 in (6 mm), 4 in (102 mm), 3/4 in (19 mm), A325]
rules:
  - id: attachment-to-plate
    clause: "5.7.1"
    title: The seat is welded or bolted to its bearing plate
    fault: Seat attachment too weak
    when: recorded(on_wall)
    require: seat_is_attached
    needs: >-
      two {seat_weld_size} fillet welds {seat_weld_length} long, or two {seat_bolt_diameter}
      {seat_bolt_grade} bolts
    fix: >-
      Use two {seat_weld_size} fillet welds {seat_weld_length} long, or two {seat_bolt_diameter}
      {seat_bolt_grade} bolts; or record an equivalent with ends.engineered_attachment.
    given: {designation: 22K6, ends: {support: masonry}}
    examples:
      - pass: {ends: {welds: {count: 2, size: 1/8 in, length: 2 1/2 in}}}
      - fail: {ends: {welds: {count: 2, size: 1/8 in, length: 2.49 in}}}
      - pass: {ends: {support: concrete, bolts: {count: 2, diameter: 1/2 in, grade: A307}}}
      - not_applicable: {ends: {support: steel}}

  # 5.7.1 and 5.7.2 ask the same, so an end whose support is not stated is judged here.
  - id: attachment-to-steel
    clause: "5.7.2"
    title: The seat is welded or bolted to its support
    fault: Seat attachment too weak
    when: not recorded(on_wall)
    require: seat_is_attached
    needs: >-
      two {seat_weld_size} fillet welds {seat_weld_length} long, or two {seat_bolt_diameter}
      {seat_bolt_grade} bolts
    fix: >-
      Use two {seat_weld_size} fillet welds {seat_weld_length} long, or two {seat_bolt_diameter}
      {seat_bolt_grade} bolts; or record an equivalent with ends.engineered_attachment.
    given: {designation: 22K6}
    examples:
      - pass: {ends: {support: steel, welds: {count: 2, size: 1/8 in, length: 2 1/2 in}}}
      - fail: {ends: {welds: {count: 2, size: 1/8 in, length: 2.49 in}}}
      - fail: {ends: {welds: {count: 2, size: 1/8 in, length: 1 in}}}
      - fail: {ends: {welds: {count: 1, size: 1/4 in, length: 4 in}}}
      - pass: {ends: {welds: {count: 2, size: 3 mm, length: 64 mm}}}
      - pass: {ends: {welds: {count: 2, size: 3 mm, length: 2 1/2 in}}}
      - pass: {ends: {welds: {count: 2, size: 1/8 in, length: 64 mm}}}
      - pass: {ends: {welds: {count: 2, size: 3 mm, length: 63.5 mm}}}
      - fail: {ends: {welds: {count: 2, size: 3 mm, length: 63.4 mm}}}
      # Equivalent by area: 2 x 1/4 x 1 1/4 and 4 x 1/8 x 1 1/4 are both 2 x 1/8 x 2 1/2.
      - pass: {ends: {welds: {count: 2, size: 1/4 in, length: 1 1/4 in}}}
      - fail: {ends: {welds: {count: 2, size: 1/4 in, length: 1.24 in}}}
      - pass: {ends: {welds: {count: 4, size: 1/8 in, length: 1 1/4 in}}}
      # A weld 1 in long counts as a 1/4 in fillet at most: 2 x 1/4 x 1 is short of 2 x 1/8 x 2 1/2.
      - fail: {ends: {welds: {count: 2, size: 1/2 in, length: 1 in}}}
      - fail: {ends: {welds: {count: 2, size: 2 1/2 in, length: 1/8 in}}}
      - pass: {ends: {welds: {count: 2, size: 5/16 in, length: 1 1/8 in}}}
      - fail: {ends: {welds: {count: 4, size: 0.124 in, length: 4 in}}}
      - pass: {ends: {welds: {count: 4, size: 3 mm, length: 40 mm}}}
      - fail: {ends: {welds: {count: 4, size: 2.99 mm, length: 100 mm}}}
      - pass: {ends: {bolts: {count: 2, diameter: 1/2 in, grade: ASTM A307}}}
      - pass: {ends: {bolts: {count: 2, diameter: 1/2 in}}}
      - fail: {ends: {bolts: {count: 2, diameter: 0.49 in, grade: A325}}}
      - fail: {ends: {bolts: {count: 1, diameter: 3/4 in, grade: A325}}}
      - undetermined: {ends: {bolts: {count: 2, diameter: 1/2 in, grade: SAE 2}}}
      - pass: {designation: 40LH18, ends: {bolts: {count: 2, diameter: 3/4 in, grade: A325N}}}
      - pass: {designation: 40LH18, ends: {bolts: {count: 2, diameter: 3/4 in, grade: F3125 Gr A490}}}
      - fail: {designation: 40LH18, ends: {bolts: {count: 2, diameter: 3/4 in, grade: A307}}}
      - undetermined: {designation: 40LH18, ends: {bolts: {count: 2, diameter: 3/4 in}}}
      - pass: {ends: {bolts: {count: 1}, welds: {count: 1}, engineered_attachment: true}}
      - undetermined: {ends: {support: steel}}
      - not_applicable: {ends: {support: masonry}}

  - id: bracing-end-is-welded
    clause: "5.7.2"
    title: An end that braces its support is welded
    fault: Bracing end not welded
    when: end.braces_support and not on_wall
    require: seat_is_welded or recorded(end.engineered_attachment)
    fix: >-
      Make the final connection with two {seat_weld_size} fillet welds {seat_weld_length} long; or
      have the specifying professional designate another, then set ends.engineered_attachment.
    given: {designation: 22K6, ends: {support: steel, braces_support: true}}
    examples:
      - pass: {ends: {welds: {count: 2, size: 1/8 in, length: 2 1/2 in}}}
      - fail: {ends: {bolts: {count: 2, diameter: 1/2 in}}}
      - pass: {ends: {bolts: {count: 2, diameter: 1/2 in}, engineered_attachment: true}}
      - not_applicable: {ends: {braces_support: false}}
      - not_applicable: {ends: {support: masonry}}

  - id: uplift-anchorage
    clause: "5.7.3"
    title: The end is anchored against its uplift
    fault: Uplift anchorage too weak
    when: has_uplift and not recorded(use == "floor")
    require: uplift_at_end <= end.uplift_capacity
    needs: an anchorage for {uplift_at_end}
    capacity: true
    fix: Anchor the end for {uplift_at_end} of uplift.
    given: {designation: 22K6, span: 30 ft, spacing: 6 ft, loads: {net_uplift: 10 psf}}
    examples:
      # 10 psf x 6 ft x 30 ft / 2 = 900 lb
      - pass: {use: roof, ends: {uplift_capacity: 900 lb}}
      - fail: {ends: {uplift_capacity: 899 lb}}
      # 60 plf x (15 + 3 x (1 + 3 / 60)) ft = 1089 lb
      - pass:
          extensions: [{end: right, length: 3 ft}]
          ends: [{uplift_capacity: 900 lb}, {uplift_capacity: 1089 lb}]
      - fail: {extensions: [{end: right, length: 3 ft}], ends: {uplift_capacity: 1088.9 lb}}
      - not_applicable: {loads: {net_uplift: 0 psf}}
      - not_applicable: {use: floor}

  - id: cantilever-anchorage
    clause: "5.7.3"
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
