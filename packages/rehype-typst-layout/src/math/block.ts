// A block equation: its lines spread over regions, and its number.
import {
  alignmentShare,
  blockElement,
  type Equation,
  equationNumber,
  fontSize,
  numberAlignment,
  pt,
  textDirection
} from 'mdast-typst-eval/internal'
import {MathNode, rowItems} from 'mdast-typst-eval/internal-math'
import {sharesOf} from '../frame/alignment.js'
import {Frame} from '../frame/frame.js'
import type {Job} from '../frame/layouter.js'
import {fits, type Regions, region} from '../frame/regions.js'
import {Formula} from './formula.js'
import type {Fragment, Part} from './fragment.js'

/** In em: the least room between an equation and its number. */
const NUMBER_GUTTER = 0.5

/** What one region holds of an equation, and its lines, whose baselines count from the top. */
interface Portion {
  readonly frame: Frame
  readonly lines: readonly Part[]
}

function wholePortion(formula: Formula): Portion {
  const {root} = formula
  const fragment = formula.typesetter.layout(root)
  const frame = formula.frame(fragment, rowItems(root))
  const lines = root.form.kind === 'lines' ? fragment.parts : [{x: 0, y: 0, fragment}]
  return {frame, lines: lines.map((line) => ({...line, y: line.y + fragment.ascent}))}
}

/** One line alone. Gaps stand in for the table that would have aligned it with the others. */
function lineFrame(line: Fragment, formula: Formula): Frame {
  let end = 0
  const nodes = line.parts.flatMap(({x, fragment: column}) => {
    const gap = new MathNode({kind: 'gap', amount: pt(x - end), weak: false}, formula.styles)
    end = x + column.width
    return [gap, ...column.parts.flatMap(({fragment}) => fragment.node ?? [])]
  })
  return formula.frame(line, nodes)
}

/** The lines that go in each region. The first may get none. */
function distribute(lines: readonly Part[], given: Regions): Part[][] {
  const regions = given.copy()
  const groups: Part[][] = [[]]
  let top = lines[0].y - lines[0].fragment.ascent
  for (const line of lines) {
    const {ascent, descent} = line.fragment
    while (!fits(regions.height, line.y + descent - top)) {
      if (!regions.mayProgress && !(regions.mayBreak && groups[groups.length - 1].length > 0)) break
      groups.push([])
      regions.next()
      top = line.y - ascent
    }
    groups[groups.length - 1].push({...line, y: line.y - top})
  }
  return groups
}

function portions(formula: Formula, regions: Regions): Portion[] {
  const {root, styles} = formula
  const fragment = formula.typesetter.layout(root)
  if (!styles.get(blockElement.fields.breakable) || fits(regions.height, fragment.height))
    return [wholePortion(formula)]
  const isSplittable = root.form.kind === 'lines' && fragment.parts.length > 0
  const groups = distribute(isSplittable ? fragment.parts : [{x: 0, y: 0, fragment}], regions)
  const isWhole = groups.filter((lines) => lines.length > 0).length === 1
  return groups.map((lines) => {
    const last = lines.at(-1)
    if (last && isWhole) return wholePortion(formula)
    const frame = new Frame(fragment.width, last ? last.y + last.fragment.descent : 0)
    for (const line of lines) frame.pushFrame(0, line.y - line.fragment.ascent, lineFrame(line.fragment, formula))
    return {frame, lines}
  })
}

function addNumber(
  {frame, lines}: Portion,
  number: Frame,
  {content, styles}: Job<Equation['fields']>,
  available: number
): void {
  const alignment = numberAlignment(content, styles)
  const [numberShare, share] = [alignmentShare(alignment.x, textDirection(styles)), sharesOf(styles).x]
  const room = number.width + NUMBER_GUTTER * fontSize(styles)
  const width = Number.isFinite(available) ? available : frame.width + 2 * room
  const isSingle = lines.length < 2
  const line = isSingle || alignment.y === 'top' ? lines[0] : alignment.y === 'bottom' ? lines.at(-1) : undefined
  let y: number
  if (line) {
    const above = isSingle || alignment.y === 'top' ? Math.max(0, number.baseline - line.fragment.ascent) : 0
    const below = isSingle || alignment.y === 'bottom' ? Math.max(0, number.descent - line.fragment.descent) : 0
    frame.resize(width, frame.height + above + below, share)
    frame.translate(0, above)
    y = above + line.y - number.baseline
  } else {
    frame.resize(width, Math.max(frame.height, number.height), share, 0.5)
    y = (frame.height - number.height) / 2
  }
  // An equation on the side of its number makes room for it.
  if (share === numberShare) frame.translate(share === 0 ? room : -room, 0)
  frame.pushFrame(numberShare * (width - number.width), y, number.copy())
}

export function layoutBlockEquation(job: Job<Equation['fields']>, regions: Regions): Frame[] {
  const {content, styles, site, layouter} = job
  const all = portions(new Formula(job, regions.base), regions)
  for (const {frame, lines} of all) if (lines.length > 0) frame.baseline = lines[0].y
  const number = equationNumber(content, styles, layouter.engine)
  if (number) {
    const frame = layouter.frame(number, styles, site.child('number'), region(regions.width, regions.full))
    for (const portion of all)
      if (portion.lines.length > 0 || all.length === 1) addNumber(portion, frame, job, regions.width)
  }
  return all.map(({frame}) => frame)
}
