#import "../typst/parts.typ": accent, aside, gravity
#set document(
  title: [The pendulum],
  description: [Timing a swing where gravity is #gravity m/s².],
  date: datetime(year: 2025, month: 3, day: 14),
)
#set math.equation(numbering: "(1)")

= The period

A weight on a string of length $l$, as in @swing, swings back and forth in the time

$ T = 2 pi sqrt(l / g). $ <period>

#figure(image("pendulum.svg", width: 14em, alt: "A weight swings on a string."), caption: [A small swing.]) <swing>

= Some lengths

#let period(length) = calc.round(2 * calc.pi * calc.sqrt(length / gravity), digits: 2)

#figure(
  table(
    columns: 3,
    align: (right, right, left + horizon),
    stroke: none,
    table.header[Length (m)][Period (s)][To scale],
    table.hline(),
    ..for length in (0.25, 1, 4) {
      ([#length], [#period(length)], rect(width: period(length) * 2em, height: 0.6em, fill: accent))
    },
  ),
  caption: [Periods by @period.],
)

#aside[Four times the length takes only twice the time.]
