// The tree of an equation as MathML Core. All spacing is written out, since Typst's differs from a browser's.
import type {Element} from 'hast'
import {spansItsRow} from '../../library/math/tree/delimiters.js'
import {type Fenced, type Gap, type MathNode, mathChildren} from '../../library/math/tree/node.js'
import {fontSize} from '../../library/text/text.js'
import type {StyleChain} from '../../styles/chain.js'
import {lengthened} from './arrows.js'
import {AXIS_HEIGHT, WORD_SPACE} from './estimate.js'
import {writeFraction, writeRadical, writeSkewed} from './fractions.js'
import {appendStyle, blankElement, ems, type MathHost, mathElement} from './host.js'
import {type Look, lookOf, relativeSize, writeLook} from './look.js'
import {writeAccent, writeBar, writeCancel} from './marks.js'
import {writeScripts} from './scripts.js'
import {writeLines, writeTable} from './tables.js'
import {glyphElement, isOperator, markPrime, spaceOperator, tokenElement, wordElement} from './tokens.js'

/** A browser sets these a little wider or narrower. Where widths are known, they are held, so that no error adds up. */
const pinned = new Set(['scripts', 'fraction', 'radical'])

/** `mspace` cannot be negative. */
function spaceElement(width: number): Element {
  return mathElement('mspace', width < 0 ? {style: `margin-left:${ems(width)}`} : {width: ems(width)})
}

function gapWidth({amount}: Gap, size: number): number {
  return amount === 'word' ? WORD_SPACE : amount.resolve(size) / size
}

function isSpaceLike({form, class: mathClass}: MathNode): boolean {
  if (form.kind === 'row') return form.items.every(isSpaceLike)
  return form.kind === 'gap' || form.kind === 'external' || (form.kind === 'text' && mathClass !== 'large')
}

export class MathWriter {
  constructor(readonly host: MathHost) {}

  lookOf(styles: StyleChain): Look {
    return lookOf(styles, this.host.exact)
  }

  /** A node as one element with no room around it. `outer` is the look that the element inherits. */
  one(node: MathNode | undefined, outer: Look): Element {
    if (!node) return mathElement('mrow')
    const element = this.write(node, outer)
    if (node.form.kind === 'glyph' && element.tagName === 'mo') spaceOperator(element, node.form.text, 0, 0, true)
    // An operator reaches its `minsize` only in a row that is more than this operator.
    return element.properties.minsize ? mathElement('mrow', {}, [element, mathElement('mi')]) : element
  }

  /** The children of an element that lays them out in a row. */
  row(items: readonly MathNode[], outer: Look, fenced?: Fenced): Element[] {
    const elements: Element[] = []
    // A row that has only one operator among words and spaces counts as that operator, and loses its spacing.
    const spacesOperators = items.length > 1 && items.filter((item) => !isSpaceLike(item)).length > 1
    for (const item of items) {
      const {form, spaceBefore, spaceAfter} = item
      let element = this.write(item, outer, fenced)
      if (form.kind === 'glyph' && element.tagName === 'mo') {
        const isPlain = spacesOperators && !form.stretch
        spaceOperator(element, form.text, isPlain ? spaceBefore : 0, isPlain ? spaceAfter : 0, elements.length === 0)
        if (isPlain) {
          elements.push(element)
          continue
        }
        element = lengthened(element, item, this.host)
      }
      const lean = this.host.italicsCorrection(item)
      if (lean > 0 && element.tagName !== 'mspace')
        appendStyle(element, `padding-right:${ems(lean / fontSize(item.styles))}`)
      const scale = spaceBefore || spaceAfter ? relativeSize(this.lookOf(item.styles), outer) : 1
      if (spaceBefore) elements.push(spaceElement(spaceBefore * scale))
      const isVoid = item.ignorant
        ? element.children.length === 0
        : form.kind === 'gap' && element.properties.width === '0em'
      if (!isVoid) elements.push(element)
      if (spaceAfter) elements.push(spaceElement(spaceAfter * scale))
    }
    return elements
  }

  private write(node: MathNode, outer: Look, fenced?: Fenced): Element {
    const look = this.lookOf(node.styles)
    for (const tag of node.tagsBefore) this.host.tag?.(tag)
    const element = look.hidden ? this.hide(node) : (this.host.foreign(node) ?? this.convert(node, look, fenced))
    writeLook(element, look, outer)
    if (this.host.exact && pinned.has(node.form.kind) && !look.hidden) {
      appendStyle(element, `box-sizing:border-box;width:${ems(this.host.extent(node).width / fontSize(node.styles))}`)
    }
    for (const tag of node.tagsAfter) this.host.tag?.(tag)
    return element
  }

  /** Hidden content leaves room and nothing else, but what it holds still counts for introspection. */
  private hide(node: MathNode): Element {
    const visit = (inner: MathNode): void => {
      if (inner.form.kind === 'external') this.host.foreign(inner)
      for (const child of mathChildren(inner)) {
        for (const tag of child.tagsBefore) this.host.tag?.(tag)
        visit(child)
        for (const tag of child.tagsAfter) this.host.tag?.(tag)
      }
    }
    visit(node)
    return blankElement(this.host.extent(node), fontSize(node.styles))
  }

  private token(element: Element, node: MathNode): Element {
    this.host.token?.(element, node)
    return element
  }

  /** In points: the height that delimiters around these nodes need. */
  private enclosedHeight({enclosed, balanced}: Fenced, size: number): number {
    const axis = AXIS_HEIGHT * size
    return enclosed.reduce((height, item) => {
      const {ascent, descent} = spansItsRow(item) ? {ascent: 3 * axis, descent: axis} : this.host.extent(item)
      return Math.max(height, balanced ? 2 * Math.max(ascent - axis, descent + axis) : ascent + descent)
    }, 0)
  }

  private convert(node: MathNode, look: Look, fenced: Fenced | undefined): Element {
    const {form} = node
    switch (form.kind) {
      case 'glyph': {
        const spanned = fenced ? (): number => this.enclosedHeight(fenced, fontSize(node.styles)) : undefined
        const element = glyphElement(node, form, this.host, spanned)
        // An operator that holds elements no longer grows.
        return isOperator(node) && (form.stretch || node.class === 'large') ? element : this.token(element, node)
      }
      case 'number':
      case 'text':
        return this.token(wordElement(node, form.text), node)
      case 'primes': {
        const {form: prime, styles} = form.prime
        const element = tokenElement('mo', (prime.kind === 'glyph' ? prime.text : '′').repeat(form.count))
        spaceOperator(element, 'primes', 0, 0, true)
        writeLook(element, this.lookOf(styles), look)
        return mathElement('mrow', {}, [markPrime(element, node)])
      }
      case 'gap':
        return spaceElement(gapWidth(form, fontSize(node.styles)))
      case 'row':
        return mathElement('mrow', {}, this.row(form.items, look))
      case 'fenced':
        return mathElement('mrow', {}, this.row(form.items, look, form))
      case 'lines':
        return writeLines(node, form, look, this)
      case 'table':
        return writeTable(node, form, look, this)
      case 'scripts':
        return writeScripts(form, look, this)
      case 'fraction':
        return writeFraction(form, look, this)
      case 'skewed':
        return writeSkewed(form, look, this)
      case 'radical':
        return writeRadical(form, look, this)
      case 'accent':
        return writeAccent(form, look, this)
      case 'bar':
        return writeBar(form, look, this)
      case 'cancel':
        return writeCancel(node, form, look, this)
      case 'external':
        return blankElement(this.host.extent(node), fontSize(node.styles))
    }
  }
}
