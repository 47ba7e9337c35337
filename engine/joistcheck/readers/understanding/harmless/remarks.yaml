# The office's own talk. A clause is harmless when it has a word of one topic, and the rest are that
# topic's other words, the common ones, codes or dates. Topics do not mix: "truck" and "roof" are
# each harmless, and "truck on roof" is not.

common: >-
  a an the all each this is are to of for in at on by per as and see only typ joist joists girder
  girders

topics:
  - about: paint painted unpainted painting primer primed prime coat coating finish galvanize
      galvanized galvanizing galv color colour touch
    with: no not do none note notes spec specs specification division section shop field up leave left
      exposed after before fabrication erection others match existing required gray grey red white
      black oxide zinc rich epoxy one two standard std sspc fireproofing arch architect owner schedule be shall
  - about: ship ships shipped shipping shipment deliver delivered delivery eta truck bundle bundled
      rush expedite ordered order received lead sequence seq
    with: with loose separately together first second third last next early late week weeks day days
      time north south east west gate site jobsite yard bridging date back phase direct flatbed from
      shop plant due will be shall mark
  - about: tag tagged tags marked renumbered
    with: mark end ends both left right north south east west metal grid line changed was piece
  - about: erect erected installed fabricated complete completed done released production scheduled
    with: first last next from east west north south others erector sequence seq phase fab
      fabrication shop plan drawings
  - about: inspected checked reviewed approved verified confirmed passed accepted qc qa
    with: ok field shop engineer eor gc architect owner inspector detailer contractor dimension
      dimensions length span quantity qty welds noted
  - about: rev revision revised addendum asi bulletin updated unchanged issued reissued
    with: qty quantity mark changed added new date
  - about: spec specs specification specifications contract transmittal submittal po job quote invoice
      drawn
    with: section division no number documents
  - about: bid alternate price priced pricing freight domestic america american leed mtr mtrs certs
      furnished supplied supplier information estimating
    with: base includes included tax steel buy mill required file vulcraft canam nmbs manufacturer
      made budget

# The names of places, which may stand alone in a remark, or under Location or Area.
places: >-
  area zone bay bays grid grids line lines bldg building sector wing room roof office offices
  warehouse gym gymnasium classroom classrooms corridor hallway lobby cafeteria auditorium
  vestibule entry entrance retail sales showroom admin dock yard north south east west northeast
  northwest southeast southwest
beside_places: main high low upper lower center centre middle end interior half side front rear
  to and between typical typ

phrases:
  - '(?:as )?per (?:(?:the|approved|structural|contract|shop) )*(?:plans?|drawings?|dwgs?)|see (?:shop|erection|placement) (?:drawings?|plans?)|see (?:sheet|dwg\.?) [JE]-?\d[\d.]*'
  - 'no (?:changes?|exceptions?(?: taken)?|special requirements?)|nothing to report|(?:in|from) stock|stock item|on site|regular|(?:sji )?(?:std\.?|standard) (?:sji )?(?:bridging|seats?)|bridging per sji|parallel chords?|simple span|none required|exposed(?= - paint|, paint)'
  - '(?:approx\.?|approximate|estimated) weight|weight (?:is )?(?:approx\.?|approximate|estimated)|was (?!k|lh)[a-z]{1,2}-?\d{1,3}[a-z]?|mark (?:changed|both ends)'
