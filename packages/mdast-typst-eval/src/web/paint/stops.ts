import type {Color} from '../../values/color.js'
import type {Gradient, GradientStop} from '../../values/gradient.js'

/** In 255ths: a blend in sRGB that is this near to the true one is good enough. */
const TOLERANCE = 2
const MOST_HALVINGS = 4

function isMean(color: Color, from: Color, to: Color): boolean {
  const [start, end] = [from.toRgba(), to.toRgba()]
  return color.toRgba().every((value, index) => Math.abs(value - (start[index] + end[index]) / 2) <= TOLERANCE)
}

const known = new WeakMap<Gradient, readonly GradientStop[]>()

/** Stops that look like the gradient when they are blended in sRGB, as CSS and SVG do. */
export function flatStops(gradient: Gradient): readonly GradientStop[] {
  const cached = gradient.space === 'rgb' ? gradient.stops : known.get(gradient)
  if (cached) return cached
  const stops = [gradient.stops[0]]
  const extend = (from: GradientStop, to: GradientStop, halvings: number): void => {
    const offset = (from.offset + to.offset) / 2
    const color = halvings < MOST_HALVINGS && to.offset - from.offset > 0.01 && gradient.sample(offset)
    if (color && !isMean(color, from.color, to.color)) {
      extend(from, {color, offset}, halvings + 1)
      extend({color, offset}, to, halvings + 1)
    } else stops.push(to)
  }
  for (let index = 1; index < gradient.stops.length; index++)
    extend(gradient.stops[index - 1], gradient.stops[index], 0)
  known.set(gradient, stops)
  return stops
}
