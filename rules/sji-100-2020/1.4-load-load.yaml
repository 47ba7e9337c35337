# The limits on a designation such as 24K300/175. They are printed in a user note, but beyond them
# the standard's seats, anchorage and bridging for the series no longer fit the joist.
clause: "1.4"
topic: strength
when: form == "load_load"
define:
  designated_moment: designated_total_load * design_length ** 2 / 8
  designated_reaction: designated_total_load * design_length / 2
  # The two figures of a load/load designation that would do, for the suggested fix.
  load_to_designate: >-
    equivalent_uniform_load if (has_special_loads or has_cantilever) and not made_for_special_loads else total_load
  live_load_to_designate: listed_live_load * deflection_ratio / standard_deflection_ratio
rules:
  - id: load-load-cap
    title: A load/load designation is within the range of that form
    fault: Designation out of range
    require: >-
      designated_total_load <= method_factor * 2400 plf
      and designated_live_load <= designated_total_load
      and depth >= 10 in and depth <= 120 in
    note: These limits are from a user note.
    fix: Correct the designation, or use a special joist or a Joist Girder.
    examples:
      - pass: {designation: 120DLH2400/2400}
      - fail: {designation: 120DLH2401/1000}
      - pass: {method: LRFD, designation: 48LH3600/1000}
      - fail: {method: LRFD, designation: 48LH3601/1000}
      - fail: {designation: 24K175/300}
      - pass: {designation: 10K300/175}
      - fail: {designation: 9K300/175}
      - fail: {designation: 121DLH300/175}
      - not_applicable: {designation: 8K1}

  - id: load-load-k-series
    title: A K-Series load/load joist is within the K-Series' range
    fault: Beyond the K-Series
    when: series == "K"
    require: >-
      designated_moment <= method_factor * 61 kip * depth
      and designated_reaction <= method_factor * 9.2 kip
      and depth <= 30 in and sloped_span <= 60 ft
    note: This is the advice of a user note.
    fix: Designate it as an LH-Series joist, with that series' seats, anchorage and bridging.
    examples:
      # 305 plf on a design length of 40 ft gives 732 in-kip, which is 12 × 61.
      - pass: {designation: 12K305/100, span: 40 ft 4 in}
      - fail: {designation: 12K305/100, span: 40 ft 4 1/16 in}
      - pass: {method: LRFD, designation: 12K457.5/100, span: 40 ft 4 in}
      # 920 plf on 20 ft gives 9.2 kip.
      - pass: {designation: 30K920/100, span: 20 ft 4 in}
      - fail: {designation: 30K921/100, span: 20 ft 4 in}
      - pass: {designation: 30K200/100, span: 60 ft}
      - fail: {designation: 30K200/100, span: 60 ft 1/8 in}
      - fail: {designation: 31K200/100, span: 40 ft}
      - not_applicable: {designation: 32LH200/100, span: 40 ft}
