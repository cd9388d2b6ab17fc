import type {Element} from 'hast'
import {styleLetters} from '../../library/math/alphabets.js'
import type {MathNode} from '../../library/math/tree/node.js'
import type {StyleChain} from '../../styles/chain.js'
import type {Tag} from '../../values/tag.js'
import type {Web} from '../handler.js'
import {markElement} from '../mark.js'
import {element, fromHast, type TypstElement, textNode, type WebNode} from '../node.js'
import {Estimator} from './estimate.js'
import {type MathExtent, type MathHost, mathElement} from './host.js'

/** Writes an equation into a flowing page, where boxes, links and the like inside it are converted as anywhere else. */
export class FlowingHost implements MathHost {
  readonly exact = false
  private readonly estimator = new Estimator()
  /** The elements whose children are mdast. */
  private readonly islands = new Map<Element, WebNode[]>()
  private readonly outerMarks: number

  constructor(
    private readonly web: Web,
    styles: StyleChain
  ) {
    this.outerMarks = styles.get(markElement.fields.marks).length
  }

  extent(node: MathNode): MathExtent {
    return this.estimator.of(node)
  }

  italicsCorrection(node: MathNode): number {
    return this.estimator.italicsCorrection(node)
  }

  foreign({form}: MathNode): Element | undefined {
    if (form.kind !== 'external') return undefined
    const {content, styles, site} = form.realized
    const nodes = this.web.expressing(styles, () => this.web.body(content, styles, site))
    const holder = mathElement('mtext', {}, nodes.length > 0 ? [{type: 'text', value: ''}] : [])
    this.islands.set(holder, nodes)
    return holder
  }

  token(token: Element, {styles}: MathNode): void {
    const marks = styles.get(markElement.fields.marks)
    const [text] = token.children
    if (marks.length <= this.outerMarks || text.type !== 'text') return
    // A browser slants a letter only if the token holds it directly.
    const isSlanted = token.tagName === 'mi' && !token.properties.mathvariant && text.value.length === 1
    const value = isSlanted ? styleLetters(text.value, {variant: null, bold: false, italic: true}) : text.value
    const wrapped = marks
      .slice(this.outerMarks)
      .reduceRight<WebNode[]>((children, mark) => [mark.wrap(children, this.web)], [textNode(value)])
    this.islands.set(token, wrapped)
  }

  tag(tag: Tag): void {
    this.web.tag(tag)
  }

  /** MathML stays hast, unless plugins have to reach mdast inside it. */
  toNode(math: Element): TypstElement {
    if (this.islands.size === 0) return fromHast(math)
    const children =
      this.islands.get(math) ??
      math.children.flatMap((child): WebNode[] =>
        child.type === 'element' ? [this.toNode(child)] : child.type === 'text' ? [textNode(child.value)] : []
      )
    return element(math.tagName, math.properties, children)
  }
}
