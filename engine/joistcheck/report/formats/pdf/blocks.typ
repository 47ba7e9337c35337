// How each kind of block is set. Every string here is data: none is evaluated.

#let theme = json(bytes(sys.inputs.theme))
#let (ink, muted, rule, wash) = (theme.ink, theme.muted, theme.rule, theme.wash).map(rgb)
#let strong-of(status) = rgb(theme.strong.at(status))
#let tint-of(status) = rgb(theme.tint.at(status))

// A word too long for its column may break anywhere, rather than run into the next.
#let long-words = range(4, 101).map(n => regex("[!-~\u{a1}-\u{52f}]{" + str(n) + ",}"))
#let wrapped(words, room) = {
  let long = long-words.at(calc.clamp(room, 4, 100) - 4)
  if words.len() < room or not words.contains(long) { return words }
  show long: word => word.text.clusters().chunks(2).map(pair => box(pair.join())).join()
  words
}

#let badge(line) = {
  let filled = line.status == "fail"
  box(
    fill: if filled { strong-of(line.status) } else { tint-of(line.status) },
    inset: (x: 3pt),
    outset: (y: 2.3pt),
    radius: 1.5pt,
    text(7pt, if filled { white } else { strong-of(line.status) }, weight: "bold", line.text),
  )
}

#let bar(line) = {
  let colour = strong-of(line.status)
  box(width: 24pt, height: 4pt, fill: rule, baseline: -0.8pt, place(left, rect(
    width: line.share * 24pt, height: 4pt, fill: colour,
  )))
  h(1fr)
  if line.status == "fail" { text(colour, weight: "bold", line.text) } else { line.text }
}

#let lines(cell, room: 90) = cell.map(line => {
  if line.style == "badge" { return badge(line) }
  if line.style == "result" { return if line.status == "fail" { badge(line) } else { text(strong-of(line.status), line.text) } }
  if line.style == "bar" { return bar(line) }
  if line.style == "checkbox" { return box(width: 8pt, height: 8pt, stroke: 0.6pt + ink) }
  if line.lead != "" { strong(wrapped(line.lead, room) + " ") }
  let words = wrapped(line.text, room)
  if line.style == "strong" { strong(words) }
  else if line.style == "muted" { text(muted, words) }
  else if line.style == "working" { pad(left: 8pt, par(hanging-indent: 8pt, text(0.95em, words))) }
  else if line.style == "code" { text(0.9em, font: "DejaVu Sans Mono", words) }
  else { words }
}).join(parbreak())

#let data-table(data) = {
  set text(if data.dense { 7.3pt } else { 8pt })
  set par(leading: 0.5em, spacing: 0.62em)
  let columns = data.columns
  let row(cells) = {
    // Only a row that might outgrow a page may be split over two.
    let long(cell) = cell.any(line => line.text.len() > 400)
    let beneath = cells.slice(columns.len())
    let breakable = cells.slice(0, columns.len()).any(long)
    let joined = if beneath != () { (stroke: (bottom: none)) }
    cells.zip(columns).map(((cell, column)) => table.cell(
      breakable: breakable, ..joined, lines(cell, room: int(column.width * if data.dense { 1.15 } else { 0.98 })),
    ))
    beneath.map(cell => table.cell(
      colspan: columns.len(), breakable: long(cell), inset: (top: 1pt), text(if data.dense { 6.5pt } else { 7.5pt }, muted, lines(cell)),
    ))
  }
  let heading(band) = if band.heading == () { () } else {
    table.header(level: 2, table.cell(colspan: columns.len(), fill: wash, lines(band.heading)))
  }
  table(
    columns: columns.map(column => column.width * 1fr),
    align: columns.map(column => (left: left, right: right, center: center).at(column.align)),
    inset: (x, _) => {
      let after-figures = x > 0 and columns.at(x - 1).align == "right"
      if columns.at(x).align == "center" { return (x: 0pt, y: 3pt) }
      if data.dense { return (left: if after-figures { 6pt } else { 3pt }, right: 3pt, y: 3pt) }
      (left: if after-figures { 10pt } else { 4pt }, right: 4pt, y: 4.2pt)
    },
    stroke: (_, y) => (bottom: if y == 0 { 0.8pt + ink } else { 0.4pt + rule }),
    table.header(..columns.map(column => text(if column.align == "center" { 6pt } else { 7.3pt }, strong(column.title)))),
    ..data.bands.map(band => (heading(band), band.rows.map(row))).flatten(),
  )
}

#let caption(figure) = {
  // The box keeps a right-to-left title from reordering what follows it.
  if figure.title != "" { strong(wrapped(figure.title, 36)) + "\u{200e}" + h(0.6em) }
  text(muted, figure.caption)
}

#let picture(figure) = image(bytes(figure.svg), format: "svg", width: 100%, alt: figure.title + " " + figure.caption)

#let sketch(figure) = block(
  stroke: (top: 0.4pt + rule), inset: (top: 6pt), {
    set text(8pt)
    grid(columns: (1fr, auto), column-gutter: 6pt, caption(figure), badge(figure.badge))
    block(above: 6pt, below: 3pt, picture(figure))
    text(7.5pt, lines(figure.beneath, room: 44))
    v(4pt)
  },
)

#let set-block(data, leads: false) = {
  if data.kind == "table" { data-table(data) }
  else if data.kind == "figure" {
    block(breakable: false, below: 16pt, { caption(data); block(above: 8pt, picture(data)) })
  }
  else if data.kind == "gallery" {
    grid(columns: (1fr, 1fr), column-gutter: 18pt, row-gutter: 4pt, ..data.figures.map(figure => {
      grid.cell(breakable: figure.beneath.any(line => line.text.len() > 1500), sketch(figure))
    }))
  }
  else if data.kind == "bullets" { text(8pt, list(spacing: 0.65em, ..data.items.map(item => wrapped(item, 90)))) }
  else if data.kind == "subheading" { heading(level: 2, outlined: false, data.text) }
  else if data.kind == "warning" { block(sticky: leads, strong(data.text)) }
  else { block(sticky: leads, text(8pt, data.text)) }
}
