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
  girder_weight: >-
    self_weight if stated(self_weight) or not carries_joists
    else assume(0, "The dead load of the joists on a girder allows for its weight, unless it states self_weight.")
  # These take the factors on dead and on live load.
  from_own_loads(dead, live): (dead * dead_load + live * live_load) * panel_length
  from_joists(dead, live): joist_reactions(dead, live) + dead * girder_weight * panel_length
  from_floor(dead, live): heavier(from_own_loads(dead, live), from_joists(dead, live))
  on_panel_point(dead, live): >-
    from_floor(dead, live) + panel_point_load(dead, live) if has_point_loads else from_floor(dead, live)
  # A girder's own dead and live load, and the joists that bear on it, are two accounts of the
  # same floor. Where the plan has both, the heavier governs. Loads by area with no width to act on
  # are most often the plan's defaults, which are meant for the joists.
  heavier(own, carried): >-
    own if not carries_joists
    else assume(carried, "A girder with no uniform loads of its own carries only the joists that name it.")
    if not stated(loads.dead) and not stated(loads.live)
    else assume(carried, "A girder with only loads by area, and no spacing, carries only the joists that name it.")
    if not stated(dead_load) and not stated(live_load)
    else assume(max(carried, own),
    "A girder carries the joists that name it or its own uniform loads, whichever are heavier, and not both.")
  load_per_panel_point: >-
    normal(on_panel_point(dead_factor, live_factor) if method == "ASD"
    else max(on_panel_point(dead_alone_factor, 0), on_panel_point(dead_factor, live_factor)))
rules:
  - id: girder-panel-load
    title: The Joist Girder carries the load on its panel points
    when: series == "girder"
    require: load_per_panel_point <= panel_capacity
    capacity: true
    fix: Specify the girder for a panel load of at least {load_per_panel_point:kip} ({method}).
    given: {designation: 48G8N8.8K, span: 50 ft}
    examples:
      # 35.2 psf × 40 ft × 6.25 ft = 8,800 lb.
      - pass: {spacing: 40 ft, loads: {dead: 15.2 psf, live: 20 psf}}
      - fail: {spacing: 40 ft, loads: {dead: 15.3 psf, live: 20 psf}}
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
      - fail:
          loads: {dead: 1409 plf}
          members: [{mark: J2, designation: 24K6, span: 40 ft, loads: {dead: 1 plf, live: 1 plf}, ends: {bears_on: J1}}]
      - undetermined:
          loads: {dead: 1408 plf}
          members: [{mark: J2, designation: 24K6, span: 40 ft, loads: {dead: 1 plf, live: 1 plf}, ends: {bears_on: J1}}]
      - pass:
          loads: {dead: 15 psf, live: 20 psf}
          members: [{mark: J2, designation: 24K6, span: 40 ft, loads: {dead: 1 plf, live: 1 plf}, ends: {bears_on: J1}}]
      - fail:
          loads: {dead: 1409 plf, live: 20 psf}
          members: [{mark: J2, designation: 24K6, span: 40 ft, loads: {dead: 1 plf, live: 1 plf}, ends: {bears_on: J1}}]
      - undetermined: {designation: 48G8NSP, loads: {dead: 1 plf, live: 1 plf}}
      - not_applicable: {designation: 22K6}

  # A user note of 1.4 gives the standard depths. A deeper girder is allowed, but 900G8N39K is far
  # more likely to be in millimetres and kilonewtons, and read in inches it would pass anything.
  - id: girder-designation-units
    clause: "1.4"
    title: The Joist Girder's designation is in inches and kips
    when: series == "girder"
    require: >-
      depth <= 120 in
      or unknown("its depth is past the standard range; if the designation is metric, give it in inches and kips")
    examples:
      - undetermined: {designation: 121G8N39K}
      - pass: {designation: 120G8N39K}
      - not_applicable: {designation: 22K6}

  # A girder's spacing is the width of floor that it carries. One as narrow as a panel is most
  # likely the spacing of its joists, and would hide most of the load.
  - id: girder-tributary-width
    title: The Joist Girder's spacing is a tributary width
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
