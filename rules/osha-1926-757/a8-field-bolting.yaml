clause: 1926.757(a)(8)
topic: connections
for: end
define:
  long(length): length >= 40 ft (12.2 m)
  in_long_bay: >-
    long(span) or (long(erection.bay) if stated(erection.bay)
    else assume(false, "A joist's bay is as long as its span unless erection.bay is stated."))
  seat_unpunched: stated(erection.bolt_holes) and not erection.bolt_holes and not stated(end.bolts)
rules:
  # Where constructibility rules the bolting out, the seat must still be made for it.
  - id: field-bolted-bay
    title: In a bay of 40 ft or more, a joist is field-bolted to steel
    fault: Not field-bolted in a long bay
    when: >-
      series != "girder" and end.support == "steel" and in_long_bay
      and not recorded(erection.panelized)
    require: >-
      (end.bolt_count > 0 and not seat_unpunched) or (recorded(erection.bolting_impractical) and erection.bolt_holes)
    message: the seat has no bolts, in a bay of 40 ft or more
    needs: field bolts
    fix: >-
      Show erection bolts under ends.bolts. Joists set in panels (erection.panelized) are exempt; so
      are seats with holes that cannot be bolted (erection.bolt_holes, erection.bolting_impractical).
    given: {designation: 24K7, span: 40 ft, ends: {support: steel, welds: {count: 2}}}
    examples:
      - pass: {ends: {bolts: {count: 1}}}
      - fail: {}
      - fail: {ends: {welds: null}, erection: {bolt_holes: false}}
      - fail: {span: 12.2 m}
      - fail: {span: 39 ft, erection: {bay: 40 ft}}
      - fail: {erection: {bolt_holes: true}}
      - pass: {erection: {bolting_impractical: true, bolt_holes: true}}
      - fail: {erection: {bolting_impractical: true, bolt_holes: false}}
      - undetermined: {erection: {bolting_impractical: true}}
      - not_applicable: {span: 39 ft 11 in}
      - not_applicable: {span: 12.191 m}
      - not_applicable: {erection: {panelized: true}}
      - not_applicable: {ends: {support: masonry}}
      - not_applicable: {designation: 48G8N8.8K}
