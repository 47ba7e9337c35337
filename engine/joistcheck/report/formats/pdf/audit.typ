// The pages of the audit report.

#import "blocks.typ": *

#let (cover, sections, footer, paper) = json(bytes(sys.inputs.document))
#let clipped(words, most) = {
  let letters = words.clusters()
  if letters.len() > most { letters.slice(0, most).join() + "…" } else { words }
}

#set document(title: "Joist audit report: " + cover.project, date: none)
#set text(9pt, ink, font: theme.fonts, lang: "en", number-width: "tabular", ligatures: false)
#set par(leading: 0.6em, spacing: 1em)
#set page(
  paper: if paper == "a4" { "a4" } else { "us-letter" },
  margin: (x: 48pt, top: 56pt, bottom: 52pt),
  header: context if counter(page).get().first() > 1 {
    set text(7.5pt, muted)
    let verdict = text(strong-of(cover.status), strong((cover.verdict + " " + cover.limits).trim()))
    grid(columns: (1fr, auto), clipped(cover.project, 56), [Verdict: #verdict])
  },
  footer: context {
    set text(7.5pt, muted)
    [#footer #h(1fr) Page #counter(page).display() of #counter(page).final().first()]
  },
)
#show heading.where(level: 1): set text(13pt)
#show heading.where(level: 1): set block(above: 18pt, below: 8pt)
#show heading.where(level: 2): set text(10pt)
#show heading.where(level: 2): set block(above: 16pt, below: 6pt)

#let summary = {
  text(7.5pt, muted, tracking: 0.08em, strong[JOIST AUDIT REPORT])
  block(above: 8pt, below: 11pt, {
    let length = cover.project.clusters().len()
    let size = if length > 160 { 10 } else if length > 50 { 13 } else { 18 }
    text(size * 1pt, strong(wrapped(clipped(cover.project, 600), int(640 / size))))
  })
  block(
    width: 100%,
    fill: tint-of(cover.status),
    stroke: (left: 4pt + strong-of(cover.status)),
    inset: (x: 14pt, y: 10pt),
    below: 10pt,
    {
      grid(
        columns: (auto, 1fr),
        column-gutter: 14pt,
        align: horizon,
        text(18pt, strong-of(cover.status), strong(upper(cover.verdict))),
        {
          if cover.limits != "" { text(10pt, strong-of(cover.status), strong(cover.limits + " ")) }
          text(9.5pt, cover.explanation)
        },
      )
      for caution in cover.cautions { block(above: 7pt, strong(wrapped(caution, 80))) }
    },
  )
  {
    set text(8pt)
    set par(spacing: 0.6em)
    grid(
      columns: (70pt, 1fr),
      row-gutter: 5.5pt,
      ..cover.facts.map(((label, value)) => (text(muted, label), lines(value, room: 80))).flatten(),
    )
    show heading: set block(above: 11pt, below: 3pt)
    set block(above: 8pt)
    cover.blocks.map(set-block).join()
    if sys.inputs.note != "" { par(text(muted, sys.inputs.note)) }
  }
}

#let signing = {
  set text(7.5pt)
  let blank(label) = block(above: 19pt, width: 100%, stroke: (top: 0.5pt + ink), inset: (top: 2.5pt), text(7pt, muted, label))
  block(below: 8pt, text(muted, cover.statement))
  grid(
    columns: (144pt, 1fr, 1fr),
    column-gutter: 18pt,
    rect(width: 100%, height: 130pt, stroke: 0.5pt + ink, inset: 5pt, text(7pt, muted)[#"Engineer's seal"]),
    ..cover.signatories.pairs().map(((role, blanks)) => { text(8.5pt, strong(role)); blanks.map(blank).join() }),
  )
}

// Page one is one page: a summary that is too long for it is set smaller.
#block(height: 100%, layout(room => block(width: room.width, height: room.height, {
  let height = room.height - measure(block(width: room.width, signing)).height - 12pt
  let at(factor) = block(width: room.width / factor, breakable: false, summary)
  let factor = 1.0
  while factor > 0.2 and measure(at(factor)).height * factor > height { factor *= 0.95 }
  place(top + left, scale(factor * 100%, origin: top + left, reflow: true, at(factor)))
  place(bottom + left, block(width: room.width, signing))
})))
#pagebreak(weak: true)

#block(below: 0pt, text(8pt, muted, strong[Contents] + h(8pt) + sections.map(section => context {
  let page = counter(page).at(label(section.id)).first()
  box(link(label(section.id), section.title + ", p. " + str(page)))
}).join([ #h(3pt) · #h(3pt) ])))

#for section in sections {
  // Drawings of one building are all turned the same way.
  let wide = section.blocks.any(block => block.at("landscape", default: false))
  set page(flipped: true) if wide
  [#heading(section.title)#label(section.id)]
  for (index, block) in section.blocks.enumerate() {
    set-block(block, leads: index + 1 < section.blocks.len())
  }
}
