---
title: Focaccia
hours: 5
---
#import "../_includes/recipe.typ": ingredients

#ingredients(400 * sys.inputs.book.loaves, (Flour: 100%, Water: 80%, Oil: 6%, Salt: 2%, Yeast: 1%))

= Method

+ Stir, and let it rise for #(sys.inputs.hours - 1) hours.
+ Press it into an oiled tin, and dimple it.
+ Bake at 220 °C for 25 minutes.
