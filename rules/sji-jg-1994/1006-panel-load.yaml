# A girder's designation states the load that each panel point carries.
clause: "1006"
topic: strength
define:
  # This edition has no load factors to take off a factored figure. All that is known is that the
  # nominal one is no greater.
  unfactored_from(figure): >-
    within(unknown("the 1994 edition is ASD only; use a K designation and unfactored figures, with method ASD"),
    0, figure)
  nominal(figure): figure if method == "ASD" else unfactored_from(figure)
  panel_capacity: >-
    unknown("the designation of this special girder states no panel load") if not stated(panel_load)
    else as_designated(panel_load)
  as_designated(figure): unfactored_from(figure) if factored_designation else figure
  load_per_panel_point: heaviest_panel_load(span, "ASD")
  live_load_per_panel_point: heaviest_panel_live_load(span)
  panel_live_capacity: as_designated(designated_panel_live_load)
  uplift_per_panel_point: heaviest_panel_uplift(span)
  panel_uplift_capacity: as_designated(designated_panel_uplift)

  # The plan states a moment, a reaction or a peak load that its listed loads are not known to reach.
  has_unlisted_loads: >-
    (stated(loads.moment) or stated(loads.reaction) or stated(loads.live_moment) or stated(loads.peak_uniform))
    and not recorded(listed_loads_reach_stated(span, "ASD"))
    or assume(false, "The listed loads are all of a member's loads, unless a greater moment or reaction is stated.")
  # No web is designed for less than this share of the end reaction (1003.4(b)). Diagrams show it.
  least_shear_share: 0.25
  rated_uniform_load: panel_capacity / panel_length
  # Rounded up as a designation is written, so that the girder of the fix passes.
  in_tenths_of_a_kip(load): ceil(load / 100 lb) * 100 lb
  load_to_specify: in_tenths_of_a_kip(load_per_panel_point)
  live_load_to_specify: in_tenths_of_a_kip(live_load_per_panel_point)
  uplift_to_specify: in_tenths_of_a_kip(uplift_per_panel_point)
