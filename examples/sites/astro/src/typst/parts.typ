#let accent = rgb("#1a5fb4")
#let gravity = 9.81

#let aside(body) = block(
  width: 100%,
  inset: (x: 1em, y: 0.8em),
  radius: 4pt,
  fill: accent.lighten(90%),
)[*Aside.* #body]
