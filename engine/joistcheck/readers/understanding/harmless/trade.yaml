# What schedules, bills and drawings say of a joist that bears on no clause.
# Anything left off is asked about, so leave off whatever could carry a load or change the joist.
# Letter case, punctuation and a unit in a name do not matter.

# A name is harmless when it has one of these words, and any others are qualifiers.
subjects: [
  weight, wt, wgt, mass, tonnage, tons, paint, painted, primer, finish, coating, coat, color, colour,
  galv, galvanized, galvanised, sequence, seq, phase, lot, batch, bundle, release, revision, rev,
  date, drawn, checked, checker, approved, detailer, detailed, drawing, dwg, sheet, page, job,
  project, contract, order, po, customer, client, manufacturer, mfr, mfg, supplier, vendor,
  fabricator, erector, cost, price, ship, shipped, shipping, shipment, delivery, delivered, truck,
  trailer, grid, grids, gridline, gridlines, bay, building, bldg, barcode, heat, rfi, submittal,
  guid, volume,
]
qualifiers: [
  joist, joists, member, piece, pc, assembly, self, total, each, ea, per, foot, approx, approximate,
  est, estimated, net, gross, shop, erection, fab, fabrication, issue, issued, due, for, one, all, by, of, from, to,
  no, number, num, id, code, name, ref, reference, type, system, line, lines, start, end, purchase,
]
# Whole names that are harmless.
names: [
  "No", Line, Line No, Row, Item, Item No, Id, Unique Name, Unique Id, Element Id, Index, S/N,
  Unit Cost, Unit Price, Extended Price, Amount, Weight/ft, Unit Weight plf, Unit Wt plf,
  Surface Area, Paint Area, Surface,
  Surface Prep, Surface Treatment, Workset, Category, Image, Keynote, Assembly Code, Phase Created,
  Fire Rating, UL Design, Part Number, Part No, Part Position, Linear Feet, Lineal Feet, LF,
  Total LF, Lin Ft, Total Linear Feet, Footage, Engineer, Designer, Work Package, Elevation,
  TOS, TOS Elevation, Top of Steel, Top of Steel Elevation, Elevation at Top, Elevation at Bottom,
  Reference Level Elevation, Work Plane, Camber, Bearing Elevation, Bridging Size, Nodes,
  Qty LF, Quantity LF, Qty ft, Quantity ft, Qty Lin Ft, Quantity Linear Feet, Section Set,
  Max Station Spacing, Min Number Stations, Net Area for one, Net Area for all, Area for one,
  Area for all, Total Area,
]
# Names that are harmless with these values only.
only:
  Status, Approval, Approval Status, Fab Status, Erection Status: >-
    ok|new|approved(?: as noted)?|released|issued|ifc|ifa|for (?:approval|construction)|pending|open|ordered|fabricated|in (?:fab|fabrication|production|progress)|shipped|delivered|erected|installed|complete|done|final
  Grade, Material, Material Grade, Steel Grade, Structural Material: >-
    (?:(?:metal|steel|carbon|joists?|astm|sji|std|standard|gr(?:ade)?\.?|fy|ksi|mpa|A ?(?:36|242|529|572|588|606|992|1008|1011)|36|50|55|345|350W?|380W?|S275|S355)[-\s,.:=()]*)+
  Design Type, Member Type, Object Type, Structural Usage, Function, Class, Frame Type: >-
    (?:steel |bar |roof |floor )?(?:beam|joist|girder|joist girder|purlin)|other|automatic|gravity|\d{1,2}
  Design Procedure, Design List, Design Rule, Design Rules: >-
    steel (?:frame|joist) design|no design|program determined|typical|default|(?:k|lh|dlh)?[ -]?joists?
  Area, Zone, Location, Sector, Wing, Room: >-
    (?!.*\b(?:drift|snow|wind|corner|edge|mech\w*|rtu|ahu|roof ?top|under|below|equip\w*|storage|crane|hoist|wall|parapet|col(?:umn)?s?|psf|plf|lbs?|kips?)\b)(?:(?:area|zone|bay|grids?|lines?|bldg|building|sector|wing|room|level|north|south|east|west|cent(?:er|re)|main|high|low|upper|lower|roof|floor|office|warehouse|to|and|between|[a-z]{1,2}|[a-z]?\d+(?:\.\d+)?[a-z]?)\b[-\s,./&]*)+
  I Node, J Node, I Joint, J Joint, I-End Point, J-End Point, UniquePtI, UniquePtJ: '[a-z]{0,2}\d+[a-z]?'
  Phase Demolished: none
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
  - 'typ(?:ical)?\.?(?: (?:at |@ )?(?:all |each |this )?(?:bays?|joists?|roof|locations?))?|sim(?:ilar)?|u\.?n\.?o|u\.?o\.?n|unless (?:noted otherwise|otherwise noted)'
  - '(?:sji )?(?:std|standard)(?: sji)?(?: camber| seats?)?|(?:per )?sji|camber per sji|ok|new|\(n\)|n/?a|none|no (?:remarks?|comments?|notes?)'
  - 'no (?:net )?(?:uplift|slope|paint|primer|point loads?|concentrated loads?|special loads?|extensions?|plaster(?: ceiling)?)|not sloped'
  - '(?:(?:one|1) coat |shop |std |standard |gr[ae]y |red |oxide |white |black )*(?:prime[dr]?|paint(?:ed)?|coat)(?: gr[ae]y| red| white| black| only)?'
  - 'unpainted|do not (?:paint|prime)|(?:hot[- ]dip(?:ped)? )?galv(?:ani[sz]ed?)?|hdg'
  - '(?:rev(?:ision|ised)?|seq(?:uence)?|phase|lot|release|bundle|truck|area|bay|bldg|building|level|addendum)\.? ?[#:]? ?(?:\d{1,3}[a-z]?|[a-z])(?:(?:-| to )(?:\d{1,3}|[a-z]))?'
  - '(?:(?:at|on|between|from) )?grid(?: ?line)?s? [a-z\d.]{1,4}(?:(?: ?[-/&] ?| to | and )(?:[a-z]{1,2}|\d[\d.]{0,3})\b)*'
  - '(?:ship|deliver)(?:ped|ed|y)?(?: (?:first|last|with|on|in|by))?|approved|released|checked|issued for (?:construction|approval)'
  - '(?:see|ref(?:er to)?\.?) (?:sheet |dwg\.? )?S-?\d[\d.]*'
  - '\d{1,2}/\d{1,2}/\d{2,4}|\d{4}-\d\d-\d\d'
  - '(?:joist|self|own)[ -](?:weight|wt\.?)[ :=]*[\d.,]+ ?(?:plf|lbs?(?:/ft)?|kg(?:/m)?)'
  - '(?:north|south|east|west)(?: bay| side| end| wing)?|(?:high |low |main )?roof(?= joists?)'
  - '(?:k|kcs|lh|dlh)[ -]?(?:series|joists?)|(?:open[ -]web |steel |bar )*(?:joists?|jsts?|girders?)|owsj'
