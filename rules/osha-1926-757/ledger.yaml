ledger:
  - {clause: 1926.757(a)(1), checked: Field bolts at a column that is not framed in two directions.}
  - {clause: 1926.757(a)(1)(i), checked: "The stabilizer plate, its sizes and its hole."}
  - clause: 1926.757(a)(1)(ii)
    checked: A stabilizer plate is shown, and holds the bottom chord when the cables come off.
    by: [stabilizer-plate, column-joist-held-before-release]
  - {clause: 1926.757(a)(1)(iii), checked: The seats and the bottom chord at each release.}
  - clause: 1926.757(a)(2)
    checked: "Both seats, and that the joist is stabilized, at each release."
    review: >-
      Where no joist can go at a column, confirm that a qualified person designed an equivalent on
      both sides of it, that it is shop installed, and that the erection drawings show it.
    scope: erection
  - {clause: 1926.757(a)(3), checked: A column joist that reaches its span in Table A or B is designed for one worker.}
  - {clause: 1926.757(a)(4), checked: "Tandem setting with all bridging, as planned and as done, or a qualified person's method."}
  - clause: 1926.757(a)(5)
    checked: "The girder under each joist that is set or staged, and that it stays attached."
    review: Confirm that each column, beam and wall was stable before a joist or girder went on it.
    scope: erection
  - clause: 1926.757(a)(6)
    checked: Each `stage` event.
    review: Confirm that the log has every bundle of joists that was landed on the structure.
    scope: erection
  - clause: 1926.757(a)(7)
    checked: Approval of each `alter` event.
    review: Confirm that the engineer of record approved every other change that affects a member's strength.
  - {clause: 1926.757(a)(8), checked: "Field bolts in long bays, as shown and wherever a log says how a seat was fastened."}
  - {clause: 1926.757(a)(9), checked: Written approval wherever an event ties off to a member.}
  - {clause: 1926.757(a)(10), checked: A terminus point at each bridging event.}
  - {clause: 1926.757(b)(1), checked: The welds or bolts of K joists.}
  - {clause: 1926.757(b)(2), checked: "The welds or bolts of LH and DLH joists and girders."}
  - {clause: 1926.757(b)(3), checked: "One end is attached before the next joist is set, the cables come off or anyone gets on."}
  - {clause: 1926.757(b)(4), checked: Both ends of a panel's outer joists at its release.}
  - {clause: 1926.757(c)(1), checked: One end at each release.}
  - {clause: 1926.757(c)(2), checked: Both ends at each release. The bridging is checked under (d).}
  - {clause: 1926.757(c)(3), checked: The workers on a joist that needs no erection bridging.}
  - {clause: 1926.757(c)(4), checked: Nobody is on a released joist that lacks its erection bridging.}
  - clause: 1926.757(c)(5)
    checked: A terminus point, permanent or temporary, at each bridging event.
    by: [terminus-before-bridging]
  - clause: 1926.757(d)(1)
    checked: Under its three items, from the span in Table A or B.
    by: [midspan-row-shown, midspan-row-before-release, one-worker-with-midspan-row]
  - {clause: 1926.757(d)(1)(i), checked: A bolted diagonal row is shown.}
  - {clause: 1926.757(d)(1)(ii), checked: That row at each release.}
  - {clause: 1926.757(d)(1)(iii), checked: The workers on the joist.}
  - clause: 1926.757(d)(2)
    checked: Under its four items.
    by: [all-rows-bolted-to-100-ft, third-point-rows-shown, third-point-rows-before-release, two-workers-to-100-ft]
  - {clause: 1926.757(d)(2)(i), checked: "Every row is bolted diagonal, as shown and as installed."}
  - {clause: 1926.757(d)(2)(ii), checked: Two bolted diagonal rows are shown.}
  - {clause: 1926.757(d)(2)(iii), checked: Those rows at each release.}
  - {clause: 1926.757(d)(2)(iv), checked: The workers on the joist.}
  - clause: 1926.757(d)(3)
    checked: Under its three items.
    by: [all-rows-bolted-to-144-ft, all-rows-before-release, two-workers-to-144-ft]
  - {clause: 1926.757(d)(3)(i), checked: "Every row is bolted diagonal, as shown and as installed."}
  - {clause: 1926.757(d)(3)(ii), checked: All bridging at each release.}
  - {clause: 1926.757(d)(3)(iii), checked: The workers on the joist.}
  - clause: 1926.757(d)(4)
    checked: The plan records an erection method.
    review: For a member over 144 ft, confirm that the erection method meets 1926.756.
    scope: erection
  - {clause: 1926.757(d)(5), checked: "The rows at the supports, as shown and at each release."}
  - clause: 1926.757(d)(6)
    review: >-
      Confirm that the erection drawing places the erection bridging, that its clips are shop
      installed, that a shared bolt keeps its first nut, and that nothing stands above the top chord.
  - clause: 1926.757(e)(1)
    checked: Each joist's share of the landed load against its capacity.
    review: Confirm that the joists under each load are braced well enough to reach that capacity.
    scope: erection
  - {clause: 1926.757(e)(2), checked: The bridging and the ends under each load other than deck.}
  - clause: 1926.757(e)(3)
    checked: "The bundle's weight, its joists, their ends and its edge."
    review: Confirm that each bundle of bridging lay at the end that was attached, where the log does not name the ends.
    scope: erection
  - clause: 1926.757(e)(4)
    checked: Under its six conditions.
    by: [early-deck-plan, early-deck-joists, early-deck-ends, early-deck-bridging, early-deck-weight, early-deck-edge]
  - {clause: 1926.757(e)(4)(i), checked: A qualified person's finding is recorded.}
  - {clause: 1926.757(e)(4)(ii), checked: The number of joists.}
  - {clause: 1926.757(e)(4)(iii), checked: Both ends of each joist.}
  - {clause: 1926.757(e)(4)(iv), checked: An anchored row on each joist.}
  - {clause: 1926.757(e)(4)(v), checked: The bundle's weight.}
  - {clause: 1926.757(e)(4)(vi), checked: The bundle's edge.}
  - {clause: 1926.757(e)(5), checked: The edge of each construction load.}
