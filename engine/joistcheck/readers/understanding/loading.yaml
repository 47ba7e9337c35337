# The words by which a note states a load without a figure. loading.py has the grammar.
# Each list is of singular words; a plural counts the same.

# What may be put on a joist, or designed for, and be no further load: the framing itself, the
# paperwork, and the loads that a plan states by key. Anything else in that place is a load.
ordinary: >-
  joist girder member beam steel framing structure chord end seat bearing plate angle support
  deck decking bridging bolt weld tag mark paint primer coat camber row erection erector
  construction handling shipping shipment delivery damage stability approval review record
  fabrication conformance compliance accordance dimension length span spacing depth size quantity
  fit tolerance clearance alignment plumb straightness accuracy field sji osha ibc code criteria
  requirement specification spec standard table inspection connection worker employee person
  dead live total uniform uniformly gravity design service snow uplift net
  dl ll tl sl deflection self own asd lrfd psf plf lb kip add bend concentrated point axial drift
  minimum maximum following indicated shown scheduled noted listed given specified applicable
  drawing plan schedule detail note sheet work material bay project job condition economy
  fireproofing risk category week day time change revision question discrepancy elevation
  information price cost quote order number rust dirt sling choker label
# Words that tell neither way, there or before "load", "weight" and "force".
plain: >-
  the a an all any no and or of for to these those their its this that with by on in as are is be
  see per under full actual applied allowable safe factored unfactored nominal working required
  wind seismic lateral rain superimposed typical general other equivalent truck trailer first second
  third last next each one two per piece unit approximate approx estimated est theoretical gross
  shop ship bundle not do when before after until from at tabulated published live panel ultimate
  basic structural building ground flat balanced sequence seq please verify apply place land net
  summary has have include includes including carry support resist if where than shall must will may should they it
  roof floor load loading weight force reaction average air been was were can which also only

# These are a load wherever they are named.
heavy: >-
  chiller condenser condensing generator transformer boiler compressor tank catwalk conveyor
  scoreboard paver ballast ballasted photovoltaic pv solar davit antenna hvls heater hood planter
  backstop backboard bleacher forklift ponding vibration winch cupola steeple dunnage housekeeping
  collector pump mau mua erv doas accu signage
heavy_phrases: >-
  (?:ef|cu|uh|eru|hrv|vav)-\d|(?:cooling|cell) tower|(?:green|vegetat\w+|blue) roof|roof garden
  |(?:sprinkler|water|fire|gas) main|(?:exhaust|ceiling|supply) fan|basketball|fall (?:arrest|protection anchor)
  |(?:folding|operable|movable|moveable|accordion) (?:partition|wall|door)|divider curtain
  |(?:roof|equipment|mechanical) screen|screen wall|cable tray|drag strut|wind strut|moment frame
  |end moment|(?:mechanical|mech|hvac|air handling|a/c) (?:unit|equipment)|air handler
  |high.density (?:fil|stor|shel)|heavy (?:equip|stor|load|machin|fil)|library stack|(?:pipe|piping|storage) rack|mortar bed
  |(?:additional|extra|reserve) capacity|\bice (?:accum|load|build)|(?:hot tub|patient lift)\b
  |diaphragm (?:shear|force|chord)|\d+ ?(?:%|percent) to (?:\w+ )?load|units? on (?:the )?roof|(?:future|added) (?:\w+ )?(?:equipment|floor|story|storey|topping|unit|ceiling)
  |topping (?:\w+ ){0,3}added|not includ\w+ (?:in )?(?:the )?(?:weight|mech|sprinkler|load)
# These are met in notes for other reasons, but never in the name of a person or a date.
light: >-
  sprinkler pipe piping duct ductwork conduit fan equipment partition cmu masonry veneer soffit
  curb skylight hatch hanger splice spliced reinforce reinforced reinforcing reinforcement stiffener
  double doubled dbl strut brace kicker notch notched cope coped opening heavy above below under
  beneath underneath hvac topping canopy booth exhaust rack
# A layer or a workset may have one of the first and mean nothing by it, but none of the second.
drawn: brace kicker opening canopy above below
layers: support reinf spcl special sp demo demolition demolished equip eqpm composite
# These are a load on a joist even when made of something ordinary: "steel stair".
built: stair platform walkway ladder lintel header sign tower door

# Boilerplate that speaks of loads and states none. Each is cut out before the rest is weighed,
# and REST is what remains of its clause.
boilerplate:
  - '\b(?:do not|don.t|never|(?:shall|must|may|is|are) not(?: to)?(?: be)?) (?:hang|hung|suspend|support|attach|place|appl|land|load|stor|stack|weld|connect|design|intend|releas)\w*(?!REST\b(?:except|other than|more than|over|exceed|greater|heavier|in excess|only|but|yet))REST'
  - '^\W*(?:\d+\W+)?(?:(?:no|nothing) (?!more)(?:\w+ ){0,4}(?:shall|may|is|are|to) (?:to )?be|under no circumstances?) (?!REST\b(?:except|other than|but|exceed|less than))REST'
  - '\b(?:all )?(?:concentrated|point|hanging|hung|suspended) loads?(?: (?:over|exceeding|greater than|in excess of) \d{2,3} ?(?:lbs?\.?|#|pounds))? (?:(?:shall|must|to|should|are to) (?:be (?:located|applied|placed)|occur) (?:only )?(?:at|within)|(?:that are )?not (?:located )?at) (?:[\w"]+ ){0,5}?panel points?'
  - '\bhoisting (?:cables?|lines?)|\bcrane (?:access|pad|operator|pick|rental|time|set.?up)'
  - '\b(?:bottom chord |ceiling )extensions? (?:where|as|if) (?:required|needed)'
  - '\bcoordinate (?:\w+ ){0,2}(?:bridging|webs?|erection|delivery)(?: \w+)? with(?!REST\b(?:load|weight))REST'
  - '\b(?:non.?)?load.?bearing|\bload tables?|\bon dunnage|\bsolar (?:reflect|index)\w*'
  - '^\d{2,6} (?:[a-z]+ ){1,2}(?:street|road|avenue|drive|blvd|lane)\b|\b(?:boiler|pump) house|\bmount hood'
  - '\b(?:(?:tie off )?when )?(?:walking|working) on (?:\w+ )?joists'
  - '\b(?:attn|contact|(?:sold|bill|ship) to|(?:drawn|checked) by|detailer): (?:\w+\.? )?(?:hood|crane|tank|boiler|snow)\b'

# A few words that end in one of these are the name of a firm, a building, a street or a level.
names: >-
  inc llc ltd co corp company brothers bros sons associates group engineering engineers steel
  construction builders erectors school academy college university church hospital clinic library
  center centre annex plant factory facility station store market warehouse building bldg hall
  plaza park street st road rd avenue ave way drive blvd lane partners architects district holdings arena
  county city level addition hangar
