#set document(title: [Typst, as a web page])
#set math.equation(numbering: "(1)")
#let blue = rgb("#1a5fb4")

#title()

Edit the text, and the page follows. It is *semantic HTML*, made in your browser by a remark plugin.

= Math and code

#let fib(n) = if n < 2 { n } else { fib(n - 1) + fib(n - 2) }

The bars come from a loop. By @binet, each is about #calc.round((1 + calc.sqrt(5)) / 2, digits: 3) times as tall as the last.

$ F_n = (phi.alt^n - (1 - phi.alt)^n) / sqrt(5) $ <binet>

#grid(
  columns: (1fr,) * 9,
  gutter: 0.5em,
  align: center + bottom,
  ..range(2, 11).map(n => rect(
    width: 100%,
    height: fib(n) * 1.6pt,
    radius: 2pt,
    fill: blue.lighten(80% - n * 8%),
  )),
  ..range(2, 11).map(n => [#fib(n)]),
)

= Your own functions

#let tip(body) = block(
  width: 100%, inset: 0.8em, radius: 4pt,
  fill: blue.lighten(90%),
)[*Tip.* #body]

#tip:
[Open _Pages_ to see this laid out for print.]
