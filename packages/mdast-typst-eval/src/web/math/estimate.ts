// A flowing page loads no font, so the few things that MathML cannot say without a size get a rough one. The numbers
// are in em, and typical of math fonts.
import type {Glyph, MathNode, Scripts} from '../../library/math/tree/node.js'
import {mathSize} from '../../library/math/tree/sizes.js'
import {fontSize} from '../../library/text/text.js'
import type {MathExtent} from './host.js'

export const AXIS_HEIGHT = 0.25
export const WORD_SPACE = 1 / 3

/** The letters that lean far over in any math font. */
const leaning = /^[𝑓𝐹𝐻𝐼𝐽𝑀𝑁𝑃𝑇𝑈𝑉𝑊𝑌]/u

const nothing: MathExtent = {width: 0, ascent: 0, descent: 0}

function centered(width: number, height: number, size: number): MathExtent {
  return {width, ascent: height / 2 + AXIS_HEIGHT * size, descent: height / 2 - AXIS_HEIGHT * size}
}

function height({ascent, descent}: MathExtent): number {
  return ascent + descent
}

/** Remembers its answers, so that asking at every level of an equation stays linear. */
export class Estimator {
  private readonly known = new Map<MathNode, MathExtent>()

  of(node: MathNode | undefined): MathExtent {
    if (!node) return nothing
    const extent = this.known.get(node) ?? this.estimate(node, fontSize(node.styles))
    this.known.set(node, extent)
    return extent
  }

  italicsCorrection({form, styles}: MathNode): number {
    if (form.kind === 'accent') return this.italicsCorrection(form.base)
    return form.kind === 'glyph' && leaning.test(form.text) ? 0.08 * fontSize(styles) : 0
  }

  private row(items: readonly MathNode[]): MathExtent {
    let [width, ascent, descent] = [0, 0, 0]
    for (const item of items) {
      const extent = this.of(item)
      width += extent.width + (item.spaceBefore + item.spaceAfter) * fontSize(item.styles)
      ascent = Math.max(ascent, extent.ascent)
      descent = Math.max(descent, extent.descent)
    }
    return {width, ascent, descent}
  }

  private stack(rows: readonly (readonly (readonly MathNode[])[])[], gap: number, size: number): MathExtent {
    const widths: number[] = []
    let total = -gap
    for (const row of rows) {
      let tallest = size
      for (const [index, column] of row.entries()) {
        const extent = this.row(column)
        widths[index] = Math.max(widths[index] ?? 0, extent.width + gap)
        tallest = Math.max(tallest, height(extent))
      }
      total += tallest + gap
    }
    const width = widths.reduce((sum, each) => sum + each, 0)
    return rows.length === 0 ? nothing : centered(width, total, size)
  }

  private scripts(form: Scripts, size: number): MathExtent {
    const [base, top, bottom] = [this.of(form.base), this.of(form.top), this.of(form.bottom)]
    const [topLeft, topRight] = [this.of(form.topLeft), this.of(form.topRight)]
    const [bottomLeft, bottomRight] = [this.of(form.bottomLeft), this.of(form.bottomRight)]
    const sides = Math.max(topLeft.width, bottomLeft.width) + Math.max(topRight.width, bottomRight.width)
    const limit = (extent: MathExtent): number => (extent === nothing ? 0 : height(extent) + 0.15 * size)
    return {
      width: Math.max(base.width + sides, top.width, bottom.width),
      ascent: Math.max(base.ascent + limit(top), 0.4 * size + Math.max(topLeft.ascent, topRight.ascent)),
      descent: Math.max(base.descent + limit(bottom), Math.max(height(bottomLeft), height(bottomRight)) - 0.25 * size)
    }
  }

  private glyph(node: MathNode, {stretch}: Glyph, size: number): MathExtent {
    if (node.class === 'large')
      return centered(1.2 * size, (mathSize(node.styles) === 'display' ? 1.5 : 1) * size, size)
    if (node.class === 'opening' || node.class === 'closing' || node.class === 'fence') {
      return centered(0.39 * size, Math.max(size, stretch?.size.resolve(size, size) ?? 0), size)
    }
    const width = node.class === 'normal' ? 0.57 : node.class === 'punctuation' ? 0.28 : 0.8
    return {width: width * size, ascent: 0.65 * size, descent: 0.05 * size}
  }

  private estimate(node: MathNode, size: number): MathExtent {
    const {form} = node
    switch (form.kind) {
      case 'glyph':
        return this.glyph(node, form, size)
      case 'number':
      case 'text':
        return {width: 0.5 * size * [...form.text].length, ascent: 0.68 * size, descent: 0}
      case 'primes':
        return {width: 0.25 * size * form.count, ascent: 0.55 * size, descent: 0}
      case 'external':
        // Its size is unknown, and guessing high lets the delimiters around it grow.
        return {width: size, ascent: 0.9 * size, descent: 0.25 * size}
      case 'gap':
        return {...nothing, width: form.amount === 'word' ? WORD_SPACE * size : form.amount.resolve(size)}
      case 'row':
      case 'fenced':
        return this.row(form.items)
      case 'lines':
        return this.stack(form.rows, 0.4 * size, size)
      case 'table':
        return this.stack(
          form.rows.map((row) => row.flat()),
          0.35 * size,
          fontSize(form.cellStyles)
        )
      case 'scripts':
        return this.scripts(form, size)
      case 'skewed':
        return this.row([form.numerator, form.slash, form.denominator])
      case 'fraction': {
        const [above, below] = [this.of(form.numerator), this.of(form.denominator)]
        const gap = (mathSize(node.styles) === 'display' ? 0.3 : 0.1) * size
        return {
          width: Math.max(above.width, below.width) + 0.2 * size,
          ascent: height(above) + gap + AXIS_HEIGHT * size,
          descent: height(below) + gap - AXIS_HEIGHT * size
        }
      }
      case 'radical': {
        const {width, ascent, descent} = this.of(form.radicand)
        return {width: width + 0.85 * size, ascent: ascent + 0.2 * size, descent: descent + 0.15 * size}
      }
      case 'cancel':
        return this.of(form.base)
      default: {
        const {width, ascent, descent} = this.of(form.base)
        const mark = 0.25 * size
        return form.below ? {width, ascent, descent: descent + mark} : {width, ascent: ascent + mark, descent}
      }
    }
  }
}
