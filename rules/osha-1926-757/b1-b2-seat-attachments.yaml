# "Or the equivalent" is read as two or more fillet welds with as much throat area in all, none
# smaller than the least weld that the paragraph names anywhere: 1/8 in by 1 in. Any other
# equivalent needs the specifying professional's word.
topic: connections
for: end
define:
  welded(size, length): >-
    end.weld_count >= 2 and end.welds.size >= size and end.welds.length >= length
  bolted(diameter): end.bolt_count >= 2 and end.bolts.diameter >= diameter
  # Throat area goes as size times length, so the throat's 0.707 cancels.
  share_of_area: end.weld_count * end.welds.size * end.welds.length / (2 * (1/4 in) * 2 in)
  k_welds: welded(1/8 in (3 mm), 1 in (25 mm))
rules:
  - id: k-seat-attachment
    clause: 1926.757(b)(1)
    title: Each end of a K joist is welded or bolted
    fault: Seat attachment too light
    same_as: sji-100-2020/attachment-to-steel
    when: series in ("K", "KCS", "substitute")
    require: k_welds or bolted(1/2 in (13 mm)) or recorded(end.engineered_attachment)
    needs: two 1/8 × 1 in welds or two 1/2 in bolts
    fix: Use two 1/8 in fillet welds 1 in long, or two 1/2 in bolts.
    given: {designation: 22K6}
    examples:
      - pass: {ends: {welds: {count: 2, size: 1/8 in, length: 1 in}}}
      - pass: {ends: {welds: {count: 2, size: 3 mm, length: 25 mm}}}
      - fail: {ends: {welds: {count: 1, size: 1/8 in, length: 2 in}}}
      - fail: {ends: {welds: {count: 2, size: 0.124 in, length: 2 in}}}
      - fail: {ends: {welds: {count: 2, size: 1/8 in, length: 0.99 in}}}
      - fail: {ends: {welds: {count: 2, size: 2.99 mm, length: 25 mm}}}
      - fail: {ends: {welds: {count: 2, size: 3 mm, length: 24.9 mm}}}
      - pass: {ends: {bolts: {count: 2, diameter: 1/2 in}}}
      - pass: {ends: {bolts: {count: 2, diameter: 13 mm}}}
      - fail: {ends: {bolts: {count: 1, diameter: 1/2 in}}}
      - fail: {ends: {bolts: {count: 2, diameter: 0.499 in}}}
      - fail: {ends: {bolts: {count: 2, diameter: 12.6 mm}}}
      - pass: {ends: {welds: {count: 1}, engineered_attachment: true}}
      - undetermined: {designation: 22KCS3}
      - undetermined: {designation: 2.5K2}
      - not_applicable: {designation: 32LH09}

  - id: long-span-seat-attachment
    clause: 1926.757(b)(2)
    title: Each end of an LH or DLH joist or a girder is welded or bolted
    fault: Seat attachment too light
    same_as: sji-100-2020/attachment-to-steel
    when: series in ("LH", "DLH", "girder")
    require: >-
      welded(1/4 in (6 mm), 2 in (51 mm)) or bolted(3/4 in (19 mm))
      or (k_welds and share_of_area >= 1) or recorded(end.engineered_attachment)
    message: >-
      the seat has neither two 3/4 in bolts nor two 1/4 × 2 in welds; its weld count is {end.weld_count},
      with {0 if end.weld_count == 0 else floor(100 * share_of_area + 1/2)}% of that throat area,
      which is not equivalent
    needs: two 1/4 × 2 in welds or two 3/4 in bolts
    fix: Use two 1/4 in fillet welds 2 in long, welds of as much throat area, or two 3/4 in bolts.
    given: {designation: 24LH05}
    examples:
      - pass: {ends: {welds: {count: 2, size: 1/4 in, length: 2 in}}}
      - pass: {ends: {welds: {count: 2, size: 6 mm, length: 51 mm}}}
      - fail: {ends: {welds: {count: 2, size: 0.249 in, length: 2 in}}}
      - fail: {ends: {welds: {count: 2, size: 1/4 in, length: 1.99 in}}}
      - fail: {ends: {welds: {count: 2, size: 5.99 mm, length: 51 mm}}}
      - fail: {ends: {welds: {count: 2, size: 6 mm, length: 50.7 mm}}}
      - fail: {ends: {welds: {count: 1, size: 1/4 in, length: 4 in}}}
      # 2 × 0.2 × 2.5 = 1 in², as 2 × 1/4 × 2 is; 2 × 3/16 × 2.5 = 0.94 in².
      - pass: {ends: {welds: {count: 2, size: 0.2 in, length: 2 1/2 in}}}
      - fail: {ends: {welds: {count: 2, size: 3/16 in, length: 2 1/2 in}}}
      - pass: {ends: {bolts: {count: 2, diameter: 3/4 in}}}
      - pass: {ends: {bolts: {count: 2, diameter: 19 mm}}}
      - fail: {ends: {bolts: {count: 2, diameter: 0.749 in}}}
      - fail: {ends: {bolts: {count: 2, diameter: 18.9 mm}}}
      - pass: {ends: {welds: {count: 1}, engineered_attachment: true}}
      - undetermined: {designation: 60DLH14}
      - undetermined: {designation: 48G8N8.8K}
      - not_applicable: {designation: 22K6}