given: {designation: 48G8N8.8K, span: 50 ft}
rules:
  - id: girder-panel-load
    title: The girder carries the load on its panel points
    fault: Girder overloaded
    require: load_per_panel_point <= panel_capacity
    under: panel_load_combination(span, "ASD")
    capacity: true
    fix: Specify the girder for a panel load of at least {load_to_specify:kip}.
    examples:
      # 35.2 psf × 40 ft × 6.25 ft = 8,800 lb.
      - pass: {spacing: 40 ft, loads: {dead: 15.2 psf, live: 20 psf}}
      - fail: {spacing: 40 ft, loads: {dead: 15.21 psf, live: 20 psf}}
      - pass: {method: LRFD, loads: {dead: 608 plf, live: 800 plf}}
      - fail: {method: LRFD, loads: {dead: 609 plf, live: 800 plf}}
      - undetermined: {designation: 48G8N13.2F, loads: {dead: 1 plf, live: 1 plf}}
      - fail: {designation: 48G8N8.8F, loads: {dead: 609 plf, live: 800 plf}}
      - undetermined: {designation: 48G8NSP, loads: {dead: 1 plf, live: 1 plf}}
      # 8,750 lb, and half of each load that is midway between two panel points.
      - pass: {loads: {dead: 600 plf, live: 800 plf, point: [{load: 100 lb, at: 9.375 ft}]}}
      - fail: {loads: {dead: 600 plf, live: 800 plf, point: [{load: 51 lb, at: 9.375 ft, kind: dead}, {load: 50 lb, at: 9.375 ft, kind: live}]}}
      # Joists of 40 ft with 220 plf put 4,400 lb on each side.
      - pass:
          loads: {joist_sides: both}
          members: [{mark: J2, designation: 24K6, span: 40 ft, loads: {dead: 95 plf, live: 125 plf}, ends: {bears_on: J1}}]
      - fail:
          method: LRFD
          loads: {joist_sides: both}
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
      # A stated reaction is factored in an LRFD plan, so it cannot show an overload.
      - fail:
          loads: {joist_sides: both}
          members: [{mark: J2, designation: 24KCS3, span: 40 ft, loads: {reaction: 4401 lb}, ends: {bears_on: J1}}]
      - undetermined:
          method: LRFD
          loads: {joist_sides: both}
          members: [{mark: J2, designation: 24KCS3, span: 40 ft, loads: {reaction: 4401 lb}, ends: {bears_on: J1}}]
      - pass:
          method: LRFD
          loads: {joist_sides: both}
          members: [{mark: J2, designation: 24KCS3, span: 40 ft, loads: {dead: 95 plf, live: 125 plf, reaction: 4400 lb}, ends: {bears_on: J1}}]
      - fail:
          loads: {joist_sides: both}
          members: [{mark: J2, designation: 24KCS3, span: 40 ft, loads: {dead: 96 plf, live: 125 plf, reaction: 1 lb}, ends: {bears_on: J1}}]
      - pass:
          method: LRFD
          loads: {joist_sides: both}
          members: [{mark: J2, designation: 24K6, span: 40 ft, loads: {dead: 95 plf, live: 125 plf}, ends: {bears_on: J1}}]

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
      - not_applicable: {loads: {dead: 100 plf}}
      - not_applicable: {designation: 48G8N8.8K, loads: {net_uplift: 641 plf}}

  - id: axial-force-and-end-moment
    title: An axial force or an end moment is given to the manufacturer
    fault: Not designed for frame forces
    when: (stated(loads.axial) and loads.axial > 0) or (stated(loads.end_moment) and loads.end_moment > 0)
    require: made_for_special_loads or unknown("no standard girder is rated for an axial force or an end moment")
    needs: SP in its designation, or loads.load_diagram
    examples:
      - pass: {loads: {axial: 16 kip, load_diagram: true}}
      - undetermined: {loads: {axial: 0.5 lb}}
      - undetermined: {loads: {end_moment: 0.5 in-lb}}
      - not_applicable: {loads: {axial: 0 kip, end_moment: 0 in-kip}}

  - id: stated-moment-and-reaction
    title: A stated moment and reaction are within those of the panel loads
    fault: Girder overloaded
    when: stated(loads.moment) or stated(loads.reaction) or stated(loads.live_moment) or stated(loads.peak_uniform)
    require: >-
      (not stated(loads.moment) or nominal(loads.moment) <= rated_uniform_load * span ** 2 / 8)
      and (not stated(loads.reaction) or nominal(loads.reaction) <= rated_uniform_load * span / 2)
      and (not has_unlisted_loads or unknown("a girder cannot be judged by its moment and reaction; list all of the loads"))
    needs: its loads listed
    capacity: true
    fix: Specify a greater panel load, or a special girder with a load diagram.
    examples:
      # 8.8 kip every 6.25 ft is 1,408 plf: 5,280 in-kip and 35.2 kip.
      - pass: {loads: {dead: 608 plf, live: 800 plf, moment: 5280 in-kip, reaction: 35.2 kip}}
      - fail: {loads: {moment: 5281 in-kip}}
      - fail: {loads: {reaction: 35.3 kip}}
      # 1,000 plf gives 3,750 in-kip and 25 kip.
      - undetermined: {loads: {dead: 500 plf, live: 500 plf, moment: 3751 in-kip}}
      - undetermined: {loads: {dead: 500 plf, live: 500 plf, reaction: 25.1 kip}}
      - pass: {loads: {dead: 500 plf, live: 500 plf, live_moment: 1875 in-kip, peak_uniform: 1000 plf}}
      - undetermined: {loads: {dead: 500 plf, live: 500 plf, live_moment: 1876 in-kip}}
      - undetermined: {loads: {dead: 500 plf, live: 500 plf, peak_uniform: 1001 plf}}
      - not_applicable: {loads: {dead: 608 plf, live: 800 plf}}

  # A girder's spacing is the width of floor that it carries. One as narrow as a panel is most
  # likely the spacing of its joists, and would hide most of the load.
  - id: girder-tributary-width
    title: The girder's spacing is a tributary width
    fault: Spacing is not a width
    when: loads_by_area and not carries_joists
    require: >-
      spacing > panel_length + spacing_tolerance
      or unknown("a girder's spacing is the width that it carries, not the spacing of its joists; correct it, or give the loads by length")
    examples:
      - pass: {spacing: 6 ft 4.01 in, loads: {live: 20 psf}}
      - undetermined: {spacing: 6 ft 4 in, loads: {live: 20 psf}}
      - not_applicable: {spacing: 6 ft 4 in, loads: {live: 800 plf}}
