import {fontSize, type Site, type Size, type StyleChain} from 'mdast-typst-eval/internal'
import type {Fenced, Gap, MathNode} from 'mdast-typst-eval/internal-math'
import type {Font, MathConstants} from '../fonts/index.js'
import type {Layouter} from '../frame/layouter.js'
import type {MathFonts} from './fonts.js'
import {layoutFraction, layoutRadical, layoutSkewed} from './fractions.js'
import {Fragment} from './fragment.js'
import {around, layoutAccent, layoutBar} from './marks.js'
import {layoutFenced, layoutLines, layoutRow} from './rows.js'
import {layoutPrimes, layoutScripts} from './scripts.js'
import {layoutTable} from './table.js'
import {type Demand, layoutExternal, layoutGlyph, layoutWord} from './tokens.js'

const noDemand: Demand = {}

/** Measures the nodes of one equation, each once. */
export class Typesetter {
  /** The OpenType feature that an accent asks of the glyphs in its base. */
  feature: string | undefined = undefined
  readonly fragments = new Map<MathNode, Fragment>()
  private readonly spans = new Map<Fenced['enclosed'], number>()

  constructor(
    readonly fonts: MathFonts,
    /** The font in which the browser will draw. */
    readonly font: Font,
    readonly layouter: Layouter,
    readonly site: Site,
    /** What relative lengths refer to. */
    readonly room: Size
  ) {}

  /** In em. */
  constants(styles: StyleChain): MathConstants {
    return this.fonts.main(styles).table.constants
  }

  layout(node: MathNode, demand = noDemand): Fragment {
    let fragment = this.fragments.get(node)
    if (!fragment) {
      fragment = this.measure(node, demand)
      fragment.node = node
      this.fragments.set(node, fragment)
    }
    return fragment
  }

  /** A glyph before it is stretched. */
  natural(node: MathNode): Fragment {
    const {form} = node
    return form.kind === 'glyph' ? layoutGlyph(node, {...form, stretch: undefined}, noDemand, this) : this.layout(node)
  }

  /** The pieces of a pair of delimiters on several lines share one height. */
  spanOf({enclosed}: Fenced, measure: () => number): number {
    const height = this.spans.get(enclosed) ?? measure()
    this.spans.set(enclosed, height)
    return height
  }

  withFeature(feature: string | undefined, operation: () => Fragment): Fragment {
    const outer = this.feature
    this.feature = feature ?? outer
    const fragment = operation()
    this.feature = outer
    return fragment
  }

  private gapWidth({amount}: Gap, styles: StyleChain): number {
    if (amount !== 'word') return amount.resolve(fontSize(styles))
    const {font} = this.fonts.main(styles)
    return font.advance(font.glyphOf(0x20) ?? 0) * fontSize(styles)
  }

  private measure(node: MathNode, demand: Demand): Fragment {
    const {form} = node
    switch (form.kind) {
      case 'glyph':
        return layoutGlyph(node, form, demand, this)
      case 'number':
      case 'text':
        return layoutWord(node, form.text, this)
      case 'primes':
        return layoutPrimes(this.layout(form.prime), form.count)
      case 'gap':
        return new Fragment(this.gapWidth(form, node.styles), 0, 0)
      case 'external':
        return layoutExternal(form.realized, this)
      case 'row':
        return layoutRow(form.items, this)
      case 'fenced':
        return layoutFenced(node, form, this)
      case 'lines':
        return layoutLines(node, form, this)
      case 'table':
        return layoutTable(node, form, this)
      case 'scripts':
        return layoutScripts(node, form, this)
      case 'fraction':
        return layoutFraction(node, form, this)
      case 'skewed':
        return layoutSkewed(node, form, this)
      case 'radical':
        return layoutRadical(node, form, this)
      case 'accent':
        return layoutAccent(form, this)
      case 'bar':
        return layoutBar(node, form, this)
      case 'cancel':
        return around(this.layout(form.base))
    }
  }
}
