# What schedules, bills and drawings say of a joist that bears on no clause.
# Anything left off is asked about, so leave off whatever could carry a load or change the joist.
# Letter case, punctuation and a unit in a name do not matter.

# A name is harmless when it has one of these words, and any others are qualifiers.
subjects: [
  weight, wt, wgt, mass, tonnage, tons, date, drawn, checked, checker, detailer, detailed, created,
  modified, updated, prepared, entered, reviewed, estimator, inspector, job, project, contract,
  order, po, quote, invoice, customer, client, owner, contractor, architect, manufacturer, mfr, mfg,
  plant, supplier, vendor, fabricator, erector, ship, shipped, shipping, shipment, delivery,
  delivered, eta, received, erected, installed, truck, trailer, building, bldg, barcode, rfi,
  submittal, transmittal, guid, csi, wbs, sku, carrier, freight, bol, ticket, tax, discount, hours,
  crew, foreman, superintendent, welder, manager, pm, salesperson, contact, phone, email, gc, eor,
  company, address, city, zip, origin, timestamp, week, bid, sort, laydown,
]
# Their values are names, which no list can hold. These words show that a value is not one.
no_name:
  - '(?:supports|supporting|carries|carrying|holds) \w+|hung|hangs?|hanging|suspended|(?:on|from|under) (?:the |this )?joists?'
  - '(?:drag|wind) struts?|(?:top|bottom) chord|notch(?:ed)?|field cut|damaged|bent(?= web| chord)|composite(?: joists?)?$'
  - 'cmu|condensers?|(?:cooling tower|partition|scoreboard|conveyor|catwalk|hanger|topping|transformer|tank)s?(?= added| above| below|$)'
  - 'fail(?:s|ed)?|no good|rejected|overstressed|(?:to )?verify|crack(?:ed)?|buckled|^bent$|hit by|repair(?:ed)?|upside down|backwards'
  - 'upsized?|shortened|removed|drill(?:ed)?|(?:webs?|chords?) cut|salvaged|reused|shored|^special$|two pieces|halves|span (?:is|now)|trolley'
  - '(?:solar|pv) (?:panels?|array)|future (?:solar|pv|units?|floor)|sprinkler mains?|(?:exhaust|hvls) fans?|basketball goals?'
# More such words, whose values are figures, codes and the words listed for them.
coded:
  paint, painted, primer, primed, finish, coating, coat, color, colour, galv, galvanized, galvanised, surface: [
    paint, painted, unpainted, prime, primed, unprimed, primer, coat, coats, coated, uncoated,
    coating, shop, field, dip, dipped, hot, hdg, galv, galvanized, galvanised, galvanize, zinc, rich,
    oxide, iron, epoxy, alkyd, enamel, acrylic, urethane, polyurethane, powder, intumescent, rust,
    inhibitive, inhibiting, water, based, bare, mill, none, plain, raw, steel, finish, sspc, astm, cisc,
    cpma, ral, sji, spec, type, mil, mils, dft, blast, clean, touch, light, dark, color, colour, top,
    red, gray, grey, gry, white, wht, black, blk, blue, blu, green, grn, yellow, yel, orange, org,
    brown, brn, pink, purple, tan, beige, silver, one, two, per, only, not, std, standard, typ,
    yes, true, false, and, with, mfr, manufacturer, others, pnt, ptd, gal, shopcoat, safety, reqd, req,
    required, fireproofed, fireproofing, for, tnemec, sherwin, williams, carboline, ppg, series,
  ]
  camber: [std, standard, sji, per, spec, table, typ, typical, yes, none, approx, natural, camber, inch]
  drawing, dwg, sheet, page: [
    sheet, sht, dwg, drawing, see, and, rev, roof, floor, framing, plan, joist, placement, level,
    area, high, low, erection, shop, jst, str,
  ]
  approved, inspected, certs: [yes, true, approved, noted, pending, pass, passed, done]
  cost, price, heat, volume: [usd, cad, eur, gbp, each, per, ton, tbd, incl, included, steel, joists]
  sequence, seq, stage, phase, lot, batch, bundle, package, priority, release, revision, rev, version, delta, issue, grid, grids, gridline, gridlines, bay: [
    sequence, seq, phase, lot, batch, bundle, package, pkg, release, released, rel, revision, rev,
    revised, delta, issue, issued, addendum, add, bulletin, asi, ccd, rfi, ifc, ifa, ofa, bfa, for,
    construction, approval, approved, permit, bid, tender, review, fabrication, fab, record, final,
    preliminary, prelim, original, initial, current, new, existing, grid, grids, line, lines, bay,
    bays, area, zone, building, bldg, level, roof, floor, north, south, east, west, center, centre,
    main, high, low, medium, upper, lower, interior, exterior, office, warehouse, between, from,
    and, thru, first, second, third, last, one, two, three, iii, vii, viii, typ, yes, joist, joists,
    girders, steel, erection, shop, truck, red, white, blue, green, yellow, orange, brown,
  ]
