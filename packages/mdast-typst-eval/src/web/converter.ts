import type {Link} from 'mdast'
import type {Position} from 'unist'
import type {Engine, Realization, Realized} from '../engine/engine.js'
import {placed} from '../engine/error.js'
import type {Span} from '../engine/span.js'
import {IntrospectorBuilder} from '../introspect/introspector.js'
import {safeUrl} from '../library/html/safety.js'
import {placeElement} from '../library/layout/place.js'
import {vElement} from '../library/layout/spacing.js'
import {footnoteElement} from '../library/model/footnote.js'
import {parElement} from '../library/model/par.js'
import {applyCase} from '../library/text/case.js'
import type {StyleChain} from '../styles/chain.js'
import {trunk} from '../styles/trunk.js'
import {Content} from '../values/content.js'
import type {Element} from '../values/element.js'
import type {Location, Site} from '../values/location.js'
import {bareTextElement, spaceElement} from '../values/markup.js'
import {type Tag, tagElement} from '../values/tag.js'
import {Anchors} from './anchors.js'
import {isAttachment} from './attach.js'
import {CustomHeadings} from './custom-heading.js'
import type {BodyOptions, Converted, InlineRun, Web, WebHandler} from './handler.js'
import {addedStyles, applyWritten, type Inheritance, splitAtShowSet, type Written} from './inherit.js'
import {type Mark, markElement} from './mark.js'
import {childrenOf, element, propertiesOf, type WebNode} from './node.js'
import {aroundRaw, paragraphStyles} from './par.js'
import type {Positions} from './positions.js'
import {Siblings} from './siblings.js'

const OBJECT = '\ufffc'
const NODE_SIZE = 16
const noMarks: readonly Mark[] = []

/** What the page expresses at the place where the converter is. */
interface Scope {
  readonly styles: StyleChain
  /** The marks of those styles whose elements are still to be opened. */
  readonly marks: readonly Mark[]
  readonly verbatim: boolean
}

export function isInline(handler: WebHandler | undefined, content: Content, styles: StyleChain): boolean {
  if (content.element === bareTextElement) return true
  const inline = handler?.inline
  return typeof inline === 'function' ? inline(content, styles) : inline === true
}

/** One pass from realized content to mdast. */
export class Converter implements Web {
  run: InlineRun = {before: ''}
  outerStyles: StyleChain
  previous: Content | undefined = undefined
  readonly anchors = new Anchors()
  readonly tags = new IntrospectorBuilder()
  /** Called at the end of each footnote, so that what its entry holds counts at that place. */
  onFootnote: ((note: Content) => void) | undefined = undefined
  private scope: Scope
  private readonly openFootnotes = new Map<Location, Content>()
  private lastBlock: {styles: StyleChain; outer: StyleChain; written: Written | undefined} | undefined = undefined

  constructor(
    readonly engine: Engine,
    private readonly handlers: ReadonlyMap<Element, WebHandler>,
    readonly inheritance: Inheritance,
    readonly positions: Positions,
    private readonly rootStyles: StyleChain
  ) {
    this.outerStyles = rootStyles
    this.scope = {styles: rootStyles, marks: noMarks, verbatim: false}
  }

  get verbatim(): boolean {
    return this.scope.verbatim
  }

  body(content: Content, styles: StyleChain, site: Site, options?: BodyOptions): WebNode[] {
    return this.convert(this.engine.realize(content, styles, site, options?.kind ?? 'fragment'), options)
  }

  convert({children, inline}: Realization, options?: BodyOptions): WebNode[] {
    const {scope, outerStyles, previous} = this
    if (options?.verbatim) this.scope = {...scope, verbatim: true}
    try {
      const isOwnBlock = inline && options?.kind !== 'paragraph'
      return this.engine.nested(undefined, () => (isOwnBlock ? this.inlineBody(children) : this.children(children)))
    } finally {
      this.scope = scope
      this.outerStyles = outerStyles
      this.previous = previous
    }
  }

  expressing<T>(styles: StyleChain, operation: () => T): T {
    return this.within({styles, marks: this.unopenedMarks(styles), verbatim: this.scope.verbatim}, operation)
  }

