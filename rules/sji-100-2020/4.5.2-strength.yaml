topic: fabrication
for: component
define:
  # The force that uses more of its strength is the one that controlled the choice of section.
  tension_usage: tension_force / tension_strength
  compression_usage: compression_force / compression_strength
  member_strength: tension_strength if tension_usage >= compression_usage else compression_strength
  force_to_develop: max(greatest_force, 50 % * member_strength)
  # 4.4.2 and 4.4.2.1 set these design forces, whatever force the shop states.
  least_web_force: redundant_force if component.redundant else 25 % * end_reaction / vertical_part
  # The least area that would carry the force.
  full_design_area: component.area * max(tension_usage, compression_usage)
  is_spliced: stated(component.splice) or assume(false, "A component has no splice unless one is stated.")
given:
  designation: 22K6
  shop: {yield_strength: 50 ksi, electrode: E7018}
  components:
    - &tie {role: tension_web, shape: double_angle, length: 30 in, r_z: 0.5 in, area: 1 in2, form_factor: 1}
rules:
  - id: joint-strength
    clause: "4.5.2.1"
    title: A web's joint develops its force, and half of its strength
    fault: Joint too weak
    when: is_web
    require: weld_strength >= force_to_develop
    capacity: true
    fix: Use a longer or larger weld.
    examples:
      # Half of 30 kips needs 0.5 in² at 30 ksi; 18 kips needs 0.6 in².
      - pass: {components: [{<<: *tie, tension: 10 kip, weld: {kind: resistance, area: 0.5 in2}}]}
      - fail: {components: [{<<: *tie, tension: 10 kip, weld: {kind: resistance, area: 0.499 in2}}]}
      - pass: {components: [{<<: *tie, tension: 18 kip, weld: {kind: resistance, area: 0.6 in2}}]}
      - fail: {components: [{<<: *tie, tension: 18 kip, weld: {kind: resistance, area: 0.599 in2}}]}
      # 10 kips of compression controls: half of 0.6 × 38.429 kips needs 0.38429 in².
      - pass: {components: [{<<: *tie, tension: 10 kip, compression: 10 kip, weld: {kind: resistance, area: 0.3843 in2}}]}
      - fail: {components: [{<<: *tie, tension: 10 kip, compression: 10 kip, weld: {kind: resistance, area: 0.3842 in2}}]}
      # With no force at all, the greater strength counts.
      - fail: {components: [{<<: *tie, tension: 0, weld: {kind: resistance, area: 0.499 in2}}]}
      - not_applicable: {components: [{role: bottom_chord}]}

  - id: joint-least-force
    clause: "4.5.2.1"
    title: A web's joint carries the least force that the web is designed for
    fault: Joint too weak for least force
    when: is_web
    require: weld_strength >= least_web_force
    capacity: true
    fix: Use a longer or larger weld.
    examples:
      # 0.5 in² at 30 ksi carries 15 kips, which is a quarter of 36 kips × 30 / 18.
      - pass: {shop: {end_reaction: 36 kip}, components: [{<<: *tie, rise: 18 in, weld: {kind: resistance, area: 0.5 in2}}]}
      - fail: {shop: {end_reaction: 36.01 kip}, components: [{<<: *tie, rise: 18 in, weld: {kind: resistance, area: 0.5 in2}}]}
      - undetermined: {shop: {end_reaction: 36 kip}, components: [{<<: *tie, weld: {kind: resistance, area: 0.5 in2}}]}
      # 14 kips and 0.5 % of 200 kips.
      - pass: {components: [{<<: *tie, redundant: true, supported_load: 14 kip, joint: {chord_force: 200 kip}, weld: {kind: resistance, area: 0.5 in2}}]}
      - fail: {components: [{<<: *tie, redundant: true, supported_load: 14 kip, joint: {chord_force: 201 kip}, weld: {kind: resistance, area: 0.5 in2}}]}
      - not_applicable: {components: [{role: bottom_chord}]}

  - id: shop-splice-strength
    clause: "4.5.2.2"
    title: A shop splice carries the member's force, and half of its strength
    fault: Shop splice too weak
    when: is_spliced and component.splice.made_in == "shop"
    require: component.splice.strength >= force_to_develop
    capacity: true
    fix: Strengthen the splice.
    examples:
      - pass: {components: [{<<: *tie, tension: 10 kip, splice: {made_in: shop, strength: 15 kip}}]}
      - fail: {components: [{<<: *tie, tension: 10 kip, splice: {made_in: shop, strength: 14.99 kip}}]}
      - not_applicable: {components: [*tie]}

  - id: shop-splice-tensile-strength
    clause: "4.5.2.2"
    title: A shop splice breaks at no less than 1.2 times the yield of the design area
    fault: Shop splice breaks too soon
    when: is_spliced and component.splice.made_in == "shop"
    require: component.splice.ultimate_strength >= 1.2 * yield_stress * full_design_area
    fix: Strengthen the splice.
    examples:
      # 24 kips needs 0.8 in²; 1.2 × 50 × 0.8 = 48 kips.
      - pass: {components: [{<<: *tie, tension: 24 kip, splice: {made_in: shop, ultimate_strength: 48 kip}}]}
      - fail: {components: [{<<: *tie, tension: 24 kip, splice: {made_in: shop, ultimate_strength: 47.99 kip}}]}
      - not_applicable: {components: [{<<: *tie, splice: {made_in: field}}]}

  - id: field-splice-strength
    clause: "4.5.3"
    title: A field splice carries the member's force, and half of its strength
    fault: Field splice too weak
    when: is_spliced and component.splice.made_in == "field"
    require: component.splice.strength >= force_to_develop
    capacity: true
    fix: Strengthen the splice.
    examples:
      - pass: {components: [{<<: *tie, tension: 20 kip, splice: {made_in: field, strength: 20 kip}}]}
      - fail: {components: [{<<: *tie, tension: 20 kip, splice: {made_in: field, strength: 19.99 kip}}]}
      - not_applicable: {components: [{<<: *tie, splice: {made_in: shop}}]}
