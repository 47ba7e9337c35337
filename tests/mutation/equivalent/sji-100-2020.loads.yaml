"load-load-cap: require 10 in -> 9.8 in": A designation's depth is a whole number of inches.
"load-load-k-series: require 30 in -> 30.6 in": A designation's depth is a whole number of inches.
"section: 1 -> 2": >-
  K sections 1 and 2 share a row of every table but 5.5-1, where each depth lacks some other section.
"section: 12 -> 11": >-
  K sections 11 and 12 share a row of every table but 5.5-1, where each depth lacks some other section.
"section: 2 -> 3": LH sections 2 and 3 share a row of every table.
"in_tenths_of_a_kip: 100 lb -> 98 lb": &in_a_fix It is only a figure in a fix, which tests/path checks.
"in_tenths_of_a_kip: 100 lb -> 102 lb": *in_a_fix
"in_tenths_of_a_kip: 100 lb #2 -> 98 lb": *in_a_fix
"in_tenths_of_a_kip: 100 lb #2 -> 102 lb": *in_a_fix