  /** Convert content that goes elsewhere on the page, outside all that is open here. */
  apart<T>(operation: () => T): T {
    const {run} = this
    const waiting = this.anchors.take()
    this.run = {before: ''}
    const result = this.within({styles: this.rootStyles, marks: noMarks, verbatim: false}, operation)
    this.run = run
    this.anchors.restore(waiting)
    return result
  }

  position(span: Span | undefined): Position | undefined {
    return this.positions.of(span)
  }

  tag(tag: Tag): void {
    const {location, start} = tag
    if (start) {
      this.anchors.expect(location)
      if (start.element === footnoteElement) this.openFootnotes.set(location, start)
    } else {
      const note = this.openFootnotes.get(location)
      if (note && this.openFootnotes.delete(location)) this.onFootnote?.(note)
    }
    this.tags.add(tag)
  }

  link(destination: string | Location, children: WebNode[], span?: Span): WebNode {
    const url = typeof destination === 'string' ? safeUrl(destination, span, this.engine) : '#'
    if (url === undefined) return element('span', {}, children)
    const link: Link = {type: 'link', url, title: null, children: childrenOf<Link>(children)}
    if (typeof destination !== 'string') this.anchors.link(link, destination)
    // remark-rehype would escape the brackets, which breaks an IPv6 address.
    else if (/[[\]]/.test(url)) propertiesOf(link).href = url
    return link
  }

  private within<T>(scope: Scope, operation: () => T): T {
    const outer = this.scope
    this.scope = scope
    try {
      return operation()
    } finally {
      this.scope = outer
    }
  }

  /** Inline content in a container needs a block of its own if it sets what only blocks have, such as alignment. */
  private inlineBody(children: readonly Realized[]): WebNode[] {
    const outer = this.scope.styles
    const common = trunk(children) ?? outer
    const shared = common === outer ? outer : aroundRaw(common, () => children.map(({content}) => content))
    const added = addedStyles(shared, outer)
    const written = this.inheritance.write(added, shared, outer, true)
    if (!written || written.style === this.inheritance.write(added, shared, outer, false)?.style) {
      return this.children(children)
    }
    const nodes = this.expressing(shared, () => this.children(children))
    const block = element('div', {}, nodes)
    applyWritten(block, written)
    return [block]
  }

  private children(children: readonly Realized[]): WebNode[] {
    const {scope, anchors} = this
    const siblings = new Siblings(this, scope.styles, scope.marks, scope.verbatim)
    const headings = new CustomHeadings(siblings)
    let previous: Content | undefined
    for (const child of children) {
      const {content, styles} = child
      if (content.element === spaceElement) {
        siblings.enter(styles)
        siblings.addText(' ', content.span, anchors.take(), true)
      } else if (content.is(bareTextElement)) {
        // Text is most of a document, and needs nothing of what a handler is given.
        siblings.enter(styles)
        siblings.addText(applyCase(content.fields.text, styles), content.span, anchors.take(), false)
        previous = content
      } else if (content.is(tagElement)) {
        siblings.splitAt(content.fields)
        headings.visit(content.fields)
        this.tag(content.fields)
      } else if (isAttachment(content)) previous = content
      else {
        this.outerStyles = scope.styles
        this.previous = previous
        const handler = this.handlers.get(content.element)
        if (isInline(handler, content, styles)) this.inline(child, handler, siblings)
        else this.block(child, handler, siblings)
        // A gap or a placed element does not part two paragraphs.
        if (content.element !== vElement && content.element !== placeElement) previous = content
      }
    }
    return siblings.finish()
  }

  private inline(child: Realized, handler: WebHandler | undefined, siblings: Siblings): void {
    const {content, styles} = child
    const {scope, run} = this
    let written: Written | undefined
    if (handler?.styledBySheet) {
      const {before, after} = splitAtShowSet(content, styles, addedStyles(styles, scope.styles))
      siblings.enterStyles(before)
      written = this.inheritance.write(after, styles, scope.styles.chain(before), false)
    } else siblings.enter(styles)
    const {before} = run
    const waiting = this.anchors.take()
    const result = this.handle(child, handler, styles, noMarks)
    if (typeof result === 'string') {
      siblings.addText(result, content.span, waiting, false)
      return
    }
    const nodes = this.place(result, content, written, waiting, 'span')
    if (nodes.length === 0) return
    if (nodes[0].type === 'break') run.before = '\n'
    else if (run.before === before) run.before = OBJECT
    siblings.add(nodes)
  }

