// The geometry and furniture of a page, from its styles.
import {
  Alignment,
  type Auto,
  absoluteLength,
  alignElement,
  auto,
  type Content,
  Counter,
  counterDisplayElement,
  fontSize,
  Length,
  mapSides,
  NumberingPattern,
  type PageMargins,
  pageElement,
  pt,
  type Relative,
  type Sides,
  type StyleChain,
  styled,
  textDirection,
  zeroLength
} from 'mdast-typst-eval/internal'

const {fields} = pageElement
const A4_WIDTH = absoluteLength(210, 'mm')
const endless = pt(Number.POSITIVE_INFINITY)
/** 2.5 cm on A4. */
const MARGIN_SHARE = 2.5 / 21

function absolute(length: Length, styles: StyleChain): Length {
  return length.plus(new Length(length.em * fontSize(styles), -length.em))
}

/** The width and height that the styles ask for. An automatic side is infinite. */
export function pageSize(styles: StyleChain): readonly [width: Length, height: Length] {
  const resolve = (side: Length | Auto): Length => (side === auto ? endless : absolute(side, styles))
  const [width, height] = [resolve(styles.get(fields.width)), resolve(styles.get(fields.height))]
  return styles.get(fields.flipped) ? [height, width] : [width, height]
}

/** The margins of the page with a number. Pages count from 1. */
export function pageMargins(styles: StyleChain, number: number): Sides<number> {
  const [width, height] = pageSize(styles)
  const shorter = width.pt < height.pt ? width : height
  const fallback = (Number.isFinite(shorter.pt) ? shorter : A4_WIDTH).times(MARGIN_SHARE)
  return resolveEdges(styles.get(fields.margin), styles, number, fallback)
}

export function pageBleed(styles: StyleChain, number: number): Sides<number> {
  return resolveEdges(styles.get(fields.bleed), styles, number, zeroLength)
}

/**
 * The points that come to the same length again, or to the next smaller one. Documents find out whether something is
 * at the top of its page by comparing its position with the margin, so the last digit counts.
 */
function inPoints(length: Length): number {
  const near = [1 + Number.EPSILON, 1, 1 - Number.EPSILON / 2].map((factor) => length.pt * factor)
  return (
    [length.pt, ...near].find((points) => pt(points).equals(length)) ??
    near.find((points) => pt(points).units < length.units) ??
    length.pt
  )
}

function resolveEdges(
  edges: PageMargins<Relative | Auto>,
  styles: StyleChain,
  number: number,
  fallback: Length
): Sides<number> {
  const [width, height] = pageSize(styles)
  const sides = mapSides(edges.sides, (edge, side) => {
    if (edge === undefined || edge === auto) return inPoints(fallback)
    const whole = side === 'left' || side === 'right' ? width : height
    return inPoints(
      absolute(edge.length, styles).plus(Number.isFinite(whole.pt) ? whole.times(edge.ratio) : zeroLength)
    )
  })
  const binding = styles.get(fields.binding)
  const boundLeft = binding === auto ? textDirection(styles).isPositive : binding.x === 'left'
  const swaps = edges.twoSided && boundLeft === (number % 2 === 0)
  return swaps ? {...sides, left: sides.right, right: sides.left} : sides
}

/** What stands in the top or the bottom margin. By default that is the page number, in one of them. */
export function marginal(styles: StyleChain, edge: 'top' | 'bottom'): Content | null {
  const given = styles.get(edge === 'top' ? fields.header : fields.footer)
  if (given !== auto) return given
  const numbering = styles.get(fields.numbering)
  const {x, y = 'bottom'} = styles.get(fields.numberAlign)
  if (!numbering || y !== edge) return null
  const both = !(numbering instanceof NumberingPattern) || numbering.pieces.length >= 2
  const number = counterDisplayElement.create({counter: Counter.page, numbering, both})
  return x ? styled(number, [alignElement.set('alignment', new Alignment(x))]) : number
}
