# A Joist Girder's designation states the load that each panel point carries (1.4).
clause: "5.8"
topic: strength
define:
  panel_length: sloped_span / panels
  # K is an ASD load and F a factored one: 8.8K and 13.2F are the same girder.
  asd_panel_load: >-
    (panel_load / 1.5 if factored_designation else panel_load) if stated(panel_load)
    else unknown("the designation of this special girder states no panel load")
  panel_capacity: method_factor * asd_panel_load
  load_per_panel_point: normal(heaviest_panel_load(sloped_span, method))
  live_load_per_panel_point: normal(heaviest_panel_live_load(sloped_span))
  panel_live_capacity: >-
    within(unknown("an F designation does not say whether its live load is factored"),
    designated_panel_live_load / 1.6, designated_panel_live_load)
    if factored_designation else designated_panel_live_load
  uplift_per_panel_point: heaviest_panel_uplift(sloped_span)
  panel_uplift_capacity: designated_panel_uplift * panel_capacity / panel_load
  # Rounded up as a designation is written, so that the girder of the fix passes.
  in_tenths_of_a_kip(load): ceil(load / 100 lb) * 100 lb
  load_to_specify: in_tenths_of_a_kip(load_per_panel_point)
  live_load_to_specify: in_tenths_of_a_kip(live_load_per_panel_point)
  uplift_to_specify: in_tenths_of_a_kip(uplift_per_panel_point)
