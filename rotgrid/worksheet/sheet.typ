// The look of a worksheet. `document.py` appends calls to these functions.

#set text(font: "New Computer Modern", size: 11pt)
#set par(leading: 0.62em, spacing: 0.9em)
#show math.frac: it => math.display(text(0.85em, it))
#show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")

#let rule(width) = box(width: width, line(length: 100%, stroke: 0.4pt))

#let opening(title, version, is-key) = {
  grid(
    columns: (1fr, auto),
    gutter: 1em,
    align: horizon,
    text(16pt, weight: "bold", title + if is-key [: answer key]),
    if version != none { box(stroke: 0.6pt, inset: 5pt, radius: 2pt)[Version #version] },
  )
  // The key keeps this line's room, so that it can be laid over the sheet.
  let blanks = [Name #rule(1fr) #h(1.5em) Date #rule(38mm)]
  block(above: 7mm, below: 7mm, width: 100%, if is-key { hide(blanks) } else { blanks })
}

#let footer(version) = context align(center, text(9pt, {
  if version != none [Version #version, page ] else [Page ]
  counter(page).display()
}))

// A problem and its figure stay on one page, and so do its questions if they fit.
#let problem(index, above, number, title, words, figure, questions) = layout(area => {
  let whole = block(breakable: false, width: area.width, {
    above
    block(below: 0.8em, text(12pt, weight: "bold")[Problem #number] + if title != none {
      text(12pt, weight: "bold")[. #title]
    })
    if words != none { block(words) }
    align(center, figure)
  })
  let over = measure(whole).height - area.height
  assert(over <= 0pt, message: "too tall " + str(index) + " " + str(calc.ceil(over.mm())))
  let asked = block(width: area.width, whole + questions)
  block(breakable: measure(asked).height > area.height, asked)
})

#let question(letter, ask, lines, answer, ink) = grid(
  columns: (8mm, 1fr),
  [(#letter)],
  {
    block(sticky: true, ask)
    if answer != none { block(text(fill: ink, answer)) } else {
      for _ in range(lines) {
        block(spacing: 0pt, height: 8.5mm, width: 100%, stroke: (bottom: 0.3pt + luma(45%)))
      }
    }
  },
)

#let keep(body) = block(breakable: false, above: 1.4em, body)

#let results(rows, ink) = block(above: 1.4em, text(10pt, fill: ink, rows.map(box).join(h(2em))))
