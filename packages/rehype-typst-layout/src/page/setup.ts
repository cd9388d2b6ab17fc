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
  type Length,
  mapSides,
  NumberingPattern,
  type PageMargins,
  pageElement,
  type Relative,
  type Sides,
  type Size,
  type StyleChain,
  styled,
  textDirection
} from 'mdast-typst-eval/internal'

const {fields} = pageElement
const A4_WIDTH = absoluteLength(210, 'mm').pt
/** 2.5 cm on A4. */
const MARGIN_SHARE = 2.5 / 21

/** The size that the styles ask for. An automatic side is infinite. */
export function pageSize(styles: StyleChain): Size {
  const resolve = (side: Length | Auto): number =>
    side === auto ? Number.POSITIVE_INFINITY : side.resolve(fontSize(styles))
  const [width, height] = [resolve(styles.get(fields.width)), resolve(styles.get(fields.height))]
  return styles.get(fields.flipped) ? {width: height, height: width} : {width, height}
}

/** The margins of the page with a number. Pages count from 1. */
export function pageMargins(styles: StyleChain, number: number): Sides<number> {
  const {width, height} = pageSize(styles)
  const shorter = Math.min(width, height)
  return resolveEdges(styles.get(fields.margin), styles, number, MARGIN_SHARE * (Number.isFinite(shorter) ? shorter : A4_WIDTH))
}

export function pageBleed(styles: StyleChain, number: number): Sides<number> {
  return resolveEdges(styles.get(fields.bleed), styles, number, 0)
}

function resolveEdges(edges: PageMargins<Relative | Auto>, styles: StyleChain, number: number, fallback: number): Sides<number> {
  const {width, height} = pageSize(styles)
  const sides = mapSides(edges.sides, (edge, side) =>
    edge === undefined || edge === auto
      ? fallback
      : edge.resolve(fontSize(styles), side === 'left' || side === 'right' ? width : height)
  )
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