rules:
  - id: girder-panel-load
    title: The Joist Girder carries the load on its panel points
    fault: Girder overloaded
    when: series == "girder"
    require: load_per_panel_point <= panel_capacity
    under: panel_load_combination(sloped_span, method)
    capacity: true
    fix: Specify the girder for a panel load of at least {load_to_specify:kip} ({method}).
    given: {designation: 48G8N8.8K, span: 50 ft}
    examples:
      # 35.2 psf × 40 ft × 6.25 ft = 8,800 lb.
      - pass: {spacing: 40 ft, loads: {dead: 15.2 psf, live: 20 psf}}
      - fail: {spacing: 40 ft, loads: {dead: 15.3 psf, live: 20 psf}}
      - pass: {designation: 48G8N8.8, loads: {dead: 608 plf, live: 800 plf}}
      - fail: {method: LRFD, designation: 48G8N8.8, loads: {dead: 608 plf, live: 800 plf}}
      - pass: {designation: 48G8N13.2F, loads: {dead: 608 plf, live: 800 plf}}
      - fail: {designation: 48G8N13.2F, loads: {dead: 609 plf, live: 800 plf}}
      # (1.2 × 600 + 1.6 × 870) × 6.25 = 13,200 lb; 1.4 × 1,508 × 6.25 = 13,195 lb.
      - pass: {method: LRFD, designation: 48G8N13.2F, loads: {dead: 600 plf, live: 870 plf}}
      - fail: {method: LRFD, designation: 48G8N13.2F, loads: {dead: 600 plf, live: 871 plf}}
      - pass: {method: LRFD, loads: {dead: 1508 plf, live: 1 plf}}
      - fail: {method: LRFD, loads: {dead: 1509 plf, live: 1 plf}}
      # 8,750 lb, and half of a load that is midway between two panel points.
      - pass: {loads: {dead: 600 plf, live: 800 plf, point: [{load: 100 lb, at: 9.375 ft}]}}
      - fail: {loads: {dead: 600 plf, live: 800 plf, point: [{load: 101 lb, at: 9.375 ft}]}}
      # Joists of 40 ft with 220 plf put 4,400 lb on each side.
      - pass:
          loads: {joist_sides: both}
          members: [{mark: J2, designation: 24K6, span: 40 ft, loads: {dead: 95 plf, live: 125 plf}, ends: {bears_on: J1}}]
      - fail:
          loads: {joist_sides: both}
          members: [{mark: J2, designation: 24K6, span: 40 ft, loads: {dead: 96 plf, live: 125 plf}, ends: {bears_on: J1}}]
      - undetermined:
          members: [{mark: J2, designation: 24K6, span: 40 ft, loads: {dead: 96 plf, live: 125 plf}, ends: {bears_on: J1}}]
      - fail:
          self_weight: 1 plf
          loads: {joist_sides: both}
          members: [{mark: J2, designation: 24K6, span: 40 ft, loads: {dead: 95 plf, live: 125 plf}, ends: {bears_on: J1}}]
      # Its own loads by length add to its joists': 2 × 4,000 lb, and 128 plf on 6.25 ft.
      - pass:
          loads: {joist_sides: both, dead: 128 plf}
          members: [{mark: J2, designation: 24K6, span: 40 ft, loads: {dead: 75 plf, live: 125 plf}, ends: {bears_on: J1}}]
      - fail:
          loads: {joist_sides: both, dead: 129 plf}
          members: [{mark: J2, designation: 24K6, span: 40 ft, loads: {dead: 75 plf, live: 125 plf}, ends: {bears_on: J1}}]
      # By area they are the same floor, and count only over a stated width.
      - pass:
          loads: {dead: 50 psf, live: 20 psf}
          members: [{mark: J2, designation: 24K6, span: 40 ft, loads: {dead: 1 plf, live: 1 plf}, ends: {bears_on: J1}}]
      - fail:
          spacing: 40 ft
          loads: {dead: 15.3 psf, live: 20 psf}
          members: [{mark: J2, designation: 24K6, span: 40 ft, loads: {dead: 1 plf, live: 1 plf}, ends: {bears_on: J1}}]
      # The manufacturer designs for the special loads of a load diagram.
      - pass: {loads: {dead: 608 plf, live: 800 plf, add_load: 2 kip, load_diagram: true}}
      - fail: {loads: {dead: 608 plf, live: 800 plf, add_load: 1 lb}}
      # The point between panels of 7 ft and 9 ft takes 8 ft of load.
      - pass: {designation: 48G4N8.8K, span: 28 ft, panels: [7 ft, 9 ft, 6 ft, 6 ft], loads: {dead: 300 plf, live: 800 plf}}
      - fail: {designation: 48G4N8.8K, span: 28 ft, panels: [7 ft, 9 ft, 6 ft, 6 ft], loads: {dead: 301 plf, live: 800 plf}}
      - undetermined: {designation: 48G8NSP, loads: {dead: 1 plf, live: 1 plf}}
      - not_applicable: {designation: 22K6}

  - id: girder-panel-live-load
    title: The live load on a panel point is within the designation's
    fault: Live load over the designation's
    when: stated(designated_panel_live_load)
    require: live_load_per_panel_point <= panel_live_capacity and designated_panel_live_load <= panel_load
    capacity: true
    fix: Specify a live load of at least {live_load_to_specify:kip}, within the total.
    given: {designation: 48G8N8.8/5K, span: 50 ft}
    examples:
      # 800 plf × 6.25 ft = 5 kip.
      - pass: {loads: {live: 800 plf}}
      - fail: {loads: {live: 801 plf}}
      - fail: {loads: {snow: 801 plf}}
      - pass: {designation: 48G8N5/5K, loads: {live: 1 plf}}
      - fail: {designation: 48G8N5/5.1K, loads: {live: 1 plf}}
      - pass: {designation: 48G8N13.2/8F, loads: {live: 800 plf}}
      - undetermined: {designation: 48G8N13.2/8F, loads: {live: 801 plf}}
      - not_applicable: {designation: 48G8N8.8K}

  - id: girder-panel-uplift
    title: The net uplift on a panel point is within the designation's
    fault: Uplift over the designation's
    when: stated(designated_panel_uplift) and has_stated_uplift
    require: uplift_per_panel_point <= panel_uplift_capacity
    capacity: true
    fix: Specify a net uplift of at least {uplift_to_specify:kip}.
    given: {designation: 48G8N8.8K4, span: 50 ft}
    examples:
      # 640 plf × 6.25 ft = 4 kip, and so is 100 plf on joists of 40 ft on both sides.
      - pass: {loads: {net_uplift: 640 plf}}
      - fail: {loads: {net_uplift: 641 plf}}
      - pass:
          loads: {joist_sides: both}
          members: [{mark: J2, designation: 24K6, span: 40 ft, loads: {net_uplift: 100 plf}, ends: {bears_on: J1}}]
      - fail:
          loads: {joist_sides: both}
          members: [{mark: J2, designation: 24K6, span: 40 ft, loads: {net_uplift: 101 plf}, ends: {bears_on: J1}}]
      - pass: {designation: 48G8N13.2F6, loads: {net_uplift: 640 plf}}
      - fail: {designation: 48G8N13.2F6, loads: {net_uplift: 641 plf}}
      - not_applicable: {loads: {dead: 100 plf}}
      - not_applicable: {designation: 48G8N8.8K, loads: {net_uplift: 641 plf}}

  # A user note of 1.4 gives the standard depths. A deeper girder is allowed, but 150G8N39K is more
  # likely to be in centimetres and kilonewtons, and read in inches it would pass anything.
  - id: girder-designation-units
    clause: "1.4"
    title: The Joist Girder's designation is in inches and kips, or in millimetres and kilonewtons
    fault: Depth past the standard range
    when: series == "girder"
    require: >-
      depth <= 120 in
      or unknown("its depth is past the standard range; if the designation is metric, give its depth in millimetres")
    examples:
      - undetermined: {designation: 121G8N39K}
      - pass: {designation: 120G8N39K}
      - not_applicable: {designation: 22K6}

  # A girder's spacing is the width of floor that it carries. One as narrow as a panel is most
  # likely the spacing of its joists, and would hide most of the load.
  - id: girder-tributary-width
    title: The Joist Girder's spacing is a tributary width
    fault: Spacing is not a width
    when: series == "girder" and loads_by_area and not carries_joists
    require: >-
      spacing > panel_length + spacing_tolerance
      or unknown("a girder's spacing is the width that it carries, not the spacing of its joists; correct it, or give the loads by length")
    given: {designation: 48G8N8.8K, span: 50 ft}
    examples:
      - pass: {spacing: 6 ft 4.01 in, loads: {live: 20 psf}}
      - undetermined: {spacing: 6 ft 4 in, loads: {live: 20 psf}}
      - not_applicable: {spacing: 6 ft 4 in, loads: {live: 800 plf}}
      - not_applicable: {designation: 22K6, spacing: 6 ft, loads: {live: 20 psf}}
