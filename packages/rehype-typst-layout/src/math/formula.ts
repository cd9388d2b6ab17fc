import type {Element} from 'hast'
import {type Equation, fontSize, type Size, type StyleChain, textElement} from 'mdast-typst-eval/internal'
import {
  blankElement,
  type MathExtent,
  type MathHost,
  type MathNode,
  resolveMath,
  sharedChain,
  writeMath
} from 'mdast-typst-eval/internal-math'
import {Frame} from '../frame/frame.js'
import type {Job} from '../frame/layouter.js'
import {applyModifiers, currentLink} from '../frame/modifiers.js'
import {mathFonts} from './fonts.js'
import type {Fragment} from './fragment.js'
import {Typesetter} from './typesetter.js'

/** An equation that has been resolved and measured. It makes the frames in which the browser draws its MathML. */
export class Formula implements MathHost {
  readonly exact = true
  readonly styles: StyleChain
  readonly root: MathNode
  readonly typesetter: Typesetter
  private readonly isBlock: boolean
  /** The description belongs to the first of its frames. */
  private alt: string | null

  constructor({content, styles: given, site, layouter}: Job<Equation['fields']>, room: Size) {
    const {engine} = layouter
    const styles = sharedChain(given)
    const fonts = mathFonts(engine)
    if (!fonts.suits(styles)) {
      engine.warn('this font has no MATH table, so another builds the equation', {
        span: content.span,
        ruleId: 'math-font'
      })
    }
    const {font, scriptScale} = fonts.main(styles)
    this.styles = sharedChain(styles.chain([scriptScale]))
    this.isBlock = content.get('block', styles)
    this.alt = content.get('alt', styles)
    this.root = resolveMath(content.fields.body, this.styles, site, engine)
    this.typesetter = new Typesetter(fonts, font, layouter, site, room)
    this.typesetter.layout(this.root)
  }

  extent(node: MathNode): MathExtent {
    return this.typesetter.layout(node)
  }

  italicsCorrection(node: MathNode): number {
    const {isTextLike, italics} = this.typesetter.layout(node)
    return isTextLike && (node.form.kind === 'glyph' || node.form.kind === 'accent') ? italics : 0
  }

  foreign(node: MathNode): Element | undefined {
    const fragment = this.typesetter.layout(node)
    return fragment.frame && blankElement(fragment, fontSize(node.styles))
  }

  /** A frame for some nodes, whose place and size a fragment gives. */
  frame(fragment: Fragment, nodes: readonly MathNode[]): Frame {
    const {styles, alt, isBlock} = this
    const {width, height, ascent} = fragment
    const frame = new Frame(width, height)
    frame.baseline = ascent
    const size = fontSize(styles)
    // MathML centres lines on the axis.
    const isLines = nodes.length === 1 && nodes[0].form.kind === 'lines'
    const baseline = isLines ? height / 2 + this.typesetter.constants(styles).axisHeight * size : ascent
    const write = (): Element => {
      const math = writeMath([nodes], styles, {block: isBlock, alt}, this)
      math.properties.style = ['font-family:inherit', math.properties.style].filter(Boolean).join(';')
      return math
    }
    const fill = styles.get(textElement.fields.fill)
    if (nodes.length > 0)
      frame.push(0, 0, {kind: 'math', write, font: this.typesetter.font, size, fill, width, height, baseline})
    this.alt = null
    this.addContents(frame, fragment, 0, ascent)
    return frame
  }

  /** What MathML does not carry: tags, links, and the frames of other content. */
  private addContents(frame: Frame, fragment: Fragment, x: number, baseline: number): void {
    const {node, width, height} = fragment
    for (const tag of node?.tagsBefore ?? []) frame.pushTag(x, baseline, tag)
    if (node && fragment.parts.length === 0) {
      const hasOwnLink = currentLink(node.styles) !== currentLink(this.styles)
      const own = fragment.frame?.copy() ?? (hasOwnLink ? new Frame(width, height) : undefined)
      if (own) {
        applyModifiers(own, node.styles)
        frame.pushFrame(x, baseline - fragment.ascent, own)
      }
    }
    for (const part of fragment.parts) this.addContents(frame, part.fragment, x + part.x, baseline + part.y)
    for (const tag of node?.tagsAfter ?? []) frame.pushTag(x + width, baseline, tag)
  }
}
