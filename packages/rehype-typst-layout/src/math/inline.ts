// An equation in running text, in pieces between which the line may break.
import {type Equation, fontSize, parElement, resolveLength, type Size, textElement} from 'mdast-typst-eval/internal'
import {type MathNode, rowItems, splitAtBreaks} from 'mdast-typst-eval/internal-math'
import type {Frame} from '../frame/frame.js'
import type {InlinePiece, Job} from '../frame/layouter.js'
import {edgeHeight} from '../inline/setting.js'
import {Formula} from './formula.js'
import {joinFragments} from './rows.js'

/** The share of the leading that an equation may reach into before it pushes lines apart. */
const SLACK = 0.7

/** Lines may break between delimiters too. Their sizes are known by now, so they need no row of their own. */
function flatten(nodes: readonly MathNode[]): MathNode[] {
  return nodes.flatMap((node) => {
    const {form} = node
    if (form.kind !== 'fenced' || !form.balanced || node.class !== 'normal') return [node]
    const items = flatten(form.items)
    const [first, last] = [items[0], items[items.length - 1]]
    first.tagsBefore = [...node.tagsBefore, ...first.tagsBefore]
    last.tagsAfter = [...last.tagsAfter, ...node.tagsAfter]
    return items
  })
}

/** Make a frame as tall as the text around it, unless it reaches too far beyond that. */
function fitToLine(frame: Frame, {styles, typesetter}: Formula): Frame {
  const size = fontSize(styles)
  const slack = SLACK * resolveLength(styles.get(parElement.fields.leading), styles)
  const top = edgeHeight(styles.get(textElement.fields.topEdge), typesetter.font, size, () => frame.baseline / size)
  const bottom = -edgeHeight(
    styles.get(textElement.fields.bottomEdge),
    typesetter.font,
    size,
    () => -frame.descent / size
  )
  const ascent = Math.max(top, frame.baseline - slack)
  const descent = Math.max(bottom, frame.descent - slack)
  frame.translate(0, ascent - frame.baseline)
  frame.height = ascent + descent
  return frame
}

export function layoutInlineEquation(job: Job<Equation['fields']>, room: Size): InlinePiece[] {
  const formula = new Formula(job, room)
  const {typesetter} = formula
  const parts = splitAtBreaks(flatten(rowItems(formula.root)))
  return parts.flatMap((part, index) => {
    const pieces: InlinePiece[] = []
    let start = 0
    if (index > 0) {
      // The room at a break vanishes if the line ends there.
      while (part[start]?.form.kind === 'gap') pieces.push({space: typesetter.layout(part[start++]).width})
    }
    const nodes = part.slice(start)
    const last = index < parts.length - 1 ? nodes.at(-1) : undefined
    const space = last ? last.spaceAfter * fontSize(last.styles) : 0
    if (last) last.spaceAfter = 0
    const fragment = joinFragments(nodes.map((node) => typesetter.layout(node)))
    if (nodes.length > 0 || parts.length === 1) pieces.push(fitToLine(formula.frame(fragment, nodes), formula))
    if (last && (space > 0 || parts[index + 1][0].form.kind !== 'gap')) pieces.push({space})
    return pieces
  })
}
