// The look of each kind of block. blocks.typ calls these functions.
// For speed, what every copy runs is defined at the top level: Typst hashes a function made during a call with all that
// it names. And each kind has its own `block(…)`: a layout is used again only at the same rank among those of that call.

#let shade = luma(92%)
#let indent = 11mm
#let hairline = 0.4pt + luma(55%)

#let text-fonts = {
  // The text font’s own middle dot, arrows, signs and circled numbers do not match the formulas beside them.
  // The math font’s root signs hang below the line.
  let signs = (name: "New Computer Modern Math", covers: regex("[·←-⋿--[√-∜]]"))
  let circled = (name: "Libertinus Serif", covers: regex("[√-∜①-⑳]"))
  // It comes first all the same, since Typst shapes a text once for each font that it tries.
  let letters = (name: "New Computer Modern", covers: regex("[^·←-⋿①-⑳]"))
  (letters, signs, circled, "New Computer Modern", "Libertinus Serif")
}
#let typography(body) = {
  set text(font: text-fonts)
  set text(size: 10pt, lang: "fr", overhang: false)
  // This font’s ligatures would turn -- into a dash, and !` into ¡.
  set text(ligatures: false)
  set text(top-edge: 0.75em, bottom-edge: -0.25em)
  set par(justify: true, leading: 0.25em, spacing: 0.45em)
  set smartquote(enabled: false)
  show math.equation: set text(font: ("New Computer Modern Math", "New Computer Modern"), weight: 400)
  body
}

// A PDF's fonts hold their glyphs in the order of first use. With those that vary between copies used first, a class has
// one set of fonts, made once. In a pattern off the page, they are neither seen nor read out as text.
#let usual-glyphs() = {
  let letters = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZÀÂÇÉÈÊËÎÏÔabcdefghijklmnopqrstuvwxyzàâçéèêëîïôöùûü ’,.:;?()/+-=°"
  let glyphs = [#letters #strong(letters) #"−·" $"0123456789," + - ( ) < > <= >= approx times abs(x) x_"0123456789"$]
  place(dx: -50mm, rect(width: 1pt, height: 1pt, fill: tiling(size: (1000mm, 10mm), typography(glyphs))))
}

// Scales down what is too large for the page. Measuring is slow, so it is skipped for what surely fits.
#let line-width = 170mm
#let shrunk(body, width, height) = {
  let size = measure(body)
  let ratio = calc.min(width / calc.max(size.width, 1pt), height / calc.max(size.height, 1pt))
  if ratio >= 1 { body } else { box(scale(ratio * 100%, reflow: true, box(width: size.width + 0.1pt, body))) }
}
#let fit(body, width: line-width, height: 225mm, needed: true) = {
  if needed { context shrunk(body, width, height) } else { body }
}
// For one line, inside a `context`.
#let narrowed(body, room) = {
  let width = measure(body).width
  if width <= room { body } else { scale(room / width * 100%, reflow: true, box(width: width + 0.1pt, body)) }
}

#let blank(width) = box(width: width, repeat(gap: 2pt)[.])
#let ragged(body) = { set par(justify: false); body }
#let score(points) = align(right, ragged(text(5pt + 0.4em, style: "italic", points)))
#let margin(points) = if points != none { place(top + right, dx: 16mm, dy: 0.75pt, box(width: 14mm, score(points))) }

// The fields are name, code, mark and heading. Reading them here, late, lets copies share the layout of everything else.
#let student() = json("student.json")

#let owner() = {
  let (name, code, ..) = student()
  if name == "" [Nom~: #blank(40mm)] else { box(name) }
  if code != "" [ · #text(weight: 700, code)]
}
#let footer-rule(title, page, pages) = block(width: 100%, stroke: (top: hairline), inset: (top: 1.5mm), breakable: false, {
  place(left, narrowed(title, 72mm))
  align(center, "Page " + str(page) + "/" + str(pages))
})
// Apart, the owner is laid out once a paper and the rest once a class. An `auto` title is the paper's heading.
#let footer-line(title) = {
  place(right, dy: 1.5mm, if student().name.len() > 22 { narrowed(owner(), 72mm) } else { owner() })
  footer-rule(if title == auto { student().heading } else { title }, here().page(), counter(page).final().first())
}
#let footer(title) = { set text(8pt); set par(justify: false); context footer-line(title) }

