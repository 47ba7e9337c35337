topic: fabrication
given: {designation: 48G8N8.8K}
rules:
  - id: weld-undercut
    clause: "1003.5(a)(1)(e)"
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
    clause: "1003.5(a)(1)(b)"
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
      - fail: {shop: {weld_inspection: {cracks: 1}}}
      - not_applicable: {shop: {camber: 1 in}}

  - id: weld-fusion
    clause: "1003.5(a)(1)(c)"
    title: Each weld is fused over its design length
    fault: Weld not fused
    scope: fabrication
    when: stated(components) or stated(shop.weld_inspection.fused)
    require: shop.weld_inspection.fused
    message: a weld is not thoroughly fused
    needs: thorough fusion
    fix: Remove the unfused weld and weld again.
    examples:
      - pass: {shop: {weld_inspection: {fused: true}}, components: [{name: W1}]}
      - fail: {shop: {weld_inspection: {fused: false}}, components: [{name: W1}]}
      - fail: {shop: {weld_inspection: {fused: false}}}
      - not_applicable: {shop: {camber: 1 in}}

  - id: weld-porosity
    clause: "1003.5(a)(1)(f)"
    title: Surface pores add up to at most 1/16 in in any inch of weld
    fault: Weld too porous
    scope: fabrication
    when: stated(components) or stated(shop.weld_inspection.porosity)
    require: shop.weld_inspection.porosity <= 1/16 in (2 mm)
    fix: Repair the weld.
    examples:
      - pass: {shop: {weld_inspection: {porosity: 1/16 in}}, components: [{name: W1}]}
      - fail: {shop: {weld_inspection: {porosity: 0.063 in}}, components: [{name: W1}]}
      - pass: {shop: {weld_inspection: {porosity: 2 mm}}, components: [{name: W1}]}
      - fail: {shop: {weld_inspection: {porosity: 2.01 mm}}, components: [{name: W1}]}
      - fail: {shop: {weld_inspection: {porosity: 1/8 in}}}
      - not_applicable: {shop: {camber: 1 in}}
