ledger:
  - clause: "2207.2"
    checked: Each member has a designation.
    review: >-
      Confirm that the engineer's drawings give the layout, the end supports and their anchorage,
      any bridging that departs from SJI's, the connections that end bridging, and the bearing
      connections that resist uplift and lateral load.
  - clause: 2207.2(1)
    checked: A special joist has a load diagram, and a concentrated load has a size.
    review: >-
      Confirm that the drawings leave out no concentrated or nonuniform load, net uplift, axial
      force, end moment or connection force.
  - clause: 2207.2(2)
    checked: An extended end has a length.
    review: Confirm that the drawings show every unusual profile and every large or unusual web opening.
  - {clause: 2207.2(3), review: Confirm that the drawings give every deflection limit that departs from SJI's.}
  - clause: "2207.3"
    review: >-
      If the engineer asked for them, confirm that the manufacturer's sealed calculations cover
      unusual bridging and connections, field splices and headers.
  - {clause: "2207.4", review: Confirm that the plan shows the products that the approved drawings specify. It needs no seal.}
  - clause: 2207.4(1)
    checked: Each member has design loads, in its designation or in the notes.
    review: Confirm that the list has each special load of the engineer's drawings.
  - {clause: 2207.4(2), review: Confirm that the plan shows every profile that departs from SJI's.}
  - clause: 2207.4(3)
    checked: The welds or bolts at each support of a joist or a girder, and of the bridging.
    by: [support-connection-shown, bridging-connection-shown]
    review: Confirm that the plan shows the connection at every field splice.
  - {clause: 2207.4(4), review: Confirm that the plan repeats every deflection limit that departs from SJI's.}
  - clause: 2207.4(5)
    checked: The rows of bridging, its size and its connections.
    review: Confirm that each row is dimensioned on the plan.
  - {clause: 2207.4(6), review: Confirm that the plan shows every header.}
  - {clause: "2207.5", review: "When manufacture is done, confirm that the manufacturer has certified the work."}
