import {
  type Content,
  hElement,
  type Location,
  linebreakElement,
  parElement,
  type StyleChain,
  sequenceElement,
  smartquoteElement,
  spaceElement,
  styledElement,
  textElement
} from 'mdast-typst-eval/internal'
import type {Frame} from '../frame/frame.js'
import type {JobOf} from '../frame/layouter.js'
import type {Region} from '../frame/regions.js'
import {layoutParagraph, type Situation} from '../inline/index.js'
import {sameChain, sameStyles} from './cache.js'
import {markLines} from './line-numbers.js'

interface Broken {
  readonly content: Content
  readonly styles: StyleChain
  readonly lines: readonly Frame[]
}

/** The paragraphs of plain text that have been broken, in any pass, by their site and their room. */
function brokenParagraphs(): Map<Location, Map<string, Broken>> {
  return new Map()
}

/** The lines of a paragraph. They may be shared, and must not be changed. */
export function paragraphLines(job: JobOf<typeof parElement>, room: Region, situation: Situation): readonly Frame[] {
  const {content, styles, site, layouter} = job
  const {body} = content.fields
  const layout = (): Frame[] => markLines(layoutParagraph(job, room, room.expandX, situation), styles)
  if (!isPlain(body)) return layout()

  const all = layouter.engine.memo(brokenParagraphs)
  const atSite = all.get(site.location) ?? new Map<string, Broken>()
  const key = `${room.width} ${room.expandX} ${situation}`
  const known = atSite.get(key)
  if (known && sameChain(known.styles, styles) && sameContent(known.content, content)) return known.lines
  const lines = layout()
  all.set(site.location, atSite.set(key, {content, styles, lines}))
  return lines
}

/** Whether content's layout depends on neither introspection nor the height of its region. */
function isPlain(content: Content): boolean {
  if (content.is(sequenceElement)) return content.fields.children.every(isPlain)
  if (content.is(styledElement)) return isPlain(content.fields.child)
  return [textElement, spaceElement, smartquoteElement, linebreakElement, hElement].some((it) => it === content.element)
}

function sameContent(left: Content, right: Content): boolean {
  if (left === right) return true
  if (left.is(sequenceElement) && right.is(sequenceElement)) {
    const [ours, theirs] = [left.fields.children, right.fields.children]
    return ours.length === theirs.length && ours.every((child, index) => sameContent(child, theirs[index]))
  }
  if (left.is(styledElement) && right.is(styledElement)) {
    return sameStyles(left.fields.styles, right.fields.styles) && sameContent(left.fields.child, right.fields.child)
  }
  if (left.is(parElement) && right.is(parElement) && !sameContent(left.fields.body, right.fields.body)) return false
  return left.label === right.label && left.equals(right)
}
