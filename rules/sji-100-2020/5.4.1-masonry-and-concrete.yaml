topic: bearing
for: end
when: on_wall
given: {designation: 22K6, ends: {support: masonry}}
define:
  wall_bearing: 4 in (102 mm) if series in ("K", "KCS", "substitute") else 6 in (152 mm)
  bearing_on_plate: end.bearing_length - end.plate.setback
  plate_is_at_the_face: end.plate.setback <= 1/2 in (13 mm)
  standard_wall_bearing: end.bearing_length >= wall_bearing and plate_is_at_the_face
tables:
  plate_table:
    title: Table 5.4-2
    by: {series: standard_series, section: section, self_weight: self_weight}
    gives: [least_plate_width]
    otherwise: check the designation
    rows:
      - [K, 1 to 12, any, 7 in (178 mm)]
      - [KCS or substitute, any, any, 7 in (178 mm)]
      - [LH, 2 to 6, any, 7 in (178 mm)]
      - [LH, 7 to 17, any, 9 in (229 mm)]
      - [DLH, 10 to 17, any, 9 in (229 mm)]
      - [LH or DLH, 18 to 25, any, 14 in (356 mm)]
      - [girder, any, up to 50 plf (0.73 kN/m), 9 in (229 mm)]
      - [girder, any, over 50 plf (0.73 kN/m), 14 in (356 mm)]
rules:
  # The bearing is designed as steel bearing, so Table 5.4-1 holds for the part of the seat that is
  # on the plate. No decision of the engineer's shortens that. The figures of 5.4.1.2 and 5.4.1.3
  # are enough as they stand, though they leave 5 1/2 in on the plate where the table has 6 in.
  - id: bearing-on-plate
    clause: "5.4.1.1"
    title: On masonry or concrete, the seat bears on enough of a steel plate
    fault: Too little seat on plate
    require: bearing_on_plate >= steel_bearing or standard_wall_bearing
    needs: on a wall, {steel_bearing} of seat on the plate
    fix: Lengthen the bearing, or bring the plate forward, to put {steel_bearing} of the seat on it.
    examples:
      - pass: {ends: {bearing_length: 3 in, plate: {setback: 1/2 in}}}
      - fail: {ends: {bearing_length: 2.99 in, plate: {setback: 1/2 in}, engineered_bearing: true}}
      - pass: {designation: 40LH18, ends: {bearing_length: 6 in, plate: {setback: 1/2 in}}}
      - pass: {designation: 40LH18, ends: {bearing_length: 152 mm, plate: {setback: 13 mm}}}
      - pass: {designation: 48G8N8.8K, ends: {bearing_length: 6 in, plate: {setback: 1/2 in}}}
      - fail: {designation: 40LH18, ends: {bearing_length: 5.99 in, plate: {setback: 1/2 in}}}
      - fail: {designation: 40LH18, ends: {bearing_length: 6 in, plate: {setback: 0.501 in}}}
      - pass: {designation: 40LH18, ends: {bearing_length: 177 mm, plate: {setback: 25 mm}}}
      - undetermined: {ends: {bearing_length: 4 in}}
      - not_applicable: {ends: {support: steel}}

  - id: bearing-on-wall
    clause: "5.4.1.2"
    title: The end reaches far enough over masonry or concrete
    fault: Bearing on wall too short
    require: end.bearing_length >= wall_bearing or recorded(end.engineered_bearing)
    needs: "{wall_bearing} over a wall"
    fix: >-
      Lengthen the bearing to {wall_bearing}; or have the specifying professional design the plate
      and the wall for less, then set ends.engineered_bearing.
    examples:
      - pass: {ends: {bearing_length: 4 in}}
      - fail: {ends: {bearing_length: 3.99 in}}
      - pass: {ends: {bearing_length: 102 mm}}
      - pass: {ends: {bearing_length: 101.6 mm}}
      - fail: {ends: {bearing_length: 101.5 mm}}
      - pass: {ends: {bearing_length: 3 in, engineered_bearing: true}}
      - pass: {designation: 22KCS3, ends: {support: concrete, bearing_length: 4 in}}
      - pass: {designation: 24LH04, ends: {bearing_length: 6 in}}
      - fail: {designation: 24LH04, ends: {support: concrete, bearing_length: 5.99 in}}
      - pass: {designation: 48G8N8.8K, ends: {bearing_length: 152 mm}}
      - fail: {designation: 48G8N8.8K, ends: {bearing_length: 151.9 mm}}
      - not_applicable: {ends: {support: steel}}

  - id: plate-setback
    clause: "5.4.1.3"
    title: The bearing plate is close to the face of the wall
    fault: Plate too far back
    require: plate_is_at_the_face or recorded(end.engineered_bearing)
    needs: a plate within {1/2 in (13 mm)} of a wall's face
    fix: >-
      Bring the plate forward; or have the specifying professional design the plate and the wall
      for it, then set ends.engineered_bearing.
    examples:
      - pass: {ends: {plate: {setback: 1/2 in}}}
      - fail: {ends: {plate: {setback: 0.501 in}}}
      - pass: {ends: {plate: {setback: 13 mm}}}
      - fail: {ends: {plate: {setback: 13.1 mm}}}
      - pass: {ends: {plate: {setback: 1 in}, engineered_bearing: true}}
      - not_applicable: {ends: {support: steel}}

  - id: plate-width
    clause: "5.4.1.3"
    title: The bearing plate is wide enough
    fault: Plate too narrow
    require: end.plate.width >= least_plate_width
    needs: on a wall, a plate {least_plate_width} wide
    fix: Widen the plate to {least_plate_width}.
    examples:
      - pass: {ends: {plate: {width: 7 in}}}
      - fail: {ends: {plate: {width: 6.99 in}, engineered_bearing: true}}
      - not_applicable: {ends: {support: steel}}
