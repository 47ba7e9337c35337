ledger:
  - clause: "3.1"
    checked: >-
      The steel is a listed ASTM specification and grade, or is recorded as weldable and tested.
  - clause: "3.2"
    checked: The design's yield strength, its proof, and the steel's other test results.
    review: >-
      Confirm that the specimens, the procedures and the number of tests follow the ASTM and AISI
      documents that this clause names.
    scope: fabrication
  - clause: "3.2(a)"
    checked: The tested yield strength against the design's.
    by: [yield-proven]
  - clause: "3.2(b)"
    checked: Tensile strength against yield strength.
  - clause: "3.2(c)"
    checked: Shortening, and the specimen's length.
  - clause: "3.2(d)"
    checked: Retests.
  - clause: "3.3"
    checked: A specified shop paint.
  - clause: "3.3(a)"
    checked: SSPC 15-68T.
    by: [shop-paint]
  - clause: "3.3(b)"
    checked: TT-P-636.
    by: [shop-paint]
  - clause: "3.3(c)"
    checked: A paint that performs as well.
    by: [shop-paint]
  - clause: "4.1"
    checked: The shop's forces against statics, and its areas and radii against its sizes.
    review: >-
      Confirm that the shop's forces come from an analysis as a simply supported truss under its
      design loads, and that its components include every governing chord panel and web.
    scope: fabrication
  - clause: "4.1(a)"
    review: >-
      Confirm that plates, shapes and bars meet the AISC allowable stress specification where this
      one is silent.
    scope: fabrication
  - clause: "4.1(b)"
    review: Confirm that cold-formed parts meet the AISI specification where this one is silent.
    scope: fabrication
  - clause: "4.2"
    not_a_requirement: Introduces the unit stresses.
  - clause: "4.2(a)"
    checked: Tension.
  - clause: "4.2(b)"
    checked: Compression.
    review: Confirm that the shop's Q follows the AISC or AISI specification.
    scope: fabrication
  - clause: "4.2(c)"
    checked: Bending of chords, webs and bearing plates.
  - clause: "4.3"
    checked: Slenderness, and the unbraced lengths that it rests on.
  - clause: "4.4"
    not_a_requirement: A heading.
  - clause: "4.4(a)"
    checked: Combined stress in the top chord, its lateral radius of gyration, and KCS chords' axial forces.
  - clause: "4.4(b)"
    checked: The least shear on a web, KCS webs, interior verticals, and the stresses from eccentricity.
  - clause: "4.5"
    not_a_requirement: A heading.
  - clause: "4.5(a)"
    review: Confirm that any joint which is not arc or resistance welded uses an approved method.
    scope: fabrication
  - clause: "4.5(a)(1)"
    not_a_requirement: A heading.
  - clause: "4.5(a)(1)(a)"
    review: Confirm that the manufacturer looked at selected welds with the slag removed.
    scope: fabrication
  - clause: "4.5(a)(1)(b)"
    checked: Cracks.
  - clause: "4.5(a)(1)(c)"
    checked: Fusion.
  - clause: "4.5(a)(1)(d)"
    review: Confirm that no unfilled crater is counted in a weld's design length.
    scope: fabrication
  - clause: "4.5(a)(1)(e)"
    checked: Undercut.
  - clause: "4.5(a)(1)(f)"
    checked: Porosity.
  - clause: "4.5(a)(1)(g)"
    review: Confirm that weld spatter does not interfere with the paint.
    scope: fabrication
  - clause: "4.5(a)(2)"
    review: >-
      Confirm that the manufacturer has a program for weld procedures, operators, sampling and
      testing.
    scope: fabrication
  - clause: "4.5(a)(3)"
    review: Confirm that any outside agency inspects the welds visually.
    scope: fabrication
  - clause: "4.5(b)"
    checked: A joint's ultimate strength, and the metal that a fillet joins.
    review: >-
      Confirm that the interior webs' forces are no less than those from the load table's design load.
    scope: fabrication
  - clause: "4.5(c)"
    checked: Butt-welded splices.
  - clause: "4.5(d)"
    checked: Eccentricity at joints.
    by: [eccentric-stresses]
    review: >-
      Confirm that the effect of any eccentricity, at joints and at the supports, is in the stated
      moments.
    scope: fabrication
  - clause: "4.6"
    not_a_requirement: A heading.
  - clause: "4.6(a)"
    review: Confirm that the manufacturer has submitted its design data for verification.
    scope: fabrication
  - clause: "4.6(b)"
    review: >-
      Confirm that the manufacturer's tests of chords and webs show a factor of safety of 1.65.
    scope: fabrication
  - clause: "4.6(c)"
    review: Confirm that the manufacturer has verified its joints by shear tests.
    scope: fabrication
  - clause: "4.6(d)"
    review: Confirm that the plant is inspected periodically by an approved agency.
    scope: fabrication
  - clause: "4.7"
    checked: No negative camber. The table is a recommendation.
