import type {Paragraph, Parent, Root, RootContent} from 'mdast'
import type {CompileContext, Extension, Handle, Token} from 'mdast-util-from-markdown'
import {isParent, Kind, type Problem} from 'micromark-typst/internal'
import type {Point, Position} from 'unist'
import {Builder} from './build/builder.js'
import {markup} from './build/markup.js'
import {between, endOf, startOf} from './build/parts.js'
import type {TypstTermItem} from './nodes.js'

/** One scan being built. Content blocks in Markdown hold scans of their own. */
interface Frame {
  builder: Builder
  heights: number[]
  /** micromark's points by offset, through which it slices its source. */
  points: Map<number | undefined, Token['start']>
}

const frames = new WeakMap<object, Frame[]>()
/** Paragraphs that were set apart only to keep their lines together, and by root, the parents that hold some. */
const held = new WeakSet<RootContent>()
const holders = new WeakMap<object, Set<Parent>>()

/** The extension of `mdast-util-from-markdown` for the tokens of `micromark-typst`. */
export function typstFromMarkdown(): Extension {
  const enter: Record<string, Handle> = {
    typst: enterScan,
    typstMarkdownTermItem: enterTermItem,
    typstMarkdownTerm: enterHolder,
    typstMarkdownDescription: enterHolder
  }
  const exit: Record<string, Handle> = {
    typst: exitScan,
    typstLines: exitLines,
    typstMarkdownTermItem: exitTermItem,
    typstMarkdownTerm: exitTermPart(0),
    typstMarkdownDescription: exitTermPart(1),
    listItemMarker: exitListItemMarker
  }
  for (let kind: Kind = Kind.Error; kind <= Kind.Return; kind++) {
    enter[`typst${Kind[kind]}`] = enterToken(kind)
    exit[`typst${Kind[kind]}`] = exitToken(kind)
  }
  return {enter, exit, transforms: [finish]}
}

function frameOf(context: CompileContext): Frame {
  const frame = frames.get(context.stack[0])?.at(-1)
  if (!frame) throw new Error('Expected Typst tokens to be inside a `typst` token')
  return frame
}

function enterScan(this: CompileContext, token: Token): void {
  const points: Frame['points'] = new Map()
  const builder = new Builder((position) => {
    const start = points.get(position.start.offset)
    const end = points.get(position.end.offset)
    return start && end && start.offset < end.offset ? this.sliceSerialize({start, end}) : ''
  })
  const [root] = this.stack
  frames.set(root, [...(frames.get(root) ?? []), {builder, heights: [], points}])
  // Line endings in between must not become text of the paragraph.
  enterHolder.call(this, token)
}

function exitScan(this: CompileContext, token: Token): void {
  const {builder} = frameOf(this)
  const [root] = this.stack
  addMissing(builder, token._typstMissingAtEnd, token.end)
  frames.get(root)?.pop()
  this.stack.pop()
  const diagnostics = builder.takeDiagnostics()
  if (root.type === 'root' && diagnostics.length > 0) {
    root.data ??= {}
    root.data.typstErrors ??= []
    for (const diagnostic of diagnostics) root.data.typstErrors.push(diagnostic)
  }
  const siblings = parentOf(this).children
  for (const node of markup(builder.stack)) siblings.push(node)
}

function enterToken(kind: Kind): Handle {
  return function (token) {
    const {builder, heights, points} = frameOf(this)
    addMissing(builder, token._typstMissingBefore, token.start)
    points.set(token.start.offset, token.start).set(token.end.offset, token.end)
    if (isParent(kind)) heights.push(builder.stack.length)
    if (kind === Kind.MarkdownContent) enterHolder.call(this, token)
  }
}

function exitToken(kind: Kind): Handle {
  return function (token) {
    const {builder, heights} = frameOf(this)
    addMissing(builder, token._typstMissingAtEnd, token.end)
    if (isParent(kind)) builder.parent(kind, heights.pop() ?? 0, positionOf(token))
    else if (token._typstProblem) builder.error(token._typstProblem, this.sliceSerialize(token), positionOf(token))
    else if (kind === Kind.MarkdownContent) for (const node of exitHolder(this)) builder.stack.push(node)
    else if (kind !== Kind.Whitespace) builder.leaf(kind, this.sliceSerialize(token), positionOf(token))
  }
}

