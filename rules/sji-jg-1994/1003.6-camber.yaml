clause: "1003.6"
topic: fabrication
tables:
  # The span stands for the top chord's length.
  # Repaired from the scan by the metric figures: 3/8 in at 30 ft (scan 3/3), 5/8 in at 40 ft (5/%).
  camber_table:
    title: the camber table of 1003.6
    along: {length: span}
    below: same
    gives: [table_camber]
    rows:
      - [20 ft, 1/4 in (6 mm)]
      - [30 ft, 3/8 in (10 mm)]
      - [40 ft, 5/8 in (16 mm)]
      - [50 ft, 1 in (25 mm)]
      - [60 ft, 1 1/2 in (38 mm)]
define:
  # The table is "approximate" and sets no tolerance. One that the plan leaves out is taken to be
  # at least the table's finest step and at most half of the camber; in between is undetermined.
  camber_tolerance: >-
    shop.camber_tolerance if stated(shop.camber_tolerance)
    else assume(within(shop.camber_tolerance, 1/8 in, table_camber / 2),
    "A camber tolerance that is not stated lies between 1/8 in and half of the standard camber.")
  # The table starts at 20 ft. A shorter member may have anything from none to its first figure.
  least_camber: table_camber - camber_tolerance if span >= 20 ft else 0
  most_camber: table_camber + camber_tolerance
given: {designation: 48G8N8.8K}
rules:
  - id: camber
    title: The member has the standard camber
    fault: Wrong camber
    scope: fabrication
    when: stated(components) and span <= 60 ft
    require: shop.camber >= least_camber and shop.camber <= most_camber
    needs: the tabulated camber
    fix: Camber it {table_camber}.
    given: {components: [{name: W1}]}
    examples:
      # Midway from 3/8 in to 5/8 in is 1/2 in.
      - pass: {span: 35 ft, shop: {camber: 3/8 in}}
      - undetermined: {span: 35 ft, shop: {camber: 0.374 in}}
      - undetermined: {span: 35 ft, shop: {camber: 1/4 in}}
      - fail: {span: 35 ft, shop: {camber: 0.249 in}}
      - pass: {span: 35 ft, shop: {camber: 5/8 in}}
      - undetermined: {span: 35 ft, shop: {camber: 0.626 in}}
      - fail: {span: 35 ft, shop: {camber: 0.751 in}}
      - pass: {span: 25 ft, shop: {camber: 7/16 in}}
      - undetermined: {span: 25 ft, shop: {camber: 0.438 in}}
      - pass: {span: 12192 mm, shop: {camber: 19 mm}}
      - pass: {span: 12192 mm, shop: {camber: 19 mm, camber_tolerance: 3 mm}}
      - fail: {span: 12192 mm, shop: {camber: 19.01 mm, camber_tolerance: 3 mm}}
      - pass: {span: 40 ft, shop: {camber: 7/8 in, camber_tolerance: 1/4 in}}
      - fail: {span: 40 ft, shop: {camber: 0.876 in, camber_tolerance: 1/4 in}}
      - pass: {span: 19.9 ft, shop: {camber: 0}}
      - fail: {span: 20 ft, shop: {camber: 0}}
      - fail: {span: 10 ft, shop: {camber: -1/8 in}}
      - pass: {span: 60 ft, shop: {camber: 1 5/8 in}}
      - undetermined: {span: 60 ft, shop: {camber: 1.626 in}}
      - not_applicable: {span: 60 ft 1 in}
      - not_applicable: {span: 35 ft, components: []}
