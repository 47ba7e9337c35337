# Sections 3 and 4, apart from 4.1.2 and 4.4.4.
ledger:
  - clause: "3.1"
    checked: >-
      The steel is one of the listed ASTM specifications, or is recorded as weldable and tested.
  - clause: "3.2"
    not_a_requirement: A heading.
  - clause: "3.2.1"
    checked: The design's yield strength against the grade's or a test result, and any failed test.
    review: >-
      Confirm that specimens were as-rolled and tested to ASTM A370, and that evidence was given if
      it was asked for.
    scope: fabrication
  - clause: "3.2.2"
    checked: An unlisted steel's yield strength and elongation.
    by: [yield-proven, elongation]
  - clause: "3.2.2(a)"
    review: Confirm that the specimens of an unlisted steel comply with ASTM A370.
    scope: fabrication
  - clause: "3.2.2(b)"
    checked: The tested yield strength against the design's.
    by: [yield-proven]
  - clause: "3.2.2(c)"
    checked: Elongation.
  - clause: "3.2.2(d)"
    review: Confirm that an unlisted steel had as many tests as the ASTM specifications prescribe.
    scope: fabrication
  - clause: "3.2.3"
    checked: The results of full-section tests.
    by: [as-formed-tensile-strength, as-formed-shortening]
    review: Where strength from cold forming is used, confirm that the tests followed AISI S100.
    scope: fabrication
  - clause: "3.2.3(a)"
    checked: The tested yield strength against the design's.
    by: [yield-proven]
  - clause: "3.2.3(b)"
    checked: Tensile strength against yield strength.
  - clause: "3.2.3(c)"
    checked: Shortening, and the specimen's length.
  - clause: "3.2.3(d)"
    checked: Retests.
  - clause: "3.3"
    not_a_requirement: A heading.
  - clause: "3.3.1"
    checked: The electrode against the steels joined.
    by: [electrode-for-high-strength-steel, electrode-for-36-ksi-steel]
  - clause: "3.3.1(a)"
    checked: Electrodes for steels over 36 ksi.
  - clause: "3.3.1(b)"
    checked: Electrodes for 36 ksi steel.
  - clause: "3.3.2"
    checked: Another method passes once its tests are recorded.
    by: [electrode-for-high-strength-steel, electrode-for-36-ksi-steel]
  - clause: "3.4"
    checked: A specified shop paint.
  - clause: "3.4(a)"
    checked: SSPC Paint 15.
    by: [shop-paint]
  - clause: "3.4(b)"
    checked: A paint that performs as well.
    by: [shop-paint]
  - clause: "4.1"
    checked: The shop's forces against statics, and its areas and radii against its sizes.
    review: >-
      Confirm that the shop's forces come from an analysis as a simply supported truss, and that its
      components include every governing chord panel and web.
    scope: fabrication
  - clause: "4.1(a)"
    review: Confirm that hot-rolled parts meet AISC 360 where this standard is silent.
    scope: fabrication
  - clause: "4.1(b)"
    review: Confirm that cold-formed parts meet AISI S100 where this standard is silent.
    scope: fabrication
  - clause: "4.1.1"
    checked: Each stress is judged by the plan's method.
    by: [tension-stress, compression-stress, bending-stress]
  - clause: "4.2"
    not_a_requirement: A heading.
  - clause: "4.2.1"
    checked: Design stresses, in LRFD.
    by: [tension-stress, compression-stress, bending-stress]
  - clause: "4.2.2"
    checked: Allowable stresses, in ASD.
    by: [tension-stress, compression-stress, bending-stress]
  - clause: "4.2.3"
    checked: The yield strength that a design may use.
  - clause: "4.2.3.1"
    checked: Tension.
  - clause: "4.2.3.2"
    checked: Compression, with Q for a crimped first web.
    review: >-
      Confirm that the shop's Q follows AISC 360, and that cold-formed sections other than angles
      also meet AISI S100.
    scope: fabrication
  - clause: "4.2.3.3"
    checked: Bending of chords, webs and bearing plates.
  - clause: "4.2.3.4"
    checked: The strength of each kind of weld, of the metal that a fillet joins, and of a tested joint.
    review: >-
      Confirm that the hole or slot of a plug weld meets AISC 360, and that tests support any other
      way of designing a weld.
    scope: fabrication
  - clause: "4.3"
    checked: Slenderness of the member and of each of its shapes, and its unbraced length.
  - clause: "4.3.1"
    checked: Effective slenderness, in Fcr and F'e.
    by: [compression-stress, top-chord-at-mid-panel]
  - clause: "4.3.2"
    checked: The spacing of fillers.
  - clause: "4.3.3"
    not_a_requirement: Defines a tension web.
  - clause: "4.3.4"
    not_a_requirement: Defines an end panel.
  - clause: "4.3.5"
    checked: The modified slenderness of a built-up web.
    by: [compression-stress]
  - clause: "4.4"
    not_a_requirement: A heading.
  - clause: "4.4.1"
    checked: >-
      Lateral radii of gyration, combined stress, shear at joints, a girder's chord leg, and KCS
      chords.
    review: >-
      Confirm that joists are positively attached to a girder's top chord, and that a KCS joist's
      stated bending moments come from the loads that this clause prescribes.
    scope: fabrication
  - clause: "4.4.2"
    checked: The least shear on a web.
  - clause: "4.4.2.1"
    checked: Redundant webs.
  - clause: "4.4.2.2"
    checked: Reversal in a girder's tension webs.
  - clause: "4.4.2.3"
    checked: The webs of a KCS joist.
    by: [kcs-web-shear, kcs-web-reversal]
  - clause: "4.4.2.3(a)"
    checked: The tabulated shear.
  - clause: "4.4.2.3(b)"
    checked: Its full reversal.
  - clause: "4.4.2.4"
    checked: A single web's axial force with the moment from its eccentricity.
  - clause: "4.4.2.4.1"
    checked: The stresses and welds of an uncrimped angle.
    by: [compression-stress]
    review: Where the shop relies on another design method, confirm that SJI approved it.
    scope: fabrication
  - clause: "4.4.3"
    checked: The strength of fillers.
  - clause: "4.5"
    not_a_requirement: A heading.
  - clause: "4.5.1"
    review: Confirm that any joint which is not arc or resistance welded uses an accredited method.
    scope: fabrication
  - clause: "4.5.1(a)"
    checked: Fusion and porosity, where they are recorded.
    review: Confirm that arc welds meet AWS D1.1 or D1.3, as this clause modifies them.
    scope: fabrication
  - clause: "4.5.1(a)(1)"
    checked: Undercut.
  - clause: "4.5.1(a)(2)"
    checked: Cracks.
  - clause: "4.5.1(a)(3)"
    checked: Arc strikes.
  - clause: "4.5.1(a)(4)"
    checked: The throat of a flare bevel weld.
    by: [weld-strength]
  - clause: "4.5.1(a)(5)"
    checked: Undercut at tack welds.
    by: [weld-undercut]
  - clause: "4.5.1(a)(6)"
    review: >-
      Confirm that legs and throats are within AWS D1.1's limits on undersize along the stated weld
      length.
    scope: fabrication
  - clause: "4.5.1(a)(7)"
    not_a_requirement: Lets either AWS code serve for material under 1/8 in.
  - clause: "4.5.1(b)"
    checked: The strength of resistance welds.
    by: [weld-strength]
    review: Confirm that resistance welding is validated before production and checked during it.
    scope: fabrication
  - clause: "4.5.1(c)"
    checked: Lines of weld and end returns on a crimped angle.
  - clause: "4.5.1(d)"
    not_a_requirement: A heading.
  - clause: "4.5.1(d)(1)"
    review: Confirm that the welders are qualified to AWS D1.1 or D1.3.
    scope: fabrication
  - clause: "4.5.1(d)(2)"
    review: >-
      Confirm that the plant has a welding program, trained inspectors and an engineer responsible
      for its procedures.
    scope: fabrication
  - clause: "4.5.1(e)"
    not_a_requirement: A heading.
  - clause: "4.5.1(e)(1)"
    review: Confirm that any outside agency inspects the welds visually.
    scope: fabrication
  - clause: "4.5.2"
    not_a_requirement: A heading.
  - clause: "4.5.2.1"
    checked: A web's joint against its force, its least design force and half of its strength.
  - clause: "4.5.2.2"
    checked: Shop splices.
  - clause: "4.5.3"
    checked: Field splices.
  - clause: "4.5.4"
    checked: Eccentricity at joints, and stated moments.
    review: Confirm that the ends are proportioned for eccentricity at the supports.
    scope: fabrication
  - clause: "4.6"
    checked: Camber.
  - clause: "4.7"
    not_a_requirement: A heading.
  - clause: "4.7.1"
    review: Confirm that an SJI member manufacturer has submitted its design data for verification.
    scope: fabrication
  - clause: "4.7.2"
    review: Confirm that such a manufacturer has verified its chords and webs by tests.
    scope: fabrication
  - clause: "4.7.3"
    review: Confirm that such a manufacturer has verified its joints by shear tests.
    scope: fabrication
  - clause: "4.7.4"
    review: >-
      Confirm that such a manufacturer's plant is inspected periodically by an approved agency.
    scope: fabrication
