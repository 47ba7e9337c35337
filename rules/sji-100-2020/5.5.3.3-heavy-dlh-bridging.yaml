clause: "5.5.3.3"
topic: bridging
rules:
  - id: bridging-at-panel-points
    title: Bridging on a DLH joist of section 21 or more is braced at the bottom chord
    fault: Bridging misses the panel points
    when: standard_series == "DLH" and section >= 21
    require: bridging.at_panel_points
    needs: each row close to a panel point of the bottom chord, or braced by an added web member
    message: the bridging is not at bottom chord panel points, and has no extra web members
    fix: Move each row to a bottom chord panel point, or add a web member to brace the chord there.
    given: {designation: 96DLH21}
    examples:
      - pass: {bridging: {at_panel_points: true}}
      - fail: {bridging: {at_panel_points: false}}
      - not_applicable: {designation: 96DLH20}
      - not_applicable: {designation: 48LH21}
