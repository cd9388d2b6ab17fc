#set document(title: [A season of rain])
#let accent = rgb("#1d6b4f")
#let months = csv("rain.csv").map(((month, rain)) => (month: month, rain: int(rain)))
#let total = months.map(it => it.rain).sum()

#title()

#box(image("drop.svg", height: 1em, alt: "A drop")) The gauge caught *#total mm* in #months.len() months. The numbers are
in `rain.csv`; change one while the server runs.

= Months

#figure(
  grid(
    columns: (1fr,) * months.len(),
    gutter: 0.6em,
    align: center + bottom,
    ..months.map(it => rect(width: 100%, height: it.rain * 1.4pt, radius: (top: 4pt), fill: accent)),
    ..months.map(it => [#it.month \ #it.rain]),
  ),
  caption: [Rain in millimetres.],
)

= Mean

$ overline(r) = 1 / n sum_(i = 1)^n r_i = #calc.round(total / months.len(), digits: 1) "mm" $