qualifiers: [
  joist, joists, member, piece, pc, assembly, self, total, each, ea, per, foot, approx, approximate,
  est, estimated, net, gross, shop, erection, fab, fabrication, issue, issued, due, for, one, all,
  by, of, from, to, on, no, number, num, id, code, name, ref, reference, type, system, line, lines,
  start, end, purchase, work, last, mark, tag, location, inspection, cloud, ext, extended, qty,
  quantity, spec, req, reqd, required, d, y, n, center, via, item, area,
]
# Whole names that are harmless.
names: [
  "No", Line, Line No, Line Number, Line Item, Row, Row No, Row Number, Sr No, Sl No, S No,
  Serial No, Item Number, Mill, Mill Cert, MTR, Country of Origin, Domestic, Recycled Content,
  Weight per Unit Length, Mass per Unit Length,
  Weight per Length, Item, Item No, Id, Unique Name, Unique Id, Element Id, Index, S/N,
  Unit Cost, Unit Price, Extended Price, Amount, Weight/ft, Unit Weight plf, Unit Wt plf,
  Surface Area, Paint Area, Surface Prep, Surface Treatment, Workset, Image, Assembly Code,
  Phase Created, Fire Rating, UL Design, Part Number, Part No, Part Position, Linear Feet, Lineal Feet, LF,
  Total LF, Lin Ft, Total Linear Feet, Footage, Engineer, Designer, Work Package,
  Elevation at Top, Elevation at Bottom,
  Reference Level Elevation, Work Plane, Bridging Size,
  Qty LF, Quantity LF, Qty ft, Quantity ft, Qty Lin Ft, Quantity Linear Feet, Section Set,
  Max Station Spacing, Min Number Stations, Net Area for one, Net Area for all, Area for one,
  Area for all, Total Area, Spec Section,
  Division, Lead Time, Tag End, Tagged End, Labor Hours, Embodied Carbon, Issued For,
  Engineer of Record, Plan Ref, Need By, File, File Name, Photo, Source, Site,
]
# Names that are harmless with these values only.
only:
  Status, Approval, Approval Status, Fab Status, Erection Status, QC, QA, QA/QC, QC Check, QA Check: >-
    ok|yes|submitted|in (?:review|transit)|on site|ready(?: to ship)?|pass(?:ed)?|new|checked|detailed|received|not started|approved(?: as noted)?|released|issued|ifc|ifa|for (?:approval|construction)|pending|open|ordered|on order|fabricated|in (?:fab|fabrication|production|progress)|shipped|delivered|erected|installed|complete|done|final
  Grade, Material, Material Grade, Steel Grade, Structural Material: >-
    (?:(?:metal|steel|carbon|joists?|astm|sji|std|standard|gr(?:ade)?\.?|fy|ksi|mpa|A ?(?:36|242|529|572|588|606|992|1008|1011)|36|50|55|345|350W?|380W?|S275|S355)[-\s,.:=()]*)+
  Design Type, Member Type, Object Type, Structural Usage, Function, Class, Frame Type: >-
    (?:steel |bar |roof |floor )?(?:beam|joist|girder|joist girder|purlin)|other|automatic|gravity|\d{1,2}
  Design Procedure, Design List, Design Rule, Design Rules: >-
    steel (?:frame|joist) design|no design|program determined|typical|default|(?:k|lh|dlh)?[ -]?joists?
  Area, Zone, Location, Sector, Wing, Room: >-
    (?!.*\b(?:drift|snow|wind|corner|edge|mech\w*|rtu|ahu|roof ?top|under|below|equip\w*|storage|crane|hoist|wall|parapet|col(?:umn)?s?|psf|plf|lbs?|kips?)\b)(?:(?:area|zone|bay|grids?|lines?|bldg|building|sector|wing|room|level|north|south|east|west|cent(?:er|re)|main|high|low|upper|lower|roof|floor|office|warehouse|to|and|between|[a-z]{1,2}|[a-z]?\d++[a-z]?)\b[-\s,./&]*)+
  I Node, J Node, I Joint, J Joint, I-End Point, J-End Point, UniquePtI, UniquePtJ: '[a-z]{0,2}\d+[a-z]?'
  Nodes: '(?:[a-z]{0,2}\d++[a-z]?+[-\s,;/]*)+'
  # Two heights, or one that varies, are a slope.
  Elevation, TOS, TOS Elevation, Top of Steel, Top of Steel Elevation, Bearing Elevation, TOJ, Top of Joist, JBE, Joist Bearing Elevation: >-
    (?:el(?:ev)?\.? ?)?[-+(]{0,3}[\d.,e' ’"”/+-]+(?:ft|in|mm|m)?\)?(?: ?a\.?f\.?f\.?)?(?: typ\.?)?
  Rev Description, Revision Description: '(?:(?:issued|released|revised|for|initial|first|original|issue|construction|approval|fabrication|permit|bid|ifc|ifa) ?)+'
  Complete, Percent Complete: '\d{1,3} ?%?'
  Balance, Remaining, Alt, Alternate: '\d{1,2}'
  Spec: '(?:section )?0?5[\d .-]*|sji[\d -]*'
  State: '(?!ng|sp)[a-z]{2}'
  Modified: 'no?|(?:[\d/:., t-]|[ap]m$|(?:jan|feb|mar|apr|may|ju[nl]|aug|sep|oct|nov|dec)[a-z]*+)++'
  Fireproofing, Fireproofed: 'no?'
  Phase Demolished: none
  Keynote: '(?!.*[a-z]{3}).*'
  Category: '(?:(?:structural|framing|trusses|steel|roof|floor|joists?|girders?|beams?|generic models) ?)+'
  Fy, Fy ksi, Yield Strength: '50(?: ?ksi)?'
  Unit, Units, UOM: ea|each|pcs?|pieces?|l\.?f\.?|lin(?:ear|eal|\.)? ?(?:ft|feet)\.?|ft|l?m
  Bridging, Bridging Type, Weld, Welds, Bolts, Seat Type, Connection: >-
    (?:(?:per )?sji|std|standard|typ|typical|horiz|horizontal)\.?
  Deck, Roof Deck: '(?:[\d.]+"? ?(?:type )?[BN] ?\d{0,2}|(?:metal|steel)(?: roof)?)(?: deck)?'
  BPL, BPR, Bearing Plate: BP-?\d+[a-z]?
  Rotate, Rotation, Rotate deg, Cross-Section Rotation, Angle: '(?:0|180|360)(?:\.0*)?°?'

# A name with one of these words heads free text, each piece of which is judged for itself.
remarks: [remark, remarks, note, notes, comment, comments, description, desc, memo, instructions]

# Free text is harmless when it is made of these and nothing else.
phrases:
  - 'typ(?:ical)?\.?(?: (?:at |@ )?(?:all |each |this )?(?:bays?|joists?|roof|locations?)| of \d+| (?:at |@ )?\d+ (?:places|plcs|locations))?|sim(?:ilar)?|u\.?n\.?o|u\.?o\.?n|unless (?:noted otherwise|otherwise noted)'
  - '(?:sji )?(?:std|standard)(?: sji)?(?: camber| seats?)?|(?:per )?sji(?: 100(?:-20\d\d)?)?(?: spec(?:ification)?s?| standards?)?|camber per sji|ok|new|\(n\)|n/?a|none|no (?:remarks?|comments?|notes?)'
  - 'no (?:net )?(?:uplift|slope|camber|paint|primer|point loads?|concentrated loads?|special loads?|extensions?|plaster(?: ceiling)?)|not sloped'
  - '(?:(?:one|1) coat |shop |std |standard |gr[ae]y |red |oxide |white |black )*(?:prime[dr]?|paint(?:ed)?|coat|colou?r)(?::? (?:gr[ae]y|red|oxide|white|black|only))*'
  - 'gr[ae]y|unpainted|do not (?:paint|prime)|(?:hot[- ]dip(?:ped)? )?galv(?:ani[sz]ed?)?|hdg'
  - '(?:rev(?:ision|ised)?|seq(?:uence)?|phase|lot|release|bundle|truck|area|bay|bldg|building|level|addendum)\.? ?[#:]? ?(?:\d{1,3}[a-z]?|[a-z])(?:(?:-| to )(?:\d{1,3}|[a-z]))?'
  - '(?:(?:at|on|between|from) )?grid(?: ?line)?s? (?:[a-z]{1,2}\.?\d{0,2}|\d[\d.]{0,3}[a-z]?)(?:(?: ?[-/&] ?| to | and )(?:[a-z]{1,2}|\d[\d.]{0,3})\b)*'
  - '(?:ship|deliver)(?:ped|ed|y)?(?: (?:first|last|with|on|in|by))?|erected|installed|verified|as shown|revised(?: per (?:rfi|asi|addendum|bulletin) ?#?\d+)?|ifc|approved(?: as noted)?|checked(?: by [a-z]{2,3})?|(?:(?:issued|released) )?for (?:construction|approval|fabrication)|released'
  - '(?:by |per )?(?:vulcraft|canam|new millennium|nmbs)|or (?:approved )?equal|tag(?:ged)? end(?: to| at)?(?= north| south| east| west| grid)'
  - '(?:see|ref(?:er to)?\.?) (?:sheet |dwg\.? )?S-?\d[\d.]*'
  - '\d{1,2}/\d{1,2}/\d{2,4}|\d{4}-\d\d-\d\d'
  - '(?:joist|self|own)[ -](?:weight|wt\.?)[ :=]*[\d.,]+ ?(?:plf|lbs?(?:/ft)?|kg(?:/m)?)'
  - '(?:north|south|east|west)(?: bay| side| end| wing)?|(?:high |low |main )?roof(?= joists?)|interior'
  - '(?:k|kcs|lh|dlh)[ -]?(?:series|joists?)|(?:open[ -]web |steel |bar )*(?:joists?|jsts?|girders?)|owsj'