function addMissing(builder: Builder, problems: Problem[] | undefined, point: Point): void {
  for (const problem of problems ?? []) builder.error(problem, '', positionOf({start: point, end: point}))
}

function positionOf({start, end}: Position): Position {
  return {
    start: {line: start.line, column: start.column, offset: start.offset},
    end: {line: end.line, column: end.column, offset: end.offset}
  }
}

function parentOf(context: CompileContext): Parent {
  const parent = context.stack.at(-1)
  if (!parent || !('children' in parent)) throw new Error('Expected a parent on the stack')
  return parent
}

function enterHolder(this: CompileContext, _token: Token): void {
  this.stack.push({type: 'typstContentBlock', children: []})
}

/** The Markdown of a content block or a description. A lone paragraph is just its phrasing. */
function exitHolder(context: CompileContext): RootContent[] {
  const holder = parentOf(context)
  context.stack.pop()
  joinParagraphs(holder)
  const [first] = holder.children
  return holder.children.length === 1 && first.type === 'paragraph' ? first.children : holder.children
}

function enterTermItem(this: CompileContext, token: Token): void {
  const {start, end} = positionOf(token)
  const item: TypstTermItem = {
    type: 'typstTermItem',
    children: [
      {type: 'typstTerm', children: [], position: between(start, start)},
      {type: 'typstDescription', children: [], position: between(end, end)}
    ],
    position: {start, end}
  }
  const siblings = parentOf(this).children
  const terms = siblings.at(-1)
  if (terms?.type === 'typstTerms') {
    terms.spread ||= start.line > endOf(terms).line + 1
    terms.children.push(item)
    terms.position = between(startOf(terms), end)
  } else {
    siblings.push({type: 'typstTerms', spread: false, children: [item], position: between(start, end)})
  }
  this.stack.push(item)
}

function exitTermPart(index: 0 | 1): Handle {
  return function (token) {
    const children = exitHolder(this)
    Object.assign(parentOf(this).children[index], {children, position: positionOf(token)})
  }
}

function exitTermItem(this: CompileContext): void {
  this.stack.pop()
}

function exitListItemMarker(this: CompileContext, token: Token): void {
  const list = this.stack.at(-2)
  if (token._typstEnum && list?.type === 'list') Object.assign(list, {ordered: true, start: 1})
}

function exitLines(this: CompileContext): void {
  const parent = parentOf(this)
  const [root] = this.stack
  held.add(parent.children[parent.children.length - 1])
  holders.set(root, (holders.get(root) ?? new Set<Parent>()).add(parent))
}

function finish(root: Root): void {
  for (const parent of holders.get(root) ?? []) joinParagraphs(parent)
  root.data?.typstErrors?.sort((a, b) => (startOf(a).offset ?? 0) - (startOf(b).offset ?? 0))
}

/** Held lines and the text right above and below them are one paragraph. */
function joinParagraphs(parent: Parent): void {
  const children: RootContent[] = []
  for (const node of parent.children) {
    const above = children.at(-1)
    const joins = above?.type === 'paragraph' && node.type === 'paragraph' && (held.has(above) || held.has(node))
    if (joins && startOf(node).line === endOf(above).line + 1) {
      append(above, node)
      held.add(above)
    } else {
      children.push(node)
    }
  }
  parent.children = children
}

function append(above: Paragraph, below: Paragraph): void {
  const ending: RootContent = {type: 'text', value: '\n', position: between(endOf(above), startOf(below))}
  for (const node of [ending, ...below.children]) {
    const last = above.children.at(-1)
    if (last?.type === 'text' && node.type === 'text') {
      last.value += node.value
      last.position = between(startOf(last), endOf(node))
    } else {
      above.children.push(node)
    }
  }
  above.position = between(startOf(above), endOf(below))
}
