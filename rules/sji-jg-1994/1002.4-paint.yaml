clause: "1002.4"
topic: fabrication
given: {designation: 48G8N8.8K}
rules:
  - id: shop-paint
    title: A specified shop paint is SSPC 15-68T or TT-P-636, or performs as well
    fault: Wrong shop paint
    scope: fabrication
    when: stated(components) and paint_specification != "none"
    require: paint_specification in ("SSPC 15", "TT-P-636") or shop.paint_equivalent
    message: the paint is not a listed one, and does not perform as well
    needs: SSPC 15-68T, TT-P-636, or a paint that performs as well
    fix: Use a paint that meets SSPC 15-68T Type 1 or TT-P-636.
    examples:
      - pass: {shop: {paint: SSPC 15-68T Type 1}, components: [{name: W1}]}
      - pass: {shop: {paint: grey primer, paint_equivalent: true}, components: [{name: W1}]}
      - fail: {shop: {paint: grey primer, paint_equivalent: false}, components: [{name: W1}]}
      - pass: {shop: {paint: TT-P-636}, components: [{name: W1}]}
      - undetermined: {shop: {paint: grey primer}, components: [{name: W1}]}
      - not_applicable: {components: [{name: W1}]}
      - not_applicable: {shop: {paint: grey primer}}
