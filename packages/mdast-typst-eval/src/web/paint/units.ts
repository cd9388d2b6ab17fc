// Numbers and lengths as CSS and SVG write them.
import type {PathSegment} from '../../library/visualize/geometry.js'
import type {Length, Relative} from '../../values/length.js'

/** Browsers clamp near here anyway, and neither CSS nor SVG can write infinity. */
const LARGEST = 1e7

/** A finite number with three decimals at most. */
export function rounded(value: number): number {
  return Math.round(Math.max(-LARGEST, Math.min(LARGEST, value)) * 1000) / 1000 || 0
}

function sum(percent: number, {pt, em}: Length): string {
  const terms = [`${rounded(percent)}%`, `${rounded(pt)}pt`, `${rounded(em)}em`].filter((it) => !/^0[^.]/.test(it))
  return terms.length > 1 ? `calc(${terms.join(' + ').replaceAll('+ -', '- ')})` : (terms[0] ?? '0')
}

export function cssLength(length: Length): string {
  return sum(0, length)
}

export function cssRelative({ratio, length}: Relative): string {
  return sum(ratio * 100, length)
}

/** The value of a path's `d` attribute. */
export function pathData(path: readonly PathSegment[]): string {
  return path.map(([command, ...numbers]) => command + numbers.map(rounded).join(' ')).join('')
}
