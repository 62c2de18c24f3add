// The look of each kind of block. blocks.typ calls these functions.

#let shade = luma(92%)
#let hairline = 0.4pt + luma(55%)

#let typography(body) = {
  set text(font: ("New Computer Modern", "Libertinus Serif"), size: 10pt, lang: "fr", overhang: false)
  set text(top-edge: 0.75em, bottom-edge: -0.25em)
  set par(justify: true, leading: 0.25em, spacing: 1.6mm)
  set smartquote(enabled: false)
  show math.equation: set text(font: ("New Computer Modern Math", "New Computer Modern"), weight: 400)
  // The text font’s middle dot is too wide for units such as N·m.
  show "·": set text(font: "New Computer Modern Math")
  body
}

// Content that is too large is scaled down, and never runs off the page.
#let shrunk(body, size, width, height: 225mm) = {
  let ratio = calc.min(width / calc.max(size.width, 1pt), height / calc.max(size.height, 1pt))
  if ratio >= 1 { body } else { box(scale(ratio * 100%, reflow: true, box(width: size.width + 0.1pt, body))) }
}
#let line-width = 170mm
#let fit(body, width: line-width, height: 225mm) = context shrunk(body, measure(body), width, height: height)

#let blank(width) = box(width: width, repeat(gap: 2pt)[.])
#let ragged(body) = { set par(justify: false); body }
#let score(points) = align(right, ragged(text(9pt, emph(points))))
#let margin(points) = if points != none { place(top + right, dx: 19mm, dy: 0.75pt, box(width: 17mm, score(points))) }

#let footer(title, owner) = {
  set text(8pt)
  set par(justify: false)
  block(stroke: (top: hairline), inset: (top: 1.5mm), grid(
    columns: (1fr, auto, 1fr),
    align: (left, center, right),
    fit(title, width: 72mm),
    context "Page " + str(here().page()) + "/" + str(counter(page).final().first()),
    fit(owner, width: 72mm),
  ))
}

#let framed(head, foot) = block(below: 4mm, breakable: false, ragged(grid(
  columns: 1fr, stroke: 0.7pt, inset: 3mm, head, foot,
)))
#let identity(name, code, mark) = grid(
  columns: (1fr, auto, auto), align: bottom,
  [Nom~: #if name == none { h(0pt); box(height: 6mm); blank(1fr) } else { box(strong(name)) }],
  if code != none { pad(left: 6mm)[Code~: #strong(code)] },
  if mark != none { pad(left: 9mm, mark) },
)

#let part(title, points, stays) = block(
  width: 100%, above: 5.5mm, below: 2.5mm, sticky: stays, breakable: false, fill: shade, inset: (x: 2mm, y: 1.5mm),
  grid(
    columns: (1fr, auto), column-gutter: 4mm, align: horizon,
    ragged(text(12pt, strong(title))), if points != none { strong(points) },
  ),
)
#let subtitle(title, points, stays) = block(
  width: 100%, above: 3.5mm, below: 1.6mm, sticky: stays, breakable: false,
  { margin(points); ragged(strong(title)) },
)
#let paragraph(body, size, stays) = block(width: 100%, sticky: stays, text(size, par(body)))

#let bullets(..cells) = block(inset: (left: 2mm), grid(columns: (6mm, 1fr), row-gutter: 0.8mm, ..cells))

// Display math is measured by its ink, so that tall fractions push their neighbours away.
#let formula(body) = box(text(top-edge: "bounds", bottom-edge: "bounds", { set par(leading: 2mm); body }))
#let equations(..items) = block(width: 100%, above: 2.5mm, below: 2.5mm, align(center, {
  set par(justify: false, leading: 2.5mm)
  items.pos().map(item => fit(formula(item))).join(h(9mm, weak: true) + sym.zws)
}))

#let legend(caption) = text(9pt, ragged(emph(caption)))
#let illustration(body, caption) = block(width: 100%, above: 3mm, below: 3mm, breakable: false, align(center, {
  block(fit(body))
  if caption != none { block(above: 2mm, legend(caption)) }
}))

