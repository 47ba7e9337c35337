topic: deck
when: series != "girder"
given: {designation: 22K6}
tables:
  deck_table:
    title: Table 5.9-1
    by: {series: standard_series, section: section}
    gives: [deck_bracing_force]
    otherwise: check the designation
    rows:
      - [K, 1 to 12, 100 plf (1.46 kN/m)]
      - [KCS or substitute, any, 100 plf (1.46 kN/m)]
      - [LH, 2 to 4, 120 plf (1.75 kN/m)]
      - [LH, 5 to 9, 150 plf (2.19 kN/m)]
      - [LH or DLH, 10 to 17, 200 plf (2.92 kN/m)]
      - [LH or DLH, 18 to 19, 250 plf (3.65 kN/m)]
      - [LH or DLH, 20 to 21, 300 plf (4.38 kN/m)]
      - [LH or DLH, 22 to 24, 420 plf (6.13 kN/m)]
      - [LH or DLH, 25, 520 plf (7.59 kN/m)]
rules:
  # A slab whose thickness is stated is cast in place, unless the deck is precast or wood.
  - id: slab-thickness
    clause: "5.9.2"
    title: A cast-in-place slab is thick enough
    fault: Slab too thin
    when: >-
      deck_kind == "cast_in_place"
      or (not recorded(deck_kind in ("precast", "wood")) if stated(deck.slab_thickness)
          else recorded(deck_kind == "steel")
               and assume(false, "A steel deck carries no slab unless its thickness is stated."))
    require: deck.slab_thickness >= 2 in (51 mm)
    needs: at least 2 in (51 mm), if the deck is a cast-in-place slab
    fix: Thicken the slab to 2 in (51 mm).
    examples:
      - pass: {deck: {kind: cast_in_place, slab_thickness: 2 in}}
      - fail: {deck: {kind: concrete, slab_thickness: 1.99 in}}
      - pass: {deck: {slab_thickness: 51 mm}}
      - fail: {deck: {slab_thickness: 50.7 mm}}
      - fail: {deck: {kind: steel, slab_thickness: 1 1/2 in}}
      - undetermined: {deck: {kind: concrete on metal deck}}
      - undetermined: {deck: {kind: sandwich panel}}
      - not_applicable: {deck: {kind: steel}}
      - not_applicable: {deck: {kind: pre-cast concrete, slab_thickness: 1 1/2 in}}
      - not_applicable: {designation: 48G8N8.8K}

  # A deck that does not brace the top chord comes under 5.9.7 instead.
  - id: deck-attachment-spacing
    clause: "5.9.5"
    title: The deck is attached closely enough
    fault: Deck attachments too far apart
    when: deck_braces_top_chord
    require: deck.attachment_spacing <= 36 in (914 mm)
    fix: >-
      Attach the deck to the top chord every 36 in (914 mm) or closer; or design the joist to 5.9.7,
      then set deck.braces_top_chord to false.
    examples:
      - pass: {deck: {attachment_spacing: 36 in}}
      - fail: {deck: {attachment_spacing: 36.1 in}}
      - pass: {deck: {attachment_spacing: 914 mm}}
      - fail: {deck: {attachment_spacing: 914.5 mm}}
      - not_applicable: {deck: {kind: standing seam}}
      - undetermined: {deck: {kind: standing seam, braces_top_chord: true}}

  - id: deck-attachment-force
    clause: "5.9.5"
    title: The deck's attachments brace the top chord
    fault: Deck attachments too weak
    when: deck_braces_top_chord
    require: deck.attachment_force >= deck_bracing_force
    fix: Use attachments that resist {deck_bracing_force}.
    examples:
      - pass: {deck: {attachment_force: 100 plf}}
      - fail: {deck: {attachment_force: 99.9 plf}}
      # With no section number, a joist needs the most that any of its series does.
      - pass: {designation: 24K300/175, deck: {attachment_force: 100 plf}}
      - pass: {designation: 32LH300/175, deck: {attachment_force: 520 plf}}
      - undetermined: {designation: 32LH300/175, deck: {attachment_force: 519 plf}}
      - pass: {designation: 60DLH300/175, deck: {attachment_force: 520 plf}}
      - undetermined: {designation: 60DLH300/175, deck: {attachment_force: 519 plf}}
      - not_applicable: {deck: {braces_top_chord: false}}
