import type {Span} from '../engine/span.js'
import type {StyleChain} from '../styles/chain.js'
import type {Location} from '../values/location.js'
import type {Style} from '../values/styles.js'
import type {Tag} from '../values/tag.js'
import type {Converter} from './converter.js'
import {addedStyles, applyWritten, type Layer, sameLayer} from './inherit.js'
import type {Mark} from './mark.js'
import {element, type WebNode} from './node.js'
import {lastCharacter, textNodes} from './text-run.js'

interface OpenLayer {
  readonly layer: Layer
  /** The list that its element joins when it closes. */
  readonly outer: WebNode[]
  readonly anchors: readonly Location[]
}

const noAnchors: readonly Location[] = []

/** Gathers one container's nodes: it joins text, and nests the elements of marks and styles around what shares them. */
export class Siblings {
  private nodes: WebNode[] = []
  private readonly open: OpenLayer[] = []
  /** The styles that the open layers stand for, if they are those of a whole chain. */
  private entered: StyleChain | undefined
  private labelled: Location | undefined = undefined
  private text = ''
  private textFollowsSpace = false
  private endsInMarkupSpace = false
  private textStart = -1
  private textEnd = -1
  private textAnchors = noAnchors

  constructor(
    private readonly web: Converter,
    private readonly base: StyleChain,
    /** Marks from around the container whose elements are not open yet. */
    private readonly waiting: readonly Mark[],
    private readonly verbatim: boolean
  ) {
    this.entered = waiting.length === 0 ? base : undefined
  }

  /** Prepare for inline content with these styles. */
  enter(styles: StyleChain): void {
    if (styles === this.entered) return
    this.enterStyles(addedStyles(styles, this.base))
    this.entered = styles
  }

  enterStyles(added: readonly Style[]): void {
    this.enterLayers(this.web.inheritance.layers(added, this.waiting))
  }

  /** Prepare for a block inside these marks. */
  enterMarks(marks: readonly Mark[]): void {
    this.enterLayers(marks.map((mark) => ({mark})))
    this.flush()
  }

  /** Labelled text gets a node of its own, which can take an id. */
  splitAt({location, start}: Tag): void {
    if (start?.label) this.labelled = location
    if (location === this.labelled) this.flush()
  }

  /** `mayCollapse` is for a space from markup, which need not show. */
  addText(text: string, span: Span | undefined, anchors: readonly Location[], mayCollapse: boolean): void {
    const {run, positions} = this.web
    if (text === '' || (mayCollapse && !this.verbatim && this.text.endsWith(' '))) {
      this.web.anchors.restore(anchors)
      return
    }
    if (this.text === '') this.textFollowsSpace = !mayCollapse && (run.before === '' || ' \n'.includes(run.before))
    if (anchors.length > 0) this.textAnchors = [...this.textAnchors, ...anchors]
    this.web.engine.budget.write(text.length)
    this.text += text
    this.endsInMarkupSpace = mayCollapse
    run.before = lastCharacter(text) ?? run.before
    if (span?.source !== positions.source) return
    if (this.textStart < 0) this.textStart = span.start
    if (span.start >= this.textStart) this.textEnd = Math.max(this.textEnd, span.end)
  }

  add(nodes: readonly WebNode[]): void {
    this.flush()
    for (const node of nodes) this.nodes.push(node)
  }

  /** Close all that is open. The list may still be added to. */
  finish(): WebNode[] {
    if (this.open.length > 0) this.entered = undefined
    this.closeTo(0)
    this.flush()
    return this.nodes
  }

  private enterLayers(layers: readonly Layer[]): void {
    const {open} = this
    this.entered = undefined
    let kept = 0
    while (kept < open.length && kept < layers.length && sameLayer(open[kept].layer, layers[kept])) kept++
    this.closeTo(kept)
    for (let index = kept; index < layers.length; index++) {
      this.flush()
      open.push({layer: layers[index], outer: this.nodes, anchors: this.web.anchors.take()})
      this.nodes = []
    }
  }

  private closeTo(depth: number): void {
    while (this.open.length > depth) {
      const closing = this.open.pop()
      if (!closing) return
      const endsInSpace = this.endsInMarkupSpace && this.text.length > (this.nodes.length > 0 ? 0 : 1)
      const sheds = endsInSpace && closing.layer.mark?.shedsSpace
      if (sheds) this.text = this.text.slice(0, -1)
      this.flush()
      const children = this.nodes
      this.nodes = closing.outer
      if (children.length === 0) {
        this.web.anchors.restore(closing.anchors)
        continue
      }
      const nodes = this.wrap(closing.layer, children)
      this.web.anchors.attach(closing.anchors, nodes[0])
      this.add(nodes)
      if (sheds) this.addText(' ', undefined, noAnchors, true)
    }
  }

  private wrap(layer: Layer, children: WebNode[]): WebNode[] {
    const {web} = this
    if (layer.mark) {
      const node = layer.mark.wrap(children, web)
      const position = web.positions.of(layer.mark.span)
      if (position) node.position = position
      return [node]
    }
    const written = web.inheritance.writeLayer(layer, this.base)
    if (!written) return children
    const span = element('span', {}, children)
    web.engine.budget.write(written.style?.length ?? 0)
    applyWritten(span, written)
    return [span]
  }

  private flush(): void {
    if (this.text === '') return
    const nodes = textNodes(this.text, this.textFollowsSpace, this.verbatim)
    if (nodes.length === 1 && this.textStart >= 0) {
      // The spaces of markup have no spans.
      const {positions} = this.web
      const [start, end, source] = [this.textStart, this.textEnd, positions.source.text]
      const leads = this.text[0] === ' ' && source[start - 1] === ' '
      const trails = this.text.endsWith(' ') && source[end] === ' '
      nodes[0].position = positions.between(leads ? start - 1 : start, trails ? end + 1 : end)
    }
    this.web.anchors.attach(this.textAnchors, nodes[0])
    for (const node of nodes) this.nodes.push(node)
    this.text = ''
    this.textStart = -1
    this.textEnd = -1
    this.textAnchors = noAnchors
  }
}
