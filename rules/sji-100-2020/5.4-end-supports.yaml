clause: "5.4"
topic: bearing
for: end
define:
  # An end that names the girder it bears on is on steel.
  on_wall: end.support != "steel" and (stated(end.support) or not stated(end.bears_on))
tables:
  # KCS joists and joist substitutes are K-Series (1.4).
  bearing_table:
    title: Table 5.4-1
    by: {series: standard_series, section: section, self_weight: self_weight}
    gives: [clear_bearing, steel_bearing]
    otherwise: check the designation
    rows:
      - [K, 1 to 12, any, 4 in (102 mm), 2 1/2 in (64 mm)]
      - [KCS or substitute, any, any, 4 in (102 mm), 2 1/2 in (64 mm)]
      - [LH, 2 to 6, any, 6 in (152 mm), 2 1/2 in (64 mm)]
      - [LH, 7 to 17, any, 6 in (152 mm), 4 in (102 mm)]
      - [DLH, 10 to 17, any, 6 in (152 mm), 4 in (102 mm)]
      - [LH or DLH, 18 to 25, any, 6 in (152 mm), 6 in (152 mm)]
      - [girder, any, up to 50 plf (0.73 kN/m), 6 in (152 mm), 4 in (102 mm)]
      - [girder, any, over 50 plf (0.73 kN/m), 6 in (152 mm), 6 in (152 mm)]
rules:
  - id: bearing-on-steel
    title: The seat bears on enough steel
    fault: Bearing too short
    require: end.bearing_length >= steel_bearing
    fix: Lengthen the bearing to {steel_bearing}.
    examples:
      - pass: {designation: 22K6, ends: {bearing_length: 2 1/2 in}}
      - fail: {designation: 22K6, ends: {bearing_length: 2.49 in}}
      - pass: {designation: 40LH18, ends: {bearing_length: 152 mm}}
      - fail: {designation: 40LH18, ends: {bearing_length: 5.99 in}}
      - pass: {designation: 48G8N8.8K, ends: {bearing_length: 6 in}}
      - undetermined: {designation: 48G8N8.8K, ends: {bearing_length: 5 in}}
      - fail: {designation: 48G8N8.8K, ends: {bearing_length: 3 in}}
