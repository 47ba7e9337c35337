topic: fabrication
for: component
define:
  # The force that uses more of its strength is the one that controlled the choice of section.
  tension_usage: tension_force / tension_strength
  compression_usage: compression_force / compression_strength
  member_strength: tension_strength if tension_usage >= compression_usage else compression_strength
  force_to_develop: max(greatest_force, 50 % * member_strength)
  # 1003.4(b) sets these design forces, whatever force the shop states.
  least_web_force: >-
    2 % * braced_force if component.redundant
    else 25 % * end_reaction / vertical_part
  is_spliced: stated(component.splice) or assume(false, "A component has no splice unless one is stated.")
given:
  designation: 48G8N8.8K
  shop: {yield_strength: 50 ksi, electrode: E7018}
  components:
    - &tie {role: tension_web, length: 30 in, r_min: 0.5 in, area: 1 in2, form_factor: 1}
rules:
  - id: joint-strength
    clause: "1003.5(b)"
    title: A web's joint develops its force, and half of its strength
    fault: Joint too weak
    when: is_web
    require: unfactored(weld_strength >= force_to_develop)
    capacity: true
    fix: Use a longer or larger weld.
    examples:
      # Half of 30 kips needs 0.5 in² at 30 ksi; 18 kips needs 0.6 in².
      - pass: {components: [{<<: *tie, tension: 10 kip, weld: {kind: resistance, area: 0.5 in2}}]}
      - fail: {components: [{<<: *tie, tension: 10 kip, weld: {kind: resistance, area: 0.499 in2}}]}
      - pass: {components: [{<<: *tie, tension: 18 kip, weld: {kind: resistance, area: 0.6 in2}}]}
      - fail: {components: [{<<: *tie, tension: 18 kip, weld: {kind: resistance, area: 0.599 in2}}]}
      # 10 kips of compression controls: half of 22.717 kips needs 0.37865 in².
      - pass: {components: [{<<: *tie, tension: 10 kip, compression: 10 kip, weld: {kind: resistance, area: 0.3787 in2}}]}
      - fail: {components: [{<<: *tie, tension: 10 kip, compression: 10 kip, weld: {kind: resistance, area: 0.3786 in2}}]}
      # With no force at all, the greater strength counts.
      - fail: {components: [{<<: *tie, tension: 0, weld: {kind: resistance, area: 0.499 in2}}]}
      - not_applicable: {components: [{role: bottom_chord}]}

  - id: joint-test
    clause: "1003.5(b)"
    title: A joint that was tested broke at no less than its nominal strength
    fault: Joint failed its test
    when: is_web and stated(component.weld.ultimate_strength)
    # A weld's allowable shear is half of its nominal one.
    require: unfactored(component.weld.ultimate_strength >= 2 * greatest_force)
    capacity: true
    fix: Use a longer or larger weld, and test again.
    examples:
      - pass: {components: [&tested {role: tension_web, tension: 6 kip, weld: {ultimate_strength: 12 kip}}]}
      - fail: {components: [{<<: *tested, tension: 6001 lb}]}
      - not_applicable: {components: [{role: tension_web}]}

  - id: joint-least-force
    clause: "1003.5(b)"
    title: A web's joint carries the least force that the web is designed for
    fault: Joint too weak for least force
    when: is_web
    require: unfactored(weld_strength >= least_web_force)
    capacity: true
    fix: Use a longer or larger weld.
    examples:
      # 0.5 in² at 30 ksi carries 15 kips, which is a quarter of 36 kips × 30 / 18.
      - pass: {shop: {end_reaction: 36 kip}, components: [{<<: *tie, rise: 18 in, weld: {kind: resistance, area: 0.5 in2}}]}
      - fail: {shop: {end_reaction: 36.01 kip}, components: [{<<: *tie, rise: 18 in, weld: {kind: resistance, area: 0.5 in2}}]}
      - undetermined: {shop: {end_reaction: 36 kip}, components: [{<<: *tie, weld: {kind: resistance, area: 0.5 in2}}]}
      # 2 % of 750 kips.
      - pass: {components: [{<<: *tie, redundant: true, joint: {chord_force: 750 kip}, weld: {kind: resistance, area: 0.5 in2}}]}
      - fail: {components: [{<<: *tie, redundant: true, joint: {chord_force: 751 kip}, weld: {kind: resistance, area: 0.5 in2}}]}
      - not_applicable: {components: [{role: bottom_chord}]}

  - id: shop-splice-strength
    clause: "1003.5(c)"
    title: A shop splice carries the member's force, and half of its strength
    fault: Shop splice too weak
    when: is_spliced and component.splice.made_in == "shop"
    require: unfactored(component.splice.strength >= force_to_develop)
    capacity: true
    fix: Strengthen the splice.
    examples:
      - pass: {components: [{<<: *tie, tension: 10 kip, splice: {made_in: shop, strength: 15 kip}}]}
      - fail: {components: [{<<: *tie, tension: 10 kip, splice: {made_in: shop, strength: 14.99 kip}}]}
      - not_applicable: {components: [*tie]}

  - id: butt-splice
    clause: "1003.5(c)"
    title: A butt-welded splice breaks at no less than 57 ksi on the member's area
    fault: Butt splice breaks too soon
    when: is_spliced and component.splice.kind == "butt_welded" and component.splice.made_in == "shop"
    require: component.splice.ultimate_strength >= 57 ksi (393 MPa) * component.area
    fix: Strengthen the splice.
    examples:
      - pass: {components: [{area: 2 in2, splice: {made_in: shop, kind: butt_welded, ultimate_strength: 114 kip}}]}
      - fail: {components: [{area: 2 in2, splice: {made_in: shop, kind: butt_welded, ultimate_strength: 113.9 kip}}]}
      - pass: {components: [{area: 1000 mm2, splice: {made_in: shop, kind: butt_welded, ultimate_strength: 393 kN}}]}
      - fail: {components: [{area: 1000 mm2, splice: {made_in: shop, kind: butt_welded, ultimate_strength: 392.9 kN}}]}
      - not_applicable: {components: [{splice: {kind: bolted}}]}
      - not_applicable: {components: [{area: 2 in2}]}

  - id: field-splice-strength
    clause: "1003.5(d)"
    title: A field splice carries the member's force, and half of its strength
    fault: Field splice too weak
    when: is_spliced and component.splice.made_in == "field"
    require: unfactored(component.splice.strength >= force_to_develop)
    capacity: true
    fix: Strengthen the splice.
    examples:
      - pass: {components: [{<<: *tie, tension: 20 kip, splice: {made_in: field, strength: 20 kip}}]}
      - fail: {components: [{<<: *tie, tension: 20 kip, splice: {made_in: field, strength: 19.99 kip}}]}
      - not_applicable: {components: [{<<: *tie, splice: {made_in: shop}}]}