#let data-table(letters, header, caption, cells) = {
  let letters = letters.clusters()
  let wraps = "p" in letters
  let build(columns, header, cells) = table(
    columns: columns,
    align: letters.map(letter => (l: left, c: center, r: right, p: left).at(letter) + horizon),
    stroke: hairline,
    inset: (x: 0.55em, y: 0.22em),
    ..if header != () { (table.header(..header.map(cell => table.cell(fill: shade, strong(cell)))),) },
    ..cells,
  )
  let rigid(cells) = if wraps {
    cells.enumerate().map(((rank, cell)) => if letters.at(calc.rem(rank, letters.len())) == "p" { h(8em) } else { cell })
  } else { cells }
  set par(justify: false)
  set text(9.5pt)
  context {
    let size = measure(build(letters.len(), rigid(header), rigid(cells)))
    set text(size: 1em * calc.min(1, (line-width - 1mm) / size.width))
    block(width: 100%, above: 2.5mm, below: 3mm, breakable: size.height > 60mm or wraps and cells.len() > 24, align(center, {
      if caption != none { block(below: 1.5mm, sticky: true, legend(caption)) }
      build(letters.map(letter => if letter == "p" { 1fr } else { auto }), header, cells)
    }))
  }
}

#let question(label, body, points, stays) = block(
  width: 100%, above: 3.2mm, sticky: stays, breakable: false,
  { margin(points); grid(columns: (auto, 1fr), block(width: 11mm, spacing: 0pt) + block(spacing: 0pt, strong(label) + h(2mm)), body) },
)

#let answer(body) = box(stroke: 0.7pt, inset: (x: 1.6mm, y: 1.2mm), body)
#let indent = 11mm
#let reason(body, stays) = block(width: 100%, inset: (left: indent), sticky: stays, par(body))
// On one line if all fit; else the formula, then the numbers with the result if those fit; else a line each.
#let worked(literal, numbers, result, boxed, points, wordy) = context {
  let (room, gap) = (line-width - indent, 7mm)
  let sized(body) = if body == none { () } else { ((body: body, size: measure(body)),) }
  let literal = sized(if literal != none { formula(literal) })
  let numbers = sized(if numbers != none { formula([AN~: #numbers]) })
  let frame(body) = if boxed { answer(body) } else { box(body) }
  let result = if result == none { () } else {
    let natural = sized(frame(result))
    if wordy and natural.first().size.width > room { sized(frame(box(width: room - 4mm, result))) } else { natural }
  }
  let fits(items) = items.map(item => item.size.width + gap).sum(default: 0pt) <= room + gap
  let lines = if fits(literal + numbers + result) { (literal + numbers + result,) } else if fits(numbers + result) {
    (literal, numbers + result)
  } else { (literal, numbers, result) }
  block(width: 100%, above: 2.2mm, below: 2.4mm, inset: (left: indent), breakable: false, {
    set par(justify: false)
    let (..earlier, last) = lines.map(items => items.map(item => shrunk(item.body, item.size, room)).join(h(gap)))
    for line in earlier.filter(line => line != none) { block(spacing: 2.2mm, line) }
    block(spacing: 2.2mm, if points != none { box(width: 0pt, box(width: room + 19mm, score(points))) + sym.wj } + last)
  })
}

#let tick(option) = box(box(width: 3.6mm, height: 3.6mm, stroke: 0.6pt, baseline: 0.6mm) + h(1.5mm) + option)
#let field(height, body: none) = rect(width: 100%, height: height, stroke: 0.6pt, inset: 2mm, align(center, body))
// `beside` shares the prompt's line, and `under` takes the whole width below it.
#let answer-row(label, prompt, beside: none, under: none, unit: none) = block(
  width: 100%, spacing: 0pt, inset: (y: 1.5mm), stroke: (bottom: hairline), breakable: false,
  {
    set par(justify: false)
    let unit = if unit != none { fit(unit, width: 17mm) }
    let row(..cells) = grid(column-gutter: 2mm, align: horizon, ..cells)
    if under == none {
      row(columns: (11mm, 1fr, 56mm, 17mm), strong(label), prompt, ..if unit == none and beside.func() != rect {
        (grid.cell(colspan: 2, beside),)
      } else { (beside, unit) })
    } else {
      row(columns: (11mm, 1fr, auto), strong(label), prompt, unit)
      block(above: 1.5mm, under)
    }
  },
)

// The cartouche says what a sheet's head looks like, since it knows the student.
#let new-sheet(title) = { pagebreak(weak: true, to: "odd"); [#metadata(title) <new-sheet>] }
