"plate-setback: require 1/2 in (13 mm) -> 1/2 in (12.74 mm)": The exact conversion of the inches, to the millimetre, is accepted as well, and decides.
"wall_bearing: 6 in (152 mm) -> 6 in (155.04 mm)": The exact conversion of the inches, to the millimetre, is accepted as well, and decides.
"seat_is_attached: 3/4 in (19 mm) -> 3/4 in (19.38 mm)": The exact conversion of the inches, to the millimetre, is accepted as well, and decides.
"standard_seat_depth: 6 in (152 mm) -> 6 in (155.04 mm)": The exact conversion of the inches, to the millimetre, is accepted as well, and decides.
"least_shear_share: 0.25 -> 0.245": No rule uses it. It shapes a diagram, which tests/loads/test_pictures.py holds.
"least_shear_share: 0.25 -> 0.255": No rule uses it. It shapes a diagram, which tests/loads/test_pictures.py holds.
"in_tenths_of_a_kip: 100 lb -> 98 lb": &in_a_fix It is only a figure in a fix, which tests/path checks.
"in_tenths_of_a_kip: 100 lb -> 102 lb": *in_a_fix
"in_tenths_of_a_kip: 100 lb #2 -> 98 lb": *in_a_fix
"in_tenths_of_a_kip: 100 lb #2 -> 102 lb": *in_a_fix
