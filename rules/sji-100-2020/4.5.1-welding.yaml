topic: fabrication
rules:
  - id: weld-undercut
    clause: "4.5.1(a)(1)"
    title: Undercut is at most 1/16 in
    fault: Weld undercut too deep
    scope: fabrication
    when: stated(components) or stated(shop.weld_inspection.undercut)
    require: shop.weld_inspection.undercut <= 1/16 in (2 mm)
    fix: Repair the weld.
    examples:
      - pass: {shop: {weld_inspection: {undercut: 1/16 in}}, components: [{name: W1}]}
      - fail: {shop: {weld_inspection: {undercut: 0.063 in}}, components: [{name: W1}]}
      - pass: {shop: {weld_inspection: {undercut: 2 mm}}, components: [{name: W1}]}
      - fail: {shop: {weld_inspection: {undercut: 2.01 mm}}, components: [{name: W1}]}
      - fail: {shop: {weld_inspection: {undercut: 1/8 in}}}
      - not_applicable: {shop: {camber: 1 in}}

  - id: weld-cracks
    clause: "4.5.1(a)(2)"
    title: No weld is cracked
    fault: Cracked weld
    scope: fabrication
    when: stated(components) or stated(shop.weld_inspection.cracks)
    require: shop.weld_inspection.cracks <= 0
    message: "cracks left in the welds: {shop.weld_inspection.cracks}; none is allowed"
    needs: no cracks
    fix: Repair each crack.
    examples:
      - pass: {shop: {weld_inspection: {cracks: 0}}, components: [{name: W1}]}
      - fail: {shop: {weld_inspection: {cracks: 1}}, components: [{name: W1}]}
      - not_applicable: {designation: 22K6}

  # The clause leaves these two to AWS D1.1, so they are judged only where the shop records them.
  - id: weld-fusion
    clause: "4.5.1(a)"
    title: Each weld is fused over its design length
    fault: Weld not fused
    scope: fabrication
    when: stated(shop.weld_inspection.fused)
    require: shop.weld_inspection.fused
    message: a weld is not thoroughly fused
    fix: Remove the unfused weld and weld again.
    examples:
      - pass: {shop: {weld_inspection: {fused: true}}, components: [{name: W1}]}
      - fail: {shop: {weld_inspection: {fused: false}}, components: [{name: W1}]}
      - not_applicable: {components: [{name: W1}]}

  - id: weld-porosity
    clause: "4.5.1(a)"
    title: Surface pores add up to at most 1/16 in in any inch of weld
    fault: Weld too porous
    scope: fabrication
    when: stated(shop.weld_inspection.porosity)
    require: shop.weld_inspection.porosity <= 1/16 in (2 mm)
    note: This edition leaves porous weld out of the design length and gives no figure; the limit is that of 1994.
    fix: Repair the weld, or leave the porous part out of its length.
    examples:
      - pass: {shop: {weld_inspection: {porosity: 1/16 in}}, components: [{name: W1}]}
      - fail: {shop: {weld_inspection: {porosity: 0.063 in}}, components: [{name: W1}]}
      - pass: {shop: {weld_inspection: {porosity: 2 mm}}, components: [{name: W1}]}
      - fail: {shop: {weld_inspection: {porosity: 2.01 mm}}, components: [{name: W1}]}
      - not_applicable: {components: [{name: W1}]}

  - id: arc-strikes
    clause: "4.5.1(a)(3)"
    title: A joint has at most one unrepaired arc strike
    fault: Arc strikes not repaired
    scope: fabrication
    when: stated(components) or stated(shop.weld_inspection.arc_strikes)
    require: shop.weld_inspection.arc_strikes <= 1
    fix: Repair the arc strikes.
    examples:
      - pass: {shop: {weld_inspection: {arc_strikes: 1}}, components: [{name: W1}]}
      - fail: {shop: {weld_inspection: {arc_strikes: 2}}, components: [{name: W1}]}
      - not_applicable: {designation: 22K6}

  - id: crimped-angle-weld
    clause: "4.5.1(c)"
    title: A crimped angle has more than one line of weld, and an end return
    fault: Crimped angle welded on one line
    for: component
    when: is_web and component.shape == "crimped_angle"
    require: component.weld.lines >= 2 and component.weld.end_return >= 2 * component.weld.size
    needs: on a crimped angle, two lines of weld and an end return
    fix: Weld two lines to each side of the chord, with a return of twice the weld's size.
    examples:
      - pass: {components: [{role: compression_web, shape: crimped_angle, weld: {lines: 2, size: 1/8 in, end_return: 1/4 in}}]}
      - fail: {components: [{role: compression_web, shape: crimped_angle, weld: {lines: 1, size: 1/8 in, end_return: 1/4 in}}]}
      - fail: {components: [{role: compression_web, shape: crimped_angle, weld: {lines: 2, size: 1/8 in, end_return: 0.249 in}}]}
      - not_applicable: {components: [{role: compression_web, shape: round}]}
