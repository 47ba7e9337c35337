topic: deck
given: {designation: 22K6}
define:
  # This edition rates each attachment, not a length of chord.
  force_per_attachment: >-
    deck.attachment_capacity if stated(deck.attachment_capacity) or not stated(deck.attachment_force)
    else assume(deck.attachment_force * deck.attachment_spacing,
    "A deck's attachments share its attachment_force equally unless their capacity is stated.")
rules:
  # A slab whose thickness is stated is cast in place, unless the deck is precast or wood.
  - id: slab-thickness
    clause: 5.8(b)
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
      - fail: {deck: {kind: steel, slab_thickness: 1.99 in}}
      - pass: {deck: {slab_thickness: 51 mm}}
      - fail: {deck: {slab_thickness: 50.7 mm}}
      - undetermined: {deck: {kind: concrete}}
      - not_applicable: {deck: {kind: steel}}
      - not_applicable: {deck: {kind: precast, slab_thickness: 1 1/2 in}}

  # A deck that does not brace the top chord comes under 5.1 instead.
  - id: deck-attachment-spacing
    clause: 5.8(e)
    title: The deck is attached closely enough
    fault: Deck attachments too far apart
    when: deck_braces_top_chord
    require: deck.attachment_spacing <= 36 in (914 mm)
    fix: Attach the deck to the top chord every 36 in (914 mm) or closer.
    examples:
      - pass: {deck: {attachment_spacing: 36 in}}
      - fail: {deck: {attachment_spacing: 36.1 in}}
      - pass: {deck: {attachment_spacing: 914 mm}}
      - fail: {deck: {attachment_spacing: 914.5 mm}}
      - not_applicable: {deck: {kind: standing seam}}

  - id: deck-attachment-force
    clause: 5.8(e)
    title: Each of the deck's attachments braces the top chord
    fault: Deck attachments too weak
    when: deck_braces_top_chord
    require: force_per_attachment >= 300 lb (1335 N)
    fix: Use attachments that each resist {300 lb (1335 N)} sideways.
    examples:
      - pass: {deck: {attachment_capacity: 300 lb}}
      - fail: {deck: {attachment_capacity: 299 lb}}
      - pass: {deck: {attachment_capacity: 1335 N}}
      - fail: {deck: {attachment_capacity: 1334.4 N}}
      - pass: {deck: {attachment_force: 100 plf, attachment_spacing: 36 in}}
      - fail: {deck: {attachment_force: 100 plf, attachment_spacing: 35 in}}
      - not_applicable: {deck: {braces_top_chord: false}}
