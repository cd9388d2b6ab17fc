// A short paper: numbered sections and equations, a theorem, a plot that the document draws, and a computed table.
#let ink = rgb("#8c2d19")

#set document(title: [How fast Heron’s method finds a square root])
#set par(justify: true)
#set heading(numbering: "1.")
#set math.equation(numbering: "(1)")

#let theorems = counter("theorem")
#let theorem(body) = block(width: 100%, inset: 10pt, fill: ink.lighten(93%), stroke: (left: 2pt + ink))[
  #theorems.step()
  *Theorem #context theorems.display().* #body
]
#let proof(body) = [_Proof._ #body #h(1fr) $square$]

#let heron(square, guess, steps) = {
  let guesses = (guess,)
  for _ in range(steps) { guesses.push((guesses.last() + square / guesses.last()) / 2) }
  guesses
}
#let guesses = heron(2, 4.0, 5)
#let digits(guess) = -calc.log(calc.abs(guess - calc.sqrt(2)))

#align(center, title())

#pad(x: 2.5em, text(0.92em)[
  *Abstract.* Averaging a guess with its quotient doubles the number of correct digits at each step. We prove this in
  three lines, and watch it happen for $sqrt(2)$.
])

= The method

To find $sqrt(a)$, start from any $x_0 > 0$ and repeat#footnote[This is Newton’s method for $f(x) = x^2 - a$.]

$ x_(n+1) = 1/2 (x_n + a / x_n). $ <step>

= Convergence

#theorem[The error $e_n = x_n - sqrt(a)$ satisfies $e_(n+1) = e_n^2 \/ (2 x_n)$.]

#proof[
  Subtract $sqrt(a)$ from both sides of @step and put the right side over $2 x_n$. The numerator is then
  $x_n^2 - 2 x_n sqrt(a) + a$, which is the square of $e_n$.
]

= An experiment

@values lists the guesses for $a = 2$ from a poor start, and @plot shows the digits doubling.

#figure(
  table(
    columns: 3,
    stroke: none,
    table.header[Step][Guess][Correct digits],
    table.hline(),
    ..guesses.enumerate().map(((step, guess)) => (
      [#step], [#calc.round(guess, digits: 9)], [#calc.max(0, calc.floor(digits(guess)))],
    )).flatten(),
  ),
  caption: [The first guesses.],
) <values>

#let points = guesses.enumerate().map(((step, guess)) => (30pt + step * 52pt, 108pt - digits(guess) * 11pt))

#figure(
  block(width: 310pt, height: 140pt, {
    place(curve(stroke: 0.6pt, curve.move((15pt, 0pt)), curve.line((15pt, 120pt)), curve.line((310pt, 120pt))))
    place(curve(stroke: 1.5pt + ink, curve.move(points.first()), ..points.slice(1).map(curve.line)))
    for (step, (x, y)) in points.enumerate() {
      place(dx: x - 3pt, dy: y - 3pt, circle(radius: 3pt, fill: ink))
      place(dx: x - 3pt, dy: 126pt, [#step])
    }
  }),
  alt: "A curve that rises ever more steeply from step 0 to step 5",
  caption: [Correct digits at each step.],
) <plot>
