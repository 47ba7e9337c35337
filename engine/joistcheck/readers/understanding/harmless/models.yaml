# What IFC's own property sets, Revit and Tekla put on every beam. trade.yaml explains the lists.

names: [
  # Pset_BeamCommon, Pset_MemberCommon, Pset_ManufacturerTypeInformation and the base quantities
  IsExternal, LoadBearing, ThermalTransmittance, CrossSectionArea, OuterSurfaceArea, NetArea,
  GrossArea, GrossSurfaceArea, NetSurfaceArea, GrossFootprintArea, Perimeter, Height, Width, Depth,
  ArticleNumber, ModelLabel, ModelReference, ProductionYear, GlobalTradeItemNumber, AssemblyPlace,
  SerialNumber, Combustible, SurfaceSpreadOfFlame,
  # Revit
  Level, Reference Level, Schedule Level, Start Level Offset, End Level Offset, Orientation,
  yz Justification, y Justification, z Justification, y Offset Value, z Offset Value,
  Start y Justification, Start z Justification, Start y Offset Value, Start z Offset Value,
  End y Justification, End z Justification, End y Offset Value, End z Offset Value,
  z-Direction Justification, z-Direction Offset Value, Lateral Justification, Start Join Cutback,
  End Join Cutback, Start Attachment Type, End Attachment Type, Start Attachment Distance,
  End Attachment Distance, Start of Attachment to Reference Column,
  End of Attachment to Reference Column, Stick Symbol Location, Enable Analytical Model,
  Has Association, Join Status, Camber Size, Design Option, Edited by, Type Id, Type Image, Model,
  URL, Assembly Description, OmniClass Number, OmniClass Title, Code Name, Section Name Key,
  Section Shape, Export to IFC, Export to IFC As, Export Type to IFC, Export Type to IFC As,
  IFC Predefined Type, Type IFC Predefined Type, IfcGUID, Type IfcGUID, Host, Host Id,
  Moves With Nearby Elements, Moves With Grids, Rebar Cover - Top Face, Rebar Cover - Bottom Face,
  Rebar Cover - Other Faces, Structural Framing Length Roundoff, Start Extension Calculation,
  End Extension Calculation, Classification Number, Classification Title, Assembly Name,
  Analyze As, Analytical Model, Physical Material Asset, Beam System, Beam System Tag Direction,
  Default Elevation, Rebar Cover, Room Bounding, IfcExportAs, IfcExportType, Classification,
  # The sizes by which Revit's joist families are drawn; the designation governs.
  Joist Depth, Top Chord Width, Top Chord Depth, Top Chord Thickness, Bottom Chord Width,
  Bottom Chord Depth, Bottom Chord Thickness, Chord Width, Chord Depth, Chord Thickness,
  Top Chord Angle Width, Top Chord Angle Depth, Top Chord Angle Thickness,
  Bottom Chord Angle Width, Bottom Chord Angle Depth, Bottom Chord Angle Thickness,
  Web Diameter, Web Radius, Web Thickness, Web Width, Rod Diameter, Rod Radius, Panel Length,
  Panel Width, Max Panel Length, Number of Panels, Nominal Weight,
  # Tekla
  Bottom elevation, Top elevation, Preliminary mark, Part mark, Area per tons,
  Assembly/Cast unit Mark, Assembly/Cast unit name, Assembly/Cast unit position code,
  Assembly/Cast unit bottom elevation, Assembly/Cast unit top elevation, Assembly/Cast unit weight,
  Cast unit type, Cast unit rebar weight, Position code, Assembly position, Main part, Prefix,
  Start number, Control number, Initial GUID, Layer, Top level, Bottom level, Part prefix,
  Assembly prefix, Part start number, Assembly start number, Cast unit position, Locked,
]

only:
  Roll, Cross-Section Rotation: '-?(?:0(?:\.0*)?|[\d.]+e-\d+|360(?:\.0*)?|6\.283\d*)°?'
  Status, Renovation Status, Phase Status: new|existing|notknown|unset|other|new construction
  Start Connection, End Connection, Connection: '<?none>?|shear(?: column)?(?: connection)?|pinned'
  Start Release, End Release, Analytical Start Release, Analytical End Release: pinned
  Start Extension, End Extension: '-.*|(?:1/2|0?\.5) ?(?:"|in)'  # a cutback, or Revit's default
  IfcMaterial: >-
    (?!.*(?:alumin|wood|lumber|timber|concrete)).*(?:steel|metal|stahl|staal|st[åa]l|acier|acero|acciaio|aço|joist|default|undefined|unnamed|category|\b[AS] ?\d{2,4}|\b3\d0W).*
  Count: '1'
  Class: '\d{1,4}'
  Area: '[\d.,e-]+ ?(?:m2|m²|ft2|ft²|sf)?'
  Structural Usage: '(?:horizontal |kicker )?bracing|chord|web|\d'
  Material, Structural Material, Material Name, Grade: >-
    (?:(?:metal|steel|carbon|joists?|astm|default|undefined|<by category>|<?unnamed>?|painted|gr(?:ade)?|ksi|mpa|A ?(?:36|572|992)|\d\d-\d{3}|50|345|350W?|S\d{3}\w{0,2})[-\s,._/:=()]*)+