// A frame around `head`, with the student's name, code and mark under it.
#let framed(head) = {
  let (name, code, mark) = student()
  let identity = grid(
    columns: (1fr, auto, auto), align: bottom,
    [Nom~: #if name == "" { box(height: 6mm); blank(1fr) } else { box(strong(name)) }],
    if code != "" { pad(left: 6mm)[Code~: #strong(code)] },
    if mark != "" { pad(left: 9mm, mark) },
  )
  block(below: 3mm, breakable: false, ragged(grid(columns: 1fr, stroke: 0.7pt, inset: (x: 3mm, y: 2mm), head, identity)))
}

#let part(title, points, stays) = block(
  width: 100%, above: 4.5mm, below: 2mm, sticky: stays, breakable: false, fill: shade, inset: (x: 2mm, y: 1.2mm),
  grid(
    columns: (1fr, auto), column-gutter: 4mm, align: horizon,
    ragged(text(1.2em, strong(title))), if points != none { strong(points) },
  ),
)
#let subtitle(title, points, stays) = block(
  width: 100%, above: 3mm, below: 1.6mm, sticky: stays, breakable: false,
  { margin(points); ragged(strong(title)) },
)
#let paragraph(body, size, indented, stays) = block(
  width: 100%, above: if indented { auto } else { 0.57em }, inset: (left: if indented { indent } else { 0pt }),
  sticky: stays, text(size, par(body)),
)

#let bullets(indented, together, ..cells) = block(
  breakable: not together, inset: (left: if indented { indent } else { 2mm }),
  grid(columns: (1.7em, 1fr), row-gutter: 0.25em, ..cells),
)
#let options(columns, indented, together, ..cells) = block(
  breakable: not together, inset: (left: if indented { indent } else { 2mm }),
  ragged(grid(columns: (1.7em, 1fr) * columns, row-gutter: 0.25em, ..cells)),
)

// Display math is measured by its ink, so that tall fractions push their neighbours away.
#let formula(body, wide, width: line-width) = fit(
  box({ set text(top-edge: "bounds", bottom-edge: "bounds"); set par(leading: 2mm); set align(left); body }),
  width: width, needed: wide,
)
#let equations(..items) = block(width: 100%, above: 2.5mm, below: 2.5mm, align(center, {
  set par(justify: false, leading: 2.5mm)
  items.pos().join(h(9mm, weak: true) + sym.zws)
}))

#let legend(caption) = text(size: 0.9em, ragged(emph(caption)))
#let illustration(body, caption) = block(width: 100%, above: 2.5mm, below: 2.5mm, breakable: false, align(center, {
  block(body)
  if caption != none { block(above: 1.2mm, legend(caption)) }
}))

// A table whose cells have their places already.
#let table-rules(widths, heights, header) = {
  let (width, height) = (widths.sum(), heights.sum())
  let edges(sizes) = range(sizes.len() + 1).map(count => sizes.slice(0, count).sum(default: 0mm))
  if header { place(top + left, rect(width: width, height: heights.first(), fill: shade)) }
  place(top + left, curve(
    stroke: hairline,
    ..edges(widths).map(x => (curve.move((x, 0mm)), curve.line((x, height)))).flatten(),
    ..edges(heights).map(y => (curve.move((0mm, y)), curve.line((width, y)))).flatten(),
  ))
}
#let placed-table(widths, heights, header, caption, cells) = {
  let body = align(center, {
    if caption != none { block(below: 1mm, legend(caption)) }
    // With these edges, the bottom of a cell is its last baseline.
    set text(0.95em, bottom-edge: "baseline")
    set par(justify: false, leading: 0.5em)
    block(width: widths.sum(), height: heights.sum(), above: 0pt, table-rules(widths, heights, header) + cells)
  })
  let outer = (width: 100%, above: 2.2mm, below: 2.5mm, breakable: false)
  // Counted apart, the tables of data have the same rank in a sujet and in its corrigé.
  if header { block(..outer, body) } else { block(..outer, body) }
}

#let tall(cell) = pad(y: 1mm, cell)
#let data-table(letters, header, caption, wide, long, cells, widths: none) = {
  let letters = letters.clusters()
  let build(columns, header, cells) = table(
    columns: columns,
    align: letters.map(letter => (l: left, c: center, r: right, p: left).at(letter) + horizon),
    stroke: hairline,
    inset: (x: 0.55em, y: 0.22em),
    ..if header != () { (table.header(..header.map(cell => table.cell(fill: shade, strong(cell)))),) },
    ..cells,
  )
  let whole = block(width: 100%, above: 2.2mm, below: 2.5mm, breakable: long, align(center, {
    if caption != none { block(below: 1mm, sticky: true, text(1em / 0.95, legend(caption))) }
    build(if widths != none { widths } else { letters.map(letter => if letter == "p" { 1fr } else { auto }) }, header, cells)
  }))
  set par(justify: false)
  set text(0.95em)
  set table.cell(breakable: false)
  if not wide { whole } else {
    let narrowest(cells) = cells.enumerate().map(((rank, cell)) => {
      if letters.at(calc.rem(rank, letters.len())) == "p" { box(width: 8em) } else { cell }
    })
    context {
      let width = measure(build(letters.len(), narrowest(header), narrowest(cells))).width
      text(size: 1em * calc.min(1, (line-width - 1mm) / width), whole)
    }
  }
}

