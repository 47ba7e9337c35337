topic: fabrication
for: component
define:
  # These two specifications have one grade. The others name the yield strength in theirs.
  specified_yield: >-
    36 ksi (250 MPa) if component.steel_specification == "A36"
    else 50 ksi (345 MPa) if component.steel_specification == "A588"
    else component.grade_yield
  proven_yield: >-
    component.tests.yield_strength
    if stated(component.tests.yield_strength) or not listed_steel or component.tests.as_formed != "none"
    else assume(specified_yield, "A listed steel with no test result has its specified yield strength.")
  required_elongation: >-
    20 % if (stated(component.tests.product) or not listed_steel)
    and component.tests.product in ("sheet", "strip")
    else 18 % - component.tests.elongation_deduction
given: {designation: 48G8N8.8K}
rules:
  - id: design-yield
    clause: "1002.2"
    title: Chords and webs are designed for 36 to 50 ksi
    fault: Design yield strength not allowed
    require: 36 ksi (250 MPa) <= component.design_yield <= 50 ksi (345 MPa)
    message: the design uses {component.design_yield}; 36 to 50 ksi is allowed
    needs: 36 to 50 ksi
    fix: Design for 36 to 50 ksi. A stronger steel counts as 50 ksi.
    examples:
      - pass: {components: [{yield_strength: 36 ksi}]}
      - fail: {components: [{yield_strength: 35.9 ksi}]}
      - pass: {components: [{yield_strength: 250 MPa}]}
      - fail: {components: [{yield_strength: 248 MPa}]}
      - pass: {components: [{yield_strength: 50 ksi}]}
      - fail: {components: [{yield_strength: 50.1 ksi}]}
      - pass: {components: [{yield_strength: 345 MPa}]}
      - fail: {components: [{yield_strength: 346 MPa}]}

  - id: yield-proven
    clause: "1002.2"
    title: The steel has the yield strength that the design uses
    fault: Yield strength not proven
    require: component.design_yield <= proven_yield
    message: the design uses {component.design_yield}, but the steel is shown to have {proven_yield}
    fix: Use a stronger steel, or state a test result that shows the strength.
    examples:
      - pass: {components: [{steel: A36, yield_strength: 36 ksi}]}
      - fail: {components: [{steel: A36, yield_strength: 36.1 ksi}]}
      - pass: {components: [{steel: A36M, yield_strength: 250 MPa}]}
      - fail: {components: [{steel: A36M, yield_strength: 251 MPa}]}
      - pass: {components: [{steel: A588, yield_strength: 50 ksi}]}
      - fail: {components: [{steel: A588, yield_strength: 50.1 ksi}]}
      - pass: {components: [{steel: A588, yield_strength: 345 MPa}]}
      - fail: {components: [{steel: A588, yield_strength: 346 MPa}]}
      - pass: {components: [{steel: A572 Gr. 50, yield_strength: 345 MPa}]}
      - fail: {components: [{steel: A572 Gr. 50, yield_strength: 346 MPa}]}
      - pass: {components: [{steel: A36, yield_strength: 50 ksi, tests: {yield_strength: 50 ksi}}]}
      - fail: {components: [{steel: A36, yield_strength: 50 ksi, tests: {yield_strength: 49.9 ksi}}]}
      - fail: {components: [{steel: A588, yield_strength: 50 ksi, tests: {yield_strength: 49.9 ksi}}]}
      - undetermined: {components: [{steel: A611 Grade D, yield_strength: 36 ksi}]}
      - undetermined: {components: [{steel: A1011 Grade 50, yield_strength: 50 ksi}]}
      - undetermined: {components: [{steel: A570 Grade 50, yield_strength: 50 ksi, tests: {as_formed: tension}}]}

  - id: elongation
    clause: "1002.2"
    title: An unlisted or tested steel is ductile enough
    fault: Steel not ductile enough
    # A steel that falls short in its test has not the properties of the specification that it names.
    when: not listed_steel or stated(component.tests.elongation)
    require: >-
      component.tests.elongation >= required_elongation
      or (listed_steel and recorded(component.grade_yield > 50 ksi)
      and unknown("the ASTM specification of a grade over 50 may allow less elongation"))
    fix: Use a more ductile steel.
    examples:
      - pass: {components: [{steel: other, tests: {product: sheet, elongation: 20 %}}]}
      - fail: {components: [{steel: other, tests: {product: sheet, elongation: 19.9 %}}]}
      - pass: {components: [{steel: other, tests: {product: bar, elongation: 18 %}}]}
      - fail: {components: [{steel: other, tests: {product: bar, elongation: 17.9 %}}]}
      - pass: {components: [{steel: other, tests: {product: bar, elongation: 16 %, elongation_deduction: 2 %}}]}
      - fail: {components: [{steel: other, tests: {product: bar, elongation: 15.9 %, elongation_deduction: 2 %}}]}
      - pass: {components: [{steel: A572-50, tests: {elongation: 18 %}}]}
      - fail: {components: [{steel: A572-50, tests: {elongation: 17.9 %}}]}
      - fail: {components: [{steel: A606, tests: {product: sheet, elongation: 19.9 %}}]}
      - undetermined: {components: [{steel: other, tests: {elongation: 19 %}}]}
      - undetermined: {components: [{steel: A570 Grade 51, tests: {elongation: 17 %}}]}
      - not_applicable: {components: [{steel: A36}]}

  - id: steel-tests
    clause: "1002.2"
    title: A tested steel is weldable, and does not break before it yields
    fault: Steel failed its test
    when: stated(component.tests.weldable) or stated(component.tests.tensile_strength)
    require: >-
      (component.tests.weldable or not stated(component.tests.weldable))
      and (component.tests.tensile_strength >= proven_yield or not stated(component.tests.tensile_strength))
    message: the steel is recorded as not weldable, or as breaking below its yield strength
    fix: Reject the steel, or correct the record of its tests.
    examples:
      - pass: {components: [{steel: A36, tests: {weldable: true}}]}
      - fail: {components: [{steel: A36, tests: {weldable: false}}]}
      - pass: {components: [{steel: A36, tests: {tensile_strength: 36 ksi}}]}
      - fail: {components: [{steel: A36, tests: {tensile_strength: 35.9 ksi}}]}
      - not_applicable: {components: [{steel: A36}]}

  - id: as-formed-tensile-strength
    clause: "1002.2(2)"
    title: A formed section's tensile strength is 6 % over its yield strength
    fault: Tensile strength too low
    when: component.tests.as_formed == "tension"
    require: component.tests.tensile_strength >= 1.06 * component.tests.yield_strength
    fix: Retest two specimens of the lot, or reject it.
    examples:
      - pass: {components: [{tests: {as_formed: tension, yield_strength: 50 ksi, tensile_strength: 53 ksi}}]}
      - fail: {components: [{tests: {as_formed: tension, yield_strength: 50 ksi, tensile_strength: 52.9 ksi}}]}
      - not_applicable: {components: [{tests: {yield_strength: 50 ksi, tensile_strength: 51 ksi}}]}

  - id: as-formed-shortening
    clause: "1002.2(3)"
    title: A short length of a formed section shortens by 2 % without cracking
    fault: Formed section cracked in test
    when: component.tests.as_formed == "compression" or stated(component.tests.shortening)
    require: >-
      component.tests.shortening >= 2 %
      and component.tests.specimen_length <= 20 * component.tests.specimen_radius
    fix: Retest two specimens of the lot, each at most 20 radii of gyration long, or reject it.
    examples:
      - pass: {components: [{tests: {as_formed: compression, shortening: 2 %, specimen_length: 10 in, specimen_radius: 0.5 in}}]}
      - fail: {components: [{tests: {as_formed: compression, shortening: 1.99 %, specimen_length: 10 in, specimen_radius: 0.5 in}}]}
      - fail: {components: [{tests: {as_formed: compression, shortening: 2 %, specimen_length: 10.01 in, specimen_radius: 0.5 in}}]}
      - fail: {components: [{tests: {shortening: 1 %}}]}
      - not_applicable: {components: [{tests: {as_formed: tension}}]}

  - id: as-formed-retests
    clause: "1002.2(4)"
    title: After a failed specimen, both retests pass
    fault: Retest failed
    when: >-
      stated(component.tests.retests_passed)
      or assume(false, "No specimen failed unless retests are stated.")
    require: component.tests.retests_passed >= 2
    fix: Reject the lot.
    examples:
      - pass: {components: [{tests: {as_formed: tension, retests_passed: 2}}]}
      - fail: {components: [{tests: {as_formed: tension, retests_passed: 1}}]}
      - fail: {components: [{tests: {retests_passed: 0}}]}
      - not_applicable: {components: [{tests: {as_formed: tension}}]}
