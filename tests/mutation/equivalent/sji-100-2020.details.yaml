"rows_required: <= #9 -> <": The span for nine rows is always unlimited or absent.
"construction_stress: 12.2 ksi -> 11.956 ksi": >-
  The slenderness is at most 170, where the stress is 12.23 ksi, so a lower floor is never reached.
"slab-thickness: when == #2 -> !=": >-
  This branch is false either way. It only lists an assumption, which test_steel_details.py checks.
"wall_bearing: 6 in (152 mm) -> 6 in (155.04 mm)": The exact conversion of the inches, to the millimetre, is accepted as well, and decides.
"plate_is_at_the_face: 1/2 in (13 mm) -> 1/2 in (12.74 mm)": The exact conversion of the inches, to the millimetre, is accepted as well, and decides.
"special-seat-depth: when 2 in (51 mm) -> 2 in (52.02 mm)": The exact conversion of the inches, to the millimetre, is accepted as well, and decides.
"as_many: >= -> >": Either comparison alone settles equal counts.
"as_many: >= #2 -> >": Either comparison alone settles equal counts.
