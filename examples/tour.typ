#import "@preview/wrap-indent:0.1.0": allow-wrapping, wrap-in
#show terms.item: allow-wrapping

#set document(title: [A tour of remark-typst], description: [Typst's markup, code and math as a web page.])
#set heading(numbering: "1.1")
#set math.equation(numbering: "(1)")

#let accent = rgb("#1a5fb4")
#let note(title: [Note], body) = block(
  width: 100%,
  inset: (x: 1em, y: 0.7em),
  fill: accent.lighten(92%),
  stroke: (left: 3pt + accent),
)[*#title.* #body]

#title()

This page was made from `examples/tour.typ`. It is ordinary Typst: _markup_ for the text, *code* for what repeats, and
rules for how it looks.#footnote[A web page has no page foot, so footnotes gather at the end.]

#outline(depth: 1)

= Markup

Lists nest by indentation, and an explicit number restarts the count.

+ Write the document.
  - Mark up text with `*` and `_`.
  - Call functions with `#`.
+ Convert it.
10. Publish it.

/ Paragraph: A run of text between blank lines. Only these become `<p>`.
/ Raw text: Code, shown as it is and coloured by its language.

```rust
fn main() {
    let words = ["typeset", "for", "the", "web"];
    println!("{}", words.join(" "));
}
```

= Code

#let planets = (Mercury: 0.39, Venus: 0.72, Earth: 1.0, Mars: 1.52, Jupiter: 5.2)
#let period(distance) = calc.round(calc.pow(distance, 1.5), digits: 2)

The rows of @orbits come from a loop over #planets.len() planets, and their periods from @kepler.

#figure(
  table(
    columns: 4,
    align: (left, right, right, left + horizon),
    stroke: none,
    table.header[Planet][Distance (AU)][Period (years)][To scale],
    table.hline(),
    ..for (name, distance) in planets {
      (name, str(distance), str(period(distance)), rect(width: distance * 1.2em, height: 0.6em, fill: accent))
    },
  ),
  caption: [Orbits of the inner five planets.],
) <orbits>

= Math

Equations are MathML, so they reflow, scale and can be read aloud. A planet at distance $a$ has the period

$ T = 2 pi sqrt(a^3 / (G M)) $ <kepler>

and a rotation of the plane by $theta$ is

$ R(theta) = mat(cos theta, -sin theta; sin theta, cos theta), quad det R(theta) = 1. $

= Rules

#show regex("[0-9]+ ?km"): it => text(fill: accent, weight: "bold", it)

A show rule rewrites whatever it selects. This one finds distances, such as the 384400 km to the Moon.

== Announcements

A colon hands the next block to a function, and keeps the brackets off the first line.

#note(title: [Tip]):
[
  A label may follow the colon, and announcements chain.
]

== Wrapping by indentation

/ #wrap-in(note):
  With wrap-indent, which is built in, indenting is enough.

= Drawing

Grids, shapes and gradients become CSS and SVG.

#grid(
  columns: (1fr, 1fr, 1fr),
  gutter: 1em,
  align: center + horizon,
  circle(radius: 2em, fill: gradient.radial(white, accent)),
  rotate(-8deg, rect(radius: 6pt, inset: 0.8em, stroke: 1.5pt + accent)[Tilted]),
  polygon.regular(vertices: 6, size: 4em, fill: accent.lighten(60%), stroke: accent),
)
