"slab-thickness: when == #2 -> !=": It decides only whether an assumption is listed; the branch is false either way.
"printed_rod_spacing: 39 in (991 mm) -> 38.22 in (991 mm)": Only the SI figure is rounded up; 39 in meets the limit as it is.
"plate-setback: require 1/2 in (13 mm) -> 1/2 in (12.74 mm)": The exact conversion of the inches, to the millimetre, is accepted as well, and decides.
"bridging-rod-diameter: require 1/2 in (13 mm) -> 1/2 in (12.74 mm)": The exact conversion of the inches, to the millimetre, is accepted as well, and decides.
"full_size_welds: 1 in (25 mm) -> 1 in (25.5 mm)": The exact conversion of the inches, to the millimetre, is accepted as well, and decides.
"full_size_bolts: 1/2 in (13 mm) -> 1/2 in (12.74 mm)": The exact conversion of the inches, to the millimetre, is accepted as well, and decides.
