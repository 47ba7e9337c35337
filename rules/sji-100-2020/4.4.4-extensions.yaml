clause: "4.4.4"
topic: strength
for: extension
define:
  extension_load: normal(combined_extension_load(slope_factor, method))
  # With no type and no load diagram, an extension is made for its joist's tabulated load: item a.
  extension_capacity: >-
    method_factor * extension_table_load if stated(extension.type)
    else assume(load_capacity, "An extension with no type or load diagram is made for its joist's tabulated load.")
    if rated_by == "uniform load"
    else unknown("this member has no tabulated uniform load; give the extension a type or a load diagram")
tables:
  # The standard does not print this table, and the 1994 rows are not known to hold for it.
  extension_table:
    title: the extension load table
    by: {type: extension.type}
    along: {length: extension.length}
    gives:
      total_load: extension_table_load
      live_load: extension_table_live_load
      deflection_limit: extension_table_deflection_limit
    below: at_least
    otherwise: supply its rows with --rules
given: {designation: 22K6, span: 30 ft}
rules:
  - id: extension-kind
    title: An extension is designated as one of the three kinds
    fault: Extension of no kind
    topic: documents
    require: stated(extension.type) or stated(extension.kind) or unknown("the extension has neither a kind nor a type")
    needs: a kind, or an S or R type
    examples:
      - pass: {extensions: [{kind: full_depth}]}
      - pass: {extensions: [{type: S7}]}
      - undetermined: {extensions: [{length: 3 ft}]}

  - id: extension-type-on-k-series
    title: An S or R type extension is on an underslung K-Series joist
    fault: Extension type misapplied
    when: stated(extension.type)
    require: series in ("K", "KCS", "substitute") and bearing_chord == "top"
    fix: Specify the extension by its kind and a load diagram.
    examples:
      - pass: {extensions: [{type: R3}]}
      - fail: {designation: 32LH09, extensions: [{type: R3}]}
      - fail: {bearing_chord: bottom, extensions: [{type: R3}]}
      - not_applicable: {designation: 32LH09, extensions: [{kind: top_chord}]}

  - id: extension-type-exists
    clause: "1.4"
    title: An S or R type is a standard one, and of the kind stated
    fault: No such extension type
    when: stated(extension.type)
    require: >-
      extension.number <= 12
      and (extension.kind == ("top_chord" if extension.letter == "S" else "extended_end") if stated(extension.kind)
      else assume(true, "An extension with a type and no kind is of that type's kind."))
    message: the types are S1 to S12 for a top chord extension and R1 to R12 for an extended end, and {extension.type} does not fit
    fix: Correct the type or the kind, or specify the extension by a load diagram.
    examples:
      - pass: {extensions: [{type: S12, kind: top_chord}, {type: R12, kind: extended_end}, {type: R1}]}
      - fail: {extensions: [{type: S13}]}
      - fail: {extensions: [{type: S3, kind: extended_end}]}
      - fail: {extensions: [{type: R3, kind: full_depth}]}
      - not_applicable: {extensions: [{kind: full_depth}]}

  - id: extension-length
    clause: "1.4"
    title: An S or R type extension is no longer than its type allows
    fault: Extension too long
    when: stated(extension.type)
    require: extension.length <= (54 in (1372 mm) if extension.letter == "S" else 6 ft (1829 mm))
    fix: Shorten the extension, or specify a deeper one by a load diagram.
    examples:
      - pass: {extensions: [{type: S12, length: 4 ft 6 in}, {type: R12, length: 6 ft}]}
      - fail: {extensions: [{type: S12, length: 4 ft 6 1/8 in}]}
      - fail: {extensions: [{type: R12, length: 6 ft 1/8 in}]}
      - pass: {extensions: [{type: S12, length: 1372 mm}, {type: R12, length: 1829 mm}]}
      - fail: {extensions: [{type: S12, length: 1373 mm}]}
      - fail: {extensions: [{type: R12, length: 1830 mm}]}
      - not_applicable: {extensions: [{kind: full_depth, length: 9 ft}]}

  - id: extension-load-cap
    clause: "5.8"
    title: The uniform load on an S or R type extension is within the cap
    fault: Over the uniform load cap
    when: stated(extension.type)
    require: extension_load <= uniform_load_cap
    capacity: true
    fix: Specify a deeper extension by a load diagram.
    examples:
      - pass: {loads: {dead: 250 plf}, extensions: [{type: R12, live: 300 plf}]}
      - fail: {loads: {dead: 250 plf}, extensions: [{type: R12, live: 301 plf}]}
      - not_applicable: {extensions: [{kind: full_depth}]}

  - id: extension-load
    clause: "5.8"
    title: The extension carries its load
    fault: Extension overloaded
    when: stated(extension.type) or not recorded(extension.load_diagram)
    require: extension_load <= extension_capacity
    under: extension_combination(slope_factor, method)
    capacity: true
    fix: Use a stronger type, or specify the extension by a load diagram.
    examples:
      - pass: {extensions: [{kind: extended_end, dead: 171 plf, live: 200 plf}]}
      - fail: {extensions: [{kind: extended_end, dead: 172 plf, live: 200 plf}]}
      - undetermined: {extensions: [{type: R1, length: 3 ft, dead: 1 plf, live: 1 plf}]}
      - undetermined: {designation: 22KCS3, extensions: [{kind: extended_end, dead: 1 plf, live: 1 plf}]}
      - not_applicable: {extensions: [{kind: extended_end, load_diagram: true}]}
      # 200 lb at the tip of 4 ft has the moment of 100 plf.
      - pass: {loads: {dead: 71 plf, live: 200 plf, point: {load: 200 lb, at: 34 ft}}, extensions: [{kind: extended_end, length: 4 ft, end: right}]}
      - fail: {loads: {dead: 71 plf, live: 200 plf, point: {load: 201 lb, at: 34 ft}}, extensions: [{kind: extended_end, length: 4 ft, end: right}]}
      - fail: {loads: {dead: 171 plf, snow: 201 plf}, extensions: [{kind: extended_end}]}

  - id: extension-deflection
    title: An S or R type extension meets the deflection limit set for it
    fault: Extension deflects too far
    topic: deflection
    when: stated(extension.type) and stated(extension.deflection_limit)
    require: >-
      normal(extension_deflecting_load(slope_factor))
      <= extension_table_live_load * extension_table_deflection_limit / extension.deflection_limit
    capacity: true
    fix: Use a stiffer type, or shorten the extension.
    examples:
      - pass: {extensions: [{type: R1, length: 3 ft, live: 0 plf, deflection_limit: 240}]}
      - undetermined: {extensions: [{type: R1, length: 3 ft, live: 1 plf, deflection_limit: 240}]}
      - not_applicable: {extensions: [{type: R1, length: 3 ft}]}
