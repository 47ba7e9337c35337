clause: "4.6"
topic: fabrication
tables:
  camber_table:
    title: Table 4.6-1
    along: {length: sloped_span}
    below: same
    gives: [table_camber]
    rows:
      - [20 ft, 1/4 in (6 mm)]
      - [30 ft, 3/8 in (10 mm)]
      - [40 ft, 5/8 in (16 mm)]
      - [50 ft, 1 in (25 mm)]
      - [60 ft, 1 1/2 in (38 mm)]
      - [70 ft, 2 in (51 mm)]
      - [80 ft, 2 3/4 in (70 mm)]
      - [90 ft, 3 1/2 in (89 mm)]
      - [100 ft, 4 1/4 in (108 mm)]
define:
  # The span stands for the top chord's length.
  standard_camber: table_camber if sloped_span <= 100 ft else sloped_span / 300
  # The table is "approximate" and sets no tolerance. One that the plan leaves out is taken to be
  # at least the table's finest step and at most half of the camber; in between is undetermined.
  camber_tolerance: >-
    shop.camber_tolerance if stated(shop.camber_tolerance)
    else assume(within(shop.camber_tolerance, 1/8 in, standard_camber / 2),
    "A camber tolerance that is not stated lies between 1/8 in and half of the standard camber.")
  # The table starts at 20 ft. A shorter member may have anything from none to its first figure.
  least_camber: standard_camber - camber_tolerance if sloped_span >= 20 ft else 0
  most_camber: standard_camber + camber_tolerance
rules:
  - id: camber
    title: The member has the standard camber
    fault: Wrong camber
    scope: fabrication
    when: stated(components)
    require: shop.camber >= least_camber and shop.camber <= most_camber
    needs: the camber of Table 4.6-1
    fix: Camber it {standard_camber}.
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
      - pass: {span: 100 ft, shop: {camber: 4 3/8 in}}
      - undetermined: {span: 100 ft, shop: {camber: 4.376 in}}
      # 1,212 in / 300 = 4.04 in.
      - pass: {span: 101 ft, shop: {camber: 4.165 in}}
      - undetermined: {span: 101 ft, shop: {camber: 4.166 in}}
      - pass: {span: 19.9 ft, shop: {camber: 0}}
      - fail: {span: 20 ft, shop: {camber: 0}}
      - fail: {span: 10 ft, shop: {camber: -1/8 in}}
      - not_applicable: {span: 35 ft, components: []}