  private block(child: Realized, handler: WebHandler | undefined, siblings: Siblings): void {
    const {content} = child
    const styles = content.is(parElement) ? paragraphStyles(content, child.styles, this.scope.styles) : child.styles
    const {run} = this
    const all = this.unopenedMarks(styles)
    const holdsMarks = all.length === 0 || content.element === parElement
    const around = holdsMarks ? noMarks : all.filter((mark) => mark.aroundBlocks)
    siblings.enterMarks(around)
    const waiting = this.anchors.take()
    this.run = {before: ''}
    const inside = around.length === 0 ? all : all.filter((mark) => !mark.aroundBlocks)
    const result = this.handle(child, handler, styles, inside)
    this.run = run
    run.before = ''
    const nodes = typeof result === 'string' ? element('div', {}, [{type: 'text', value: result}]) : result
    siblings.add(this.place(nodes, content, this.blockStyle(content, styles, handler), waiting, 'div'))
  }

  private unopenedMarks(styles: StyleChain): readonly Mark[] {
    const {scope} = this
    if (styles === scope.styles) return scope.marks
    const {marks} = markElement.fields
    const all = styles.get(marks)
    return all.length === 0 ? noMarks : [...scope.marks, ...all.slice(scope.styles.get(marks).length)]
  }

  private blockStyle(content: Content, styles: StyleChain, handler: WebHandler | undefined): Written | undefined {
    const outer = this.scope.styles
    if (handler?.styledBySheet) {
      const {before, after} = splitAtShowSet(content, styles, addedStyles(styles, outer))
      return this.inheritance.write([...before, ...after], styles, outer, true)
    }
    if (styles === outer) return undefined
    if (this.lastBlock?.styles !== styles || this.lastBlock.outer !== outer) {
      this.lastBlock = {styles, outer, written: this.inheritance.write(addedStyles(styles, outer), styles, outer, true)}
    }
    return this.lastBlock.written
  }

  private handle(
    {content, styles, site}: Realized,
    handler: WebHandler | undefined,
    expressed: StyleChain,
    marks: readonly Mark[]
  ): Converted {
    const {scope} = this
    if (expressed !== scope.styles || marks !== scope.marks)
      this.scope = {styles: expressed, marks, verbatim: scope.verbatim}
    try {
      return handler ? handler.convert(content, styles, site, this) : this.unsupported(content, styles, site)
    } catch (error) {
      throw placed(error, content.span)
    } finally {
      this.scope = scope
    }
  }

  private unsupported(content: Content, styles: StyleChain, site: Site): Converted {
    const {span} = content
    const body = content.field('body')
    const outcome = body instanceof Content ? 'only its body is shown' : 'it is left out'
    this.engine.warn(`\`${content.element.name}\` has no meaning here, so ${outcome}`, {span, ruleId: 'unsupported'})
    return body instanceof Content ? element('div', {}, this.body(body, styles, site)) : undefined
  }

  /** Give a handler's nodes their inherited styles, their position and their anchors. */
  private place(
    result: Exclude<Converted, string>,
    content: Content,
    written: Written | undefined,
    waiting: readonly Location[],
    wrapper: string
  ): WebNode[] {
    let nodes = Array.isArray(result) ? result : result ? [result] : []
    if (nodes.length === 0) {
      this.anchors.restore(waiting)
      return nodes
    }
    if (written) {
      if (nodes.length > 1 || nodes[0].type === 'text') nodes = [element(wrapper, {}, nodes)]
      applyWritten(nodes[0], written)
    }
    const [first] = nodes
    if (nodes.length === 1 && !first.position) {
      const position = this.positions.of(content.span)
      if (position) first.position = position
    }
    this.engine.budget.write(NODE_SIZE + (written?.style?.length ?? 0))
    this.anchors.attach(waiting, first)
    // Elements that showed nothing at the end of this one.
    this.anchors.attach(this.anchors.take(), first)
    return nodes
  }
}
