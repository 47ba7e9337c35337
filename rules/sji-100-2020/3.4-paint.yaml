clause: "3.4"
topic: fabrication
rules:
  - id: shop-paint
    title: A specified shop paint is SSPC Paint 15, or performs as well
    fault: Wrong shop paint
    scope: fabrication
    when: stated(components) and paint_specification != "none"
    require: paint_specification == "SSPC 15" or shop.paint_equivalent
    message: the paint is not SSPC Paint 15, and does not perform as well
    needs: SSPC Paint 15, or a paint that performs as well
    fix: Use a paint that meets SSPC Paint Specification No. 15.
    examples:
      - pass: {shop: {paint: SSPC-Paint 15}, components: [{name: W1}]}
      - pass: {shop: {paint: grey primer, paint_equivalent: true}, components: [{name: W1}]}
      - fail: {shop: {paint: grey primer, paint_equivalent: false}, components: [{name: W1}]}
      - undetermined: {shop: {paint: TT-P-636}, components: [{name: W1}]}
      - not_applicable: {components: [{name: W1}]}
      - not_applicable: {shop: {paint: grey primer}}
