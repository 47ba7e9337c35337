clause: "1"
topic: span
define:
  is_floor: >-
    use == "floor" if stated(use)
    else assume(true, "A timber joist with no use stated is in a domestic floor.")
  plain_span: >-
    false if stated(loads.point) or stated(loads.moment) or stated(loads.reaction)
    or stated(loads.live_moment) or stated(loads.peak_uniform) or carries_joists
    or stated(extensions) or stated(pitch) and pitch > 0
    else assume(true, "A timber joist is simply supported, with no pitch, partition or trimmer, unless one is stated.")
  has_its_own_limit: stated(deflection_limit) or assume(false, "Timber is held to the standard's deflection limit unless another is stated.")
  outside_the_scope: not is_floor or not plain_span or slope > 0 or uplift_load > 0 or has_other_load_kinds or has_its_own_limit
rules:
  - id: scope
    title: The joist is in a level floor, simply supported and uniformly loaded
    fault: Outside the standard's scope
    require: >-
      not outside_the_scope or unknown("the method covers only level, simply supported floor joists
      under uniform load; this one needs its own calculation")
    examples:
      - pass: {timber: {grade: SC3}, use: floor}
      - pass: {timber: {grade: SC3}}
      - undetermined: {timber: {grade: SC3}, use: roof}
      - undetermined: {timber: {grade: SC3}, loads: {point: [{load: 1 kN}]}}
      - undetermined: {timber: {grade: SC3}, slope: "1:100"}
      - undetermined: {timber: {grade: SC3}, pitch: "1:100"}
      - pass: {timber: {grade: SC3}, pitch: 0 in/ft}
      - undetermined: {timber: {grade: SC3}, loads: {net_uplift: 0.1 kN/m}}
      - undetermined: {timber: {grade: SC3}, loads: {snow: 0.6 kN/m2}}
      - undetermined: {timber: {grade: SC3}, deflection_limit: {live: 480}}
      - undetermined: {timber: {grade: SC3}, loads: {live_moment: 1 kN-m}}
      - undetermined: {timber: {grade: SC3}, loads: {peak_uniform: 1 kN/m}}
      - undetermined: {timber: {grade: SC3}, members: [{mark: J2, timber: {grade: SC3}, ends: {bears_on: J1}}]}
      - not_applicable: {designation: 22K6}
