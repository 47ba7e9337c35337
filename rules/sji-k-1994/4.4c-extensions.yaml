# The S and R tables stand before the specification; this is the clause that calls for them.
clause: 4.4(c)
topic: strength
for: extension
define:
  extension_load: combined_extension_load(1, "ASD")
  # The tables step by 6 in. Half a millimetre lets their rounded SI lengths meet their own column.
  length_rounding: 0.5 mm
  next_tabulated_length: ceil((extension.length - length_rounding) / 6 in) * 6 in
  # The loads fall too steeply for a straight line between columns. A shorter extension carries at
  # least the next column's load, and at most that load scaled as for a plain cantilever.
  at_its_length(load, power): >-
    load if extension.length >= next_tabulated_length - length_rounding
    else within(unknown("the extension lies between two tabulated lengths, and the longer is not enough"),
    load, load * (next_tabulated_length / extension.length) ** power)
  extension_capacity: >-
    min(at_its_length(extension_table_load, 2), uniform_load_cap) if stated(extension.type)
    else assume(load_capacity, "An extension with no type or load diagram is made for its joist's tabulated load.")
    if rated_by == "uniform load"
    else unknown("a KCS joist has no tabulated uniform load; give the extension a type or a load diagram")
  # The tables' second figure deflects an extension by 1/240 of its length.
  extension_live_capacity: at_its_length(extension_table_live_load, 3) * 240 / extension.deflection_limit
tables:
  extension_table:
    title: the 1994 extension load table
    by: {type: extension.type, length: next_tabulated_length}
    gives: {total_load: extension_table_load, live_load: extension_table_live_load}
    file: extension-load-tables.csv
    otherwise: shorten it, use a stronger type, or specify it by a load diagram
given: {designation: 22K6, span: 30 ft}
rules:
  - id: extension-load
    title: The extension carries its load
    fault: Extension overloaded
    when: stated(extension.type) or not recorded(extension.load_diagram)
    require: extension_load <= extension_capacity
    under: extension_combination(1, "ASD")
    capacity: true
    fix: Use a stronger type, or specify a deeper extension by a load diagram.
    examples:
      # An S7 carries 256 plf at 2 ft.
      - pass: {extensions: [{type: S7, length: 2 ft, dead: 56 plf, live: 200 plf}]}
      - fail: {extensions: [{type: S7, length: 2 ft, dead: 57 plf, live: 200 plf}]}
      - pass: {extensions: [{type: S7, length: 610.1 mm, dead: 56 plf, live: 200 plf}]}
      - undetermined: {extensions: [{type: S7, length: 610.105 mm, dead: 56 plf, live: 200 plf}]}
      - fail: {extensions: [{type: S7, length: 609.1 mm, dead: 56.1 plf, live: 200 plf}]}
      # At 20 in it carries between 256 plf and 256 × (24/20)² = 368.64 plf.
      - pass: {extensions: [{type: S7, length: 20 in, dead: 56 plf, live: 200 plf}]}
      - undetermined: {extensions: [{type: S7, length: 20 in, dead: 168 plf, live: 200 plf}]}
      - fail: {extensions: [{type: S7, length: 20 in, dead: 169 plf, live: 200 plf}]}
      - fail: {extensions: [{type: R12, length: 10 in, dead: 351 plf, live: 200 plf}]}
      - undetermined: {extensions: [{type: S1, length: 3 ft, dead: 1 plf, live: 1 plf}]}
      # The joist's own table gives 371 plf.
      - pass: {extensions: [{kind: extended_end, dead: 171 plf, live: 200 plf}]}
      - fail: {extensions: [{kind: extended_end, dead: 172 plf, live: 200 plf}]}
      - undetermined: {designation: 22KCS3, extensions: [{kind: extended_end, dead: 1 plf, live: 1 plf}]}
      - not_applicable: {extensions: [{kind: full_depth, load_diagram: true}]}
      # 200 lb at the tip of 4 ft has the moment of 100 plf.
      - pass: {loads: {dead: 71 plf, live: 200 plf, point: {load: 200 lb, at: 34 ft}}, extensions: [{kind: extended_end, length: 4 ft, end: right}]}
      - fail: {loads: {dead: 71 plf, live: 200 plf, point: {load: 201 lb, at: 34 ft}}, extensions: [{kind: extended_end, length: 4 ft, end: right}]}
      - fail: {loads: {dead: 171 plf, snow: 201 plf}, extensions: [{kind: extended_end}]}

  - id: extension-deflection
    title: An S or R type extension meets the deflection limit set for it
    fault: Extension deflects too far
    topic: deflection
    when: stated(extension.type)
    require: extension_deflecting_load(1) <= extension_live_capacity
    needs: the deflection limit that the drawings set for it
    capacity: true
    fix: Use a stiffer type, or shorten the extension.
    examples:
      # An S7 at 2 ft deflects by 1/240 under 201 plf, so by 1/360 under 134 plf.
      - pass: {extensions: [{type: S7, length: 2 ft, live: 134 plf, deflection_limit: 360}]}
      - fail: {extensions: [{type: S7, length: 2 ft, live: 134.1 plf, deflection_limit: 360}]}
      - pass: {use: roof, extensions: [{type: S7, length: 2 ft, snow: 134 plf, live: 0 plf, deflection_limit: 360}]}
      - fail: {use: roof, extensions: [{type: S7, length: 2 ft, snow: 134.1 plf, live: 0 plf, deflection_limit: 360}]}
      # 201 plf × (24/20)³ = 347.3 plf.
      - undetermined: {extensions: [{type: S7, length: 20 in, live: 347 plf, deflection_limit: 240}]}
      - fail: {extensions: [{type: S7, length: 20 in, live: 348 plf, deflection_limit: 240}]}
      - undetermined: {extensions: [{type: S7, length: 2 ft, live: 100 plf}]}
      - not_applicable: {extensions: [{kind: full_depth}]}
