clause: "4.2"
topic: span
define:
  widest_spacing: 610 mm
  fewest_joists: 4
  enough_joists: >-
    joists_in_floor >= fewest_joists if stated(joists_in_floor)
    else assume(true, "Timber stresses are worked out for joists that share their load.")
  method_applies: not outside_the_scope and enough_joists and spacing <= widest_spacing
  # The factor K8 and the mean modulus belong to joists that share their load. For any others they
  # are upper bounds: such a joist can be shown to fail, but not to pass.
  if_method_applies(value): >-
    value if method_applies
    else within(unknown("the joist is outside the method's assumptions (clauses 1 and 4.2)"), 0, 1) * value
  K3: 1.0 # load duration: long term
  K8: if_method_applies(1.1) # load sharing
  E: if_method_applies(mean_modulus)
given: {timber: {grade: SC3}}
rules:
  - id: spacing
    title: Joists are at most 610 mm apart
    fault: Joists too far apart
    require: spacing <= widest_spacing
    fix: Space the joists at {widest_spacing} or less, so that they share their load.
    examples:
      - pass: {spacing: 610 mm}
      - fail: {spacing: 611 mm}
  - id: load-sharing
    title: At least four joists share the load
    fault: Too few joists share load
    require: joists_in_floor >= fewest_joists
    fix: List all the floor's joists, or design these few to BS 5268-2 without load sharing.
    examples:
      - pass: {quantity: 4}
      - fail: {quantity: 3}
      - undetermined: {}
      - pass: {quantity: 3, members: [{mark: J2, timber: {grade: SC3}}]}
      - fail: {quantity: 3, level: First, members: [{mark: J2, level: Second, quantity: 4, timber: {grade: SC3}}]}
