clause: "3.1"
topic: fabrication
for: component
define:
  listed_steel: >-
    component.steel_specification in ("A36", "A242", "A570", "A588", "A606")
    or (component.steel_specification in ("A529", "A572", "A607") and component.steel_grade == "50")
    or (component.steel_specification == "A611" and component.steel_grade == "D")
given: {designation: 22K6}
rules:
  - id: steel-specification
    title: The steel is a listed one, or is weldable and tested
    fault: Steel not listed or tested
    # Clause 3.2 judges the test results.
    require: >-
      listed_steel or (recorded(component.tests.weldable) and stated(component.tests.yield_strength))
    message: the steel is not on the list, and is not recorded as weldable and tested
    needs: a listed ASTM steel
    fix: Use a listed ASTM steel, or state tests.weldable and the test results.
    examples:
      - pass: {components: [{steel: ASTM A572 Grade 50}]}
      - pass: {shop: {steel: A36}, components: [{name: W1}]}
      - fail: {shop: {steel: A36}, components: [{steel: A992}]}
      - pass: {components: [{steel: A992, tests: {weldable: true, yield_strength: 52 ksi}}]}
      - fail: {components: [{steel: A992, tests: {weldable: true}}]}
      - fail: {components: [{steel: S355, tests: {weldable: false, yield_strength: 52 ksi}}]}
      - undetermined: {components: [{steel: mild}]}
      - pass: {components: [{steel: A611 Grade D}]}
      - fail: {components: [{steel: A611 Grade C}]}
      - pass: {components: [{steel: A529 Grade 50}]}
      - fail: {components: [{steel: A529 Grade 55}]}
      - fail: {components: [{steel: A572 Grade 42}]}
      - undetermined: {components: [{steel: A572}]}
