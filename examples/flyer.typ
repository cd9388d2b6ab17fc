// A flyer: gradients, shapes, columns and dotted leaders.
#let night = rgb("#1b1f4b")
#let dusk = rgb("#6a2c70")
#let gold = rgb("#ffd166")

#set document(title: "An evening under the stars")

#let star(size) = polygon(
  fill: gold,
  ..range(10).map(corner => {
    let reach = if calc.even(corner) { 0.5 } else { 0.2 }
    (size * (0.5 + reach * calc.sin(corner * 36deg)), size * (0.5 - reach * calc.cos(corner * 36deg)))
  }),
)

#let slot(time, what) = [#what #box(width: 1fr, repeat(gap: 2pt)[.]) *#time*]

#block(width: 100%, height: 150pt, inset: 16pt, radius: 8pt, fill: gradient.linear(night, dusk, angle: 60deg))[
  #set text(fill: white)
  #place(top + right, circle(radius: 18pt, fill: gradient.radial(white, gold, center: (35%, 35%), radius: 70%)))
  #place(top + left, dx: 10%, star(14pt))
  #place(top + center, dy: 12pt, rotate(20deg, star(20pt)))
  #align(bottom, title())
]

#columns(2, gutter: 18pt)[
  = What to expect
  Telescopes on the lawn, a guided tour of the autumn sky, and hot drinks. If it is cloudy, we move indoors.

  #colbreak()

  = What to bring
  - A warm coat
  - A torch with a red filter
  - Binoculars, if you have some
]

= Programme

#slot[19:00][Doors open] \
#slot[19:30][Finding your way in the sky] \
#slot[20:15][The Moon and Saturn]

#align(center, stack(
  dir: ltr,
  spacing: 10pt,
  ..([Free entry], [All ages], [Step-free]).map(rect.with(radius: 50%, inset: (x: 12pt, y: 7pt), stroke: 1pt + dusk)),
))
