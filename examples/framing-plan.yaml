# A three-bay roof with the end coordinates of every joist, so reports can draw it.
# Each mistake is marked.
format: 1
project: Workshop roof
method: ASD

defaults:
  level: Roof
  use: roof
  spacing: 6 ft
  loads: {dead: 18 psf, live: 25 psf}
  ends:
    support: steel
    bearing_length: 2 1/2 in
    seat_depth: 2 1/2 in
    welds: {count: 2, size: 1/8 in, length: 2 1/2 in}
  bridging:
    top_rows: 2
    bottom_rows: 2
    bolted_diagonal_rows: 0
    anchored: true
    horizontal_size: L1-1/2x1-1/2x7/64
    weld: {size: 1/8 in, length: 1 1/2 in}
  deck: {kind: steel, attachment_spacing: 12 in, attachment_force: 300 plf}

members:
  # Bay A: the workshop.
  - {mark: A1, designation: 22K5, span: 30 ft, start: [0 ft, 6 ft, 18 ft], end: [30 ft, 6 ft, 18 ft]}
  - {mark: A2, designation: 22K5, span: 30 ft, start: [0 ft, 12 ft, 18 ft], end: [30 ft, 12 ft, 18 ft]}
  - {mark: A3, designation: 22K5, span: 30 ft, start: [0 ft, 18 ft, 18 ft], end: [30 ft, 18 ft, 18 ft]}
  - {mark: A4, designation: 22K5, span: 30 ft, start: [0 ft, 24 ft, 18 ft], end: [30 ft, 24 ft, 18 ft]}
  - {mark: A5, designation: 22K5, span: 30 ft, start: [0 ft, 30 ft, 18 ft], end: [30 ft, 30 ft, 18 ft]}
  # Mistake: the typical joist, left in place under the snow drift.
  - {mark: A6, designation: 22K5, span: 30 ft, start: [0 ft, 36 ft, 18 ft], end: [30 ft, 36 ft, 18 ft],
     loads: {live: 45 psf}}

  # Bay B: the stores.
  - {mark: B1, designation: 22K5, span: 30 ft, start: [30 ft, 6 ft, 18 ft], end: [60 ft, 6 ft, 18 ft]}
  # Mistake: the 1 in welds of an older typical detail.
  - {mark: B2, designation: 22K5, span: 30 ft, start: [30 ft, 12 ft, 18 ft], end: [60 ft, 12 ft, 18 ft],
     ends: {welds: {length: 1 in}}}
  - {mark: B3, designation: 22K5, span: 30 ft, start: [30 ft, 18 ft, 18 ft], end: [60 ft, 18 ft, 18 ft]}
  # Mistake: made shallower to clear a duct.
  - {mark: B4, designation: 18K4, span: 30 ft, start: [30 ft, 24 ft, 18 ft], end: [60 ft, 24 ft, 18 ft]}
  - {mark: B5, designation: 22K5, span: 30 ft, start: [30 ft, 30 ft, 18 ft], end: [60 ft, 30 ft, 18 ft]}
  - {mark: B6, designation: 22K5, span: 30 ft, start: [30 ft, 36 ft, 18 ft], end: [60 ft, 36 ft, 18 ft]}

  # Bay C: the offices.
  - {mark: C1, designation: 16K3, span: 24 ft, start: [60 ft, 6 ft, 18 ft], end: [84 ft, 6 ft, 18 ft]}
  - {mark: C2, designation: 16K3, span: 24 ft, start: [60 ft, 12 ft, 18 ft], end: [84 ft, 12 ft, 18 ft]}
  - {mark: C3, designation: 16K3, span: 24 ft, start: [60 ft, 18 ft, 18 ft], end: [84 ft, 18 ft, 18 ft]}
  - {mark: C4, designation: 16K3, span: 24 ft, start: [60 ft, 24 ft, 18 ft], end: [84 ft, 24 ft, 18 ft]}
  # A special joist, which is at least the 16K3 that it is named for.
  - {mark: C5, designation: 16K3SP, span: 24 ft, start: [60 ft, 30 ft, 18 ft], end: [84 ft, 30 ft, 18 ft]}
  - {mark: C6, designation: 16K3, span: 24 ft, start: [60 ft, 36 ft, 18 ft], end: [84 ft, 36 ft, 18 ft]}
