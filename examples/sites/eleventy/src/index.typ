#set document(title: [Bread by the numbers])
#import "_includes/recipe.typ": accent

#image("loaf.svg", width: 12em, alt: "A loaf of bread")

Every recipe here is worked out for #sys.inputs.book.loaves loaves. Change that in `_data/book.json`.

#grid(
  columns: (1fr, 1fr),
  gutter: 1em,
  ..sys.inputs.collections.recipes.map(recipe => block(width: 100%, inset: 1em, radius: 6pt, fill: accent.lighten(90%))[
    *#link(recipe.url, recipe.data.title)* \
    #recipe.data.hours hours from start to slice
  ]),
)
