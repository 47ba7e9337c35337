# A construction load is anything but the workers, the joists and a bundle of bridging.
topic: erection
for: landing
given: {designation: 22K6, span: 30 ft}
define:
  ready_for_loads: >-
    site.ends_attached >= 2
    and (all_bridging_in if landing.logged else landing.bridging == "complete")
rules:
  # Deck has its own conditions, in 6.2(d).
  - id: load-after-bridging
    clause: 6.2(a)
    title: No construction load lands until all bridging is anchored and both ends are attached
    fault: Load landed too early
    when: landing.kind == "other"
    require: ready_for_loads
    message: the load lands before the joists are fully bridged and attached at both ends
    needs: all bridging anchored and both ends attached
    fix: First install and anchor every row of bridging, and attach both ends.
    examples:
      - pass: {landings: [{id: L1, kind: other, ends_attached: both, bridging: complete}]}
      - fail: {landings: [{id: L1, kind: other, ends_attached: one, bridging: complete}]}
      - fail: {landings: [{id: L1, kind: other, ends_attached: both, bridging: one_row}]}
      - undetermined: {landings: [{id: L1, kind: other, ends_attached: both}]}
      - not_applicable: {landings: [{id: L1, kind: deck, bridging: none}]}
      - pass:
          bridging: {top_rows: 2, bottom_rows: 2}
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: bridge, member: J1, rows: 2, kind: horizontal, anchored: true}
            - {action: land, member: J1, kind: other}
      - fail:
          bridging: {top_rows: 2, bottom_rows: 2}
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: bridge, member: J1, rows: 1, kind: horizontal, anchored: true}
            - {action: land, member: J1, kind: other}
      - fail:
          bridging: {top_rows: 2, bottom_rows: 2}
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: bridge, member: J1, rows: 2, kind: horizontal, anchored: false}
            - {action: land, member: J1, kind: other}
      - undetermined:
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: bridge, member: J1, rows: 2, kind: horizontal, anchored: true}
            - {action: land, member: J1, kind: other}
      - fail:
          bridging: {top_rows: 2, bottom_rows: 3}
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: bridge, member: J1, rows: 2, kind: horizontal, anchored: true}
            - {action: land, member: J1, kind: other}
      - pass:
          bridging: {top_rows: 2, bottom_rows: 2, uplift_rows: 2}
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: bridge, member: J1, rows: 4, kind: horizontal, anchored: true}
            - {action: land, member: J1, kind: other}
      - fail:
          bridging: {top_rows: 2, bottom_rows: 2, uplift_rows: 2}
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: bridge, member: J1, rows: 3, kind: horizontal, anchored: true}
            - {action: land, member: J1, kind: other}
      - pass:
          bridging: {top_rows: 2, bottom_rows: 2}
          bearing_chord: bottom
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: bridge, member: J1, rows: 4, kind: horizontal, anchored: true}
            - {action: land, member: J1, kind: other}
      - fail:
          bridging: {top_rows: 2, bottom_rows: 2}
          bearing_chord: bottom
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: bridge, member: J1, rows: 3, kind: horizontal, anchored: true}
            - {action: land, member: J1, kind: other}
      - pass:
          designation: 40LH10
          span: 70 ft
          bridging: {top_rows: 3, bottom_rows: 3}
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: bridge, member: J1, rows: 3, kind: bolted_diagonal, anchored: true}
            - {action: land, member: J1, kind: other}
      - fail:
          designation: 40LH10
          span: 70 ft
          bridging: {top_rows: 3, bottom_rows: 3}
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: bridge, member: J1, rows: 3, kind: horizontal, anchored: true}
            - {action: land, member: J1, kind: other}
      - pass:
          designation: 48G8N8.8K
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: land, member: J1, kind: other}
      # Table 5.5-1 asks 2 rows of a 22K6 at 30 ft, whatever the drawing shows.
      - fail:
          bridging: {top_rows: 1, bottom_rows: 1}
          events:
            - {action: set, member: J1}
            - {action: attach, member: J1, ends: both}
            - {action: bridge, member: J1, rows: 1, kind: horizontal, anchored: true}
            - {action: land, member: J1, kind: other}

  - id: load-near-bearing
    clause: 6.2(e)
    title: A construction load lies within 1 ft of the bearing
    fault: Load too far from the bearing
    when: landing.kind != "bridging"
    require: near_bearing
    fix: Move the load toward the joists' end.
    examples:
      - pass: {landings: [{id: L1, kind: other, edge_distance: 12 in}]}
      - fail: {landings: [{id: L1, kind: other, edge_distance: 12.1 in}]}
      - pass: {landings: [{id: L1, kind: other, edge_distance: 300 mm}]}
      - fail: {landings: [{id: L1, kind: other, edge_distance: 305.1 mm}]}
      - fail: {landings: [{id: L1, kind: deck, edge_distance: 2 ft}]}
      - not_applicable: {landings: [{id: L1, kind: bridging, edge_distance: 2 ft}]}
