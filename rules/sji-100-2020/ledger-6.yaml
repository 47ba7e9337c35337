ledger:
  - {clause: "6", not_a_requirement: Introduces the clauses below.}
  - clause: "6.1"
    checked: Under its items. Its paragraph on the spreading of loads is checked under 6.2(b).
    by: [landed-load-capacity]
  - {clause: 6.1(a), checked: Field bolts at a steel column.}
  - clause: 6.1(a)(1)
    checked: Both seats at each release and each boarding. A seat that is logged as finger tight is not attached.
    review: Confirm that erection bolts were snug tight, where the log does not say.
    scope: erection
  - {clause: 6.1(a)(2), checked: The bottom chord at each release and each boarding.}
  - {clause: 6.1(b), checked: The ends attached at each boarding.}
  - {clause: 6.1(c), checked: The workers on a joist that needs no erection bridging.}
  - {clause: 6.1(d), checked: Under its three items., by: [red-span-row, red-span-release, red-span-workers]}
  - {clause: 6.1(d)(1), checked: A bolted diagonal row is shown.}
  - {clause: 6.1(d)(2), checked: "That row at each release, unless another method is recorded."}
  - {clause: 6.1(d)(3), checked: The workers on the joist.}
  - {clause: 6.1(e), checked: Under its three items., by: [blue-span-rows, blue-span-release, blue-span-workers]}
  - {clause: 6.1(e)(1), checked: "Every row is bolted diagonal, as shown and as installed."}
  - {clause: 6.1(e)(2), checked: The two third point rows at each release.}
  - {clause: 6.1(e)(3), checked: The workers on the joist.}
  - {clause: 6.1(f), checked: Under its three items., by: [gray-span-rows, gray-span-release, gray-span-workers]}
  - {clause: 6.1(f)(1), checked: "Every row is bolted diagonal, as shown and as installed."}
  - {clause: 6.1(f)(2), checked: All bridging at each release.}
  - {clause: 6.1(f)(3), checked: The workers on the joist.}
  - {clause: 6.1(g), checked: Wherever a log says whether a row has a terminus point., review: Confirm that temporary terminus points stood in wherever permanent ones could not be used., scope: erection}
  - {clause: 6.1(h), checked: The rows at the supports at each release.}
  - {clause: 6.1(i), review: "Confirm that each joist was straightened, plumbed and bridged, and then fully connected.", scope: erection}
  - {clause: "6.2", not_a_requirement: A heading for the items below.}
  - {clause: 6.2(a), checked: The bridging and the ends under each load other than deck.}
  - clause: 6.2(b)
    checked: Each joist's share of the landed load against its capacity.
    review: Confirm that the joists under each load are braced well enough to reach that capacity.
    scope: erection
  - clause: 6.2(c)
    checked: "The bundle's weight, its joists, their ends and its edge."
    review: Confirm that each bundle of bridging lay at the end that was attached, where the log does not name the ends.
    scope: erection
  - clause: 6.2(d)
    checked: Under its six conditions.
    by: [early-deck-plan, early-deck-joists, early-deck-ends, early-deck-bridging, early-deck-weight, early-deck-edge]
  - {clause: 6.2(d)(1), checked: A qualified person's finding is recorded.}
  - {clause: 6.2(d)(2), checked: The number of joists.}
  - {clause: 6.2(d)(3), checked: Both ends of each joist.}
  - {clause: 6.2(d)(4), checked: An anchored row on each joist.}
  - {clause: 6.2(d)(5), checked: "The bundle's weight, with that of any bundle that shares one of its joists."}
  - {clause: 6.2(d)(6), checked: The bundle's edge.}
  - {clause: 6.2(e), checked: The edge of each construction load.}
  - clause: "6.3"
    review: >-
      Confirm that field welds follow the structural drawings and did no damage, and that on a
      cold-worked member they cover at most half the section's developed width at any point.
    scope: erection
  - clause: "6.4"
    checked: Bridging counts only once it is anchored, and comes before any load. The cables, where a log says where they were.
    by: [load-after-bridging, early-deck-bridging]
    review: Confirm that members were hoisted at panel points and were not damaged.
    scope: erection
  - {clause: "6.5", checked: Written approval wherever an event ties off to a member.}
