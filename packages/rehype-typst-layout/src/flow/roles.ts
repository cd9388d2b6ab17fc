// Which HTML element each frame of a flow is painted in. It is told by the tags around it, so it survives show rules.
import {
  type Content,
  figureElement,
  headingElement,
  type Location,
  outlineElement,
  type Realized,
  type Tag,
  tagElement
} from 'mdast-typst-eval/internal'
import {Frame} from '../frame/frame.js'
import type {Role} from '../frame/items.js'

const DEEPEST_HEADING = 6

function roleOf(content: Content): Role | undefined {
  if (content.is(headingElement)) {
    const {level, keepsLevel} = content.fields
    const rank = (typeof level === 'number' ? level : 1) + (keepsLevel ? 0 : 1)
    if (rank <= DEEPEST_HEADING) return {tagName: `h${rank}`}
    return {tagName: 'div', properties: {role: 'heading', ariaLevel: rank}}
  }
  if (content.is(figureElement)) return {tagName: 'figure'}
  if (content.is(outlineElement)) return {tagName: 'nav', properties: {role: 'doc-toc'}}
  return undefined
}

export class Roles {
  private readonly open: {readonly location: Location; readonly role: Role}[] = []
  private ends: Set<Location> | undefined = undefined

  constructor(private readonly children: readonly Realized[]) {}

  get current(): Role | undefined {
    return this.open.at(-1)?.role
  }

  /** For the lines of a new paragraph. A heading holds no `p`. */
  paragraph(): Role {
    const parent = this.current
    return parent && /^h\d$/.test(parent.tagName) ? parent : {tagName: 'p', parent}
  }

  pass({location, start}: Tag): void {
    if (!start) {
      if (this.open.at(-1)?.location === location) this.open.pop()
      return
    }
    const role = roleOf(start)
    if (!role) return
    this.ends ??= new Set(
      this.children.flatMap(({content}) =>
        content.is(tagElement) && !content.fields.start ? content.fields.location : []
      )
    )
    // An element that ends within a paragraph has no frames of its own.
    if (this.ends.has(location)) this.open.push({location, role: {...role, parent: this.current}})
  }
}

/** A frame that shows the same within a role. The given frame stays as it is. */
export function withRole(frame: Frame, role: Role | undefined): Frame {
  if (!role || frame.isEmpty) return frame
  const result = frame.role ? new Frame(frame.width, frame.height) : frame.copy()
  if (frame.role) result.pushFrame(0, 0, frame)
  result.ownBaseline = frame.ownBaseline
  result.role = role
  return result
}
