#set document(title: [Country loaf])
#metadata((hours: 18)) <frontmatter>
#import "../_includes/recipe.typ": ingredients

#ingredients(500 * sys.inputs.book.loaves, (Flour: 100%, Water: 72%, Starter: 20%, Salt: 2%))

= Method

+ Mix, and fold four times in two hours.
+ Shape, and leave in the cold overnight.
+ Bake at 240 °C for 45 minutes.

The starter is half water, so the dough's hydration is $(72 + 10) / (100 + 10) approx 75%$.
