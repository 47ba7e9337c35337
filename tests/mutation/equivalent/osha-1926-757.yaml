"one_at_each_support: 1 -> 0": A count that is not known can always be 1 or more, so it never fails on this bound.
"landed-load-capacity: when dropped": With no marks the capacity is unknown anyway; the condition only names the missing key.
"long-span-seat-attachment: require 1/4 in (6 mm) -> 0.255 in (6 mm)": A weld of the stated size also passes by its throat area.
"long-span-seat-attachment: require 2 in (51 mm) -> 2.04 in (51 mm)": A weld of the stated length also passes by its throat area.
"stabilizer-plate-size: require 6 in (152 mm) -> 6 in (155.04 mm)": The inch figure, converted or rounded to the millimetre, passes too, and is lower.
"stabilizer-plate-size: require 6 in (152 mm) #2 -> 6 in (155.04 mm)": The inch figure, converted or rounded to the millimetre, passes too, and is lower.
"stabilizer-plate-size: require 3 in (76 mm) -> 3 in (77.52 mm)": The inch figure, converted or rounded to the millimetre, passes too, and is lower.
"k_welds: 1 in (25 mm) -> 1 in (25.5 mm)": The inch figure, converted or rounded to the millimetre, passes too, and is lower.
"k-seat-attachment: require 1/2 in (13 mm) -> 1/2 in (12.74 mm)": The inch figure, converted or rounded to the millimetre, passes too, and is lower.
"long-span-seat-attachment: require 3/4 in (19 mm) -> 3/4 in (19.38 mm)": The inch figure, converted or rounded to the millimetre, passes too, and is lower.
