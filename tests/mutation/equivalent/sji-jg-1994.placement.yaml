"plate-setback: require 1/2 in (13 mm) -> 1/2 in (12.74 mm)": The exact conversion of the inches, to the millimetre, is accepted as well, and decides.
"wall_bearing: 6 in (152 mm) -> 6 in (155.04 mm)": The exact conversion of the inches, to the millimetre, is accepted as well, and decides.
"seat_is_attached: 3/4 in (19 mm) -> 3/4 in (19.38 mm)": The exact conversion of the inches, to the millimetre, is accepted as well, and decides.
"standard_seat_depth: 6 in (152 mm) -> 6 in (155.04 mm)": The exact conversion of the inches, to the millimetre, is accepted as well, and decides.
"least_shear_share: 0.25 -> 0.245": No rule uses it. It shapes a diagram, which tests/loads/test_pictures.py holds.
"least_shear_share: 0.25 -> 0.255": No rule uses it. It shapes a diagram, which tests/loads/test_pictures.py holds.
