"joins_high_strength_steel: 36 ksi -> 36.72 ksi": A specified yield strength is a whole number of ksi, and none lies between 36 and 36.72.
"member_slenderness: 0 -> 1": &short It is the greatest of several slendernesses, so only a component shorter than its radius of gyration could tell.
"effective_slenderness: 0 -> 1": *short
"effective_slenderness: 0 #2 -> 1": *short
"interaction: >= -> >": At an axial ratio of 0.2 both equations allow a bending term of 0.9.
"eccentric_interaction: 0 #2 -> 1": The ratio is compared with 1, and the greater of a ratio and 1 meets that just when the ratio does.
"negligible_eccentricity: 2 in (51 mm) -> 2 in (49.98 mm)": 51 mm is also 2 in to the nearest millimetre, which meets the limit whatever figure is printed.