#let question(label, body, points, stays) = block(
  width: 100%, above: if points == none { 1em } else { 0.68em }, sticky: stays, breakable: false,
  { margin(points); grid(columns: (auto, 1fr), stack(block(width: indent), strong(label) + h(2mm)), body) },
)

#let reason(body, stays) = block(width: 100%, above: auto, inset: (left: indent), sticky: stays, par(body))
#let answer(body) = box(stroke: 0.7pt, inset: (x: 1.6mm, y: 1.2mm), { set par(leading: 0.25em); body })
#let step(body, wide) = formula(body, wide, width: line-width - indent)
#let spaced(one, other) = if one == none or other == none { one + other } else { one + h(7mm, weak: true) + sym.zws + other }
// The inner box breaks only if it must: one line if all fit, else the formula above the rest, else three lines.
#let worked(literal, numbers, result, points) = block(
  width: 100%, above: 2.2mm, below: 2.4mm, inset: (left: indent), breakable: false,
  {
    set par(justify: false, leading: 2.2mm)
    spaced(literal, if numbers == none or result == none { numbers + result } else { box(spaced(numbers, result)) })
    if points != none { place(bottom + right, dx: 16mm, dy: -1.2mm, box(width: 14mm, score(points))) }
  },
)

// The document réponse. Its places are stored in the key, so nothing here may move a frame or a mark.
#let sheet-line(x, y, room, size, side, fits, body) = {
  // With these edges and a wide leading, the bottom of a line is its baseline.
  set text(size: size, bottom-edge: "baseline")
  set par(leading: 9em, justify: false)
  let dx = if side == left { x } else if side == right { x + room - 210mm } else { x + room / 2 - 105mm }
  place(bottom + side, dx: dx, dy: y - 297mm, if fits { body } else { context narrowed(body, room) })
}
#let sheet-band(x, y, width, height) = place(dx: x, dy: y, rect(width: width, height: height, fill: shade))
#let sheet-frames(..frames) = place(top + left, curve(
  stroke: 0.2mm + black,
  ..frames.pos().map(((x, y, width, height)) => (
    curve.move((x, y)), curve.line((x + width, y)), curve.line((x + width, y + height)), curve.line((x, y + height)),
    curve.close(mode: "straight"),
  )).flatten(),
))
#let sheet-square(x, y, width, height, modules, path) = place(dx: x, dy: y, image(
  bytes("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0" + (" " + str(modules)) * 2 + "'><path d='" + path + "'/></svg>"),
  format: "svg", width: width, height: height,
))
// `boxes` is code as a string, which Typst reads only once for all the copies that share it.
#let sheet-marks = (sheet-line: sheet-line, sheet-band: sheet-band, sheet-frames: sheet-frames)
#let sheet-page(title, boxes, head) = page(
  paper: "a4", flipped: false, columns: 1, margin: 0pt, fill: auto,
  header: none, footer: none, background: none, foreground: none,
  { block(width: 100%, height: 100%, eval(boxes, scope: sheet-marks)); place(top + left, block(width: 100%, height: 100%, {
    head
    place(dx: 20mm, dy: 282mm, block(width: 170mm, footer(title)))
  })) },
)
#let to-front-page() = {
  set page(foreground: text(10pt, emph[Page laissée blanche]))
  pagebreak(weak: true, to: "odd")
}

#let tick(option) = box(box(width: 3.6mm, height: 3.6mm, stroke: 0.6pt, baseline: 0.6mm) + h(1.5mm) + option)
#let field(height, body: none) = rect(width: 100%, height: height, stroke: 0.6pt, inset: 2mm, align(center, body))
// `beside` shares the prompt's line, and `under` takes the whole width below it.
#let answer-row(label, prompt, beside: none, under: none, unit: none) = block(
  width: 100%, spacing: 0pt, inset: (y: 1.5mm), stroke: (bottom: hairline), breakable: false,
  {
    set par(justify: false)
    let unit = if unit != none { box(fit(unit, width: 17mm)) }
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

#let new-sheet(title) = { to-front-page(); framed(align(center, text(13pt, strong(title)))) }
