ledger:
  - clause: "1002.1"
    checked: >-
      The steel is a listed ASTM specification and grade, or is recorded as weldable and tested.
  - clause: "1002.2"
    checked: The design's yield strength, its proof, and the steel's other test results.
    review: >-
      Confirm that the specimens, the procedures and the number of tests follow the ASTM and AISI
      documents that this clause names.
    scope: fabrication
  - clause: "1002.2(1)"
    checked: The tested yield strength against the design's.
    by: [yield-proven]
  - clause: "1002.2(2)"
    checked: Tensile strength against yield strength.
  - clause: "1002.2(3)"
    checked: Shortening, and the specimen's length.
  - clause: "1002.2(4)"
    checked: Retests.
  - clause: "1002.3"
    checked: >-
      The electrode against the steels joined. Another method passes once its tests are recorded.
    by: [electrode-for-high-strength-steel, electrode-for-36-ksi-steel]
  - clause: "1002.3(a)"
    checked: Electrodes for steels over 36 ksi.
  - clause: "1002.3(b)"
    checked: Electrodes where one steel is of 36 ksi.
  - clause: "1002.4"
    checked: A specified shop paint.
  - clause: "1002.4(a)"
    checked: SSPC 15-68T.
    by: [shop-paint]
  - clause: "1002.4(b)"
    checked: TT-P-636.
    by: [shop-paint]
  - clause: "1002.4(c)"
    checked: A paint that performs as well.
    by: [shop-paint]
  - clause: "1003.1"
    checked: The shop's forces against statics, and its areas and radii against its sizes.
    review: >-
      Confirm that the shop's forces come from an analysis as a simply supported truss under its
      design loads, and that its components include every governing chord panel and web.
    scope: fabrication
  - clause: "1003.1(a)"
    review: >-
      Confirm that plates, shapes and bars meet the AISC allowable stress specification where this
      one is silent.
    scope: fabrication
  - clause: "1003.1(b)"
    review: Confirm that cold-formed parts meet the AISI specification where this one is silent.
    scope: fabrication
  - clause: "1003.2"
    not_a_requirement: Introduces the unit stresses.
  - clause: "1003.2(a)"
    checked: Tension.
  - clause: "1003.2(b)"
    checked: Compression.
    review: Confirm that the shop's Q follows the AISC or AISI specification.
    scope: fabrication
  - clause: "1003.2(c)"
    checked: Bending of chords, webs, the top chord's legs and bearing plates.
  - clause: "1003.2(d)"
    checked: The strength of welds.
  - clause: "1003.3"
    checked: Slenderness, and the unbraced lengths that it rests on.
  - clause: "1003.4"
    not_a_requirement: A heading.
  - clause: "1003.4(a)"
    checked: The chords' lateral radii of gyration.
    review: Confirm that the joists are positively attached to the top chord.
    scope: fabrication
  - clause: "1003.4(b)"
    checked: The least shear on a web, interior verticals, and reversal in tension webs.
  - clause: "1003.4(c)"
    checked: The spacing of fillers.
  - clause: "1003.4(d)"
    checked: Eccentricity at joints, and stated moments.
    review: Confirm that the ends are proportioned for eccentricity at the supports.
    scope: fabrication
  - clause: "1003.5"
    not_a_requirement: A heading.
  - clause: "1003.5(a)"
    review: Confirm that any joint which is not arc or resistance welded uses an approved method.
    scope: fabrication
  - clause: "1003.5(a)(1)"
    not_a_requirement: A heading.
  - clause: "1003.5(a)(1)(a)"
    review: Confirm that the manufacturer looked at selected welds with the slag removed.
    scope: fabrication
  - clause: "1003.5(a)(1)(b)"
    checked: Cracks.
  - clause: "1003.5(a)(1)(c)"
    checked: Fusion.
  - clause: "1003.5(a)(1)(d)"
    review: Confirm that no unfilled crater is counted in a weld's design length.
    scope: fabrication
  - clause: "1003.5(a)(1)(e)"
    checked: Undercut.
  - clause: "1003.5(a)(1)(f)"
    checked: Porosity.
  - clause: "1003.5(a)(1)(g)"
    review: Confirm that weld spatter does not interfere with the paint.
    scope: fabrication
  - clause: "1003.5(a)(2)"
    review: >-
      Confirm that the manufacturer has a program for weld procedures, operators, sampling and
      testing.
    scope: fabrication
  - clause: "1003.5(a)(3)"
    review: Confirm that any outside agency inspects the welds visually.
    scope: fabrication
  - clause: "1003.5(b)"
    checked: A web's joint against its force, its least design force and half of its strength.
  - clause: "1003.5(c)"
    checked: Shop splices.
  - clause: "1003.5(d)"
    checked: Field splices.
  - clause: "1003.6"
    checked: Camber, to 60 ft.
    review: Judge the camber of any girder over 60 ft, where the table ends.
    scope: fabrication
  - clause: "1003.7"
    not_a_requirement: A heading.
  - clause: "1003.7(a)"
    review: Confirm that the manufacturer has submitted its design data for verification.
    scope: fabrication
  - clause: "1003.7(b)"
    review: Confirm that the plant is inspected periodically by an approved agency.
    scope: fabrication
