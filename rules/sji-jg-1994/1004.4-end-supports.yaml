topic: bearing
for: end
define:
  # An end that names the member it bears on is on steel.
  on_wall: end.support != "steel" and (stated(end.support) or not stated(end.bears_on))
  steel_bearing: 4 in (102 mm)
  wall_bearing: 6 in (152 mm)
  bearing_on_plate: end.bearing_length - end.plate.setback
given: {designation: 48G8N8.8K, ends: {support: masonry}}
rules:
  - id: support-exists
    clause: "1004.4"
    title: The member that an end bears on is in the plan
    fault: Support not in the plan
    when: stated(end.bears_on)
    require: end.rests_on in ("girder", "joist", "beam")
    message: it bears on {end.bears_on}, and no other member of the plan has that mark
    fix: Correct the mark, or add that member. Leave bears_on out for a wall, a column or a beam that the plan does not list.
    examples:
      - pass: {ends: {bears_on: W18x35}}
      - fail: {ends: {bears_on: G9}}
      - not_applicable: {ends: {support: steel}}

  - id: bearing-on-wall
    clause: 1004.4(a)
    title: The end reaches far enough over masonry or concrete
    fault: Bearing on wall too short
    when: on_wall
    require: end.bearing_length >= wall_bearing or recorded(end.engineered_bearing)
    needs: "{wall_bearing} over a wall"
    fix: >-
      Lengthen the bearing to {wall_bearing}; or have the specifying professional design the plate
      and the wall for less, then set ends.engineered_bearing.
    examples:
      - pass: {ends: {bearing_length: 6 in}}
      - fail: {ends: {bearing_length: 5.99 in}}
      - pass: {ends: {support: concrete, bearing_length: 152 mm}}
      - fail: {ends: {support: concrete, bearing_length: 151.9 mm}}
      - pass: {ends: {bearing_length: 5 in, engineered_bearing: true}}
      - not_applicable: {ends: {support: steel}}

  - id: bearing-on-plate
    clause: 1004.4(a)
    title: On masonry or concrete, the seat bears on enough of a steel plate
    fault: Too little seat on plate
    when: on_wall
    require: bearing_on_plate >= steel_bearing
    needs: on a wall, {steel_bearing} of seat on the plate
    fix: Lengthen the bearing, or bring the plate forward, to put {steel_bearing} of the seat on it.
    examples:
      - pass: {ends: {bearing_length: 4 1/2 in, plate: {setback: 1/2 in}}}
      - fail: {ends: {bearing_length: 4.49 in, plate: {setback: 1/2 in}, engineered_bearing: true}}
      - not_applicable: {ends: {support: steel}}

  - id: plate-setback
    clause: 1004.4(a)
    title: The bearing plate is close to the face of the wall
    fault: Plate too far back
    when: on_wall
    require: end.plate.setback <= 1/2 in (13 mm)
    needs: a plate within {1/2 in (13 mm)} of a wall's face
    fix: Bring the plate forward.
    examples:
      - pass: {ends: {plate: {setback: 1/2 in}}}
      - fail: {ends: {plate: {setback: 0.501 in}, engineered_bearing: true}}
      - pass: {ends: {plate: {setback: 13 mm}}}
      - fail: {ends: {plate: {setback: 13.1 mm}}}
      - not_applicable: {ends: {support: steel}}

  - id: plate-width
    clause: 1004.4(a)
    title: The bearing plate is wide enough
    fault: Plate too narrow
    when: on_wall
    require: end.plate.width >= 9 in (229 mm)
    needs: on a wall, a plate {9 in (229 mm)} wide
    fix: Widen the plate to {9 in (229 mm)}.
    examples:
      - pass: {ends: {plate: {width: 9 in}}}
      - fail: {ends: {plate: {width: 8.99 in}}}
      - pass: {ends: {plate: {width: 229 mm}}}
      - fail: {ends: {plate: {width: 228.5 mm}}}
      - not_applicable: {ends: {support: steel}}

  # No support allows less, so an end whose support is not stated is judged here too.
  - id: bearing-on-steel
    clause: 1004.4(b)
    title: The seat bears on enough steel
    fault: Bearing too short
    when: not recorded(on_wall)
    require: end.bearing_length >= steel_bearing
    fix: Lengthen the bearing to {steel_bearing}.
    examples:
      - pass: {self_weight: 80 plf, ends: {support: steel, bearing_length: 4 in}}
      - fail: {ends: {support: steel, bearing_length: 3.99 in}}
      - pass: {ends: {support: steel, bearing_length: 102 mm}}
      - pass: {ends: {support: steel, bearing_length: 101.6 mm}}
      - fail: {ends: {support: steel, bearing_length: 101.5 mm}}
      - not_applicable: {ends: {bearing_length: 6 in}}
