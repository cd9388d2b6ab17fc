#let accent = rgb("#9a3b12")

// Bakers give each ingredient as a share of the flour.
#let ingredients(flour, shares) = table(
  columns: (auto, auto, 1fr),
  align: (left, right, left + horizon),
  stroke: (_, y) => (bottom: 0.5pt + accent.lighten(if y == 0 { 0% } else { 75% })),
  table.header[*Ingredient*][*Grams*][*Share of the flour*],
  ..for (name, share) in shares {
    (name, str(calc.round(flour * share / 100%)), rect(width: share, height: 0.6em, radius: 2pt, fill: accent))
  },
)
