// Which font sets a formula, and which a single glyph in it.
import {
  defaultMathFont,
  type Engine,
  fail,
  mathStyleElement,
  openTypeFeatures,
  type Style,
  type StyleChain,
  textElement
} from 'mdast-typst-eval/internal'
import {mathSize} from 'mdast-typst-eval/internal-math'
import {type Font, type FontBook, fontBook, fontRequest, type MathTable, type ShapedGlyph} from '../fonts/index.js'
import {isCovered} from '../inline/shape.js'

/** A font with a MATH table. */
export interface MathFont {
  readonly font: Font
  readonly table: MathTable
  /** Sets the sizes of scripts that the font asks for. */
  readonly scriptScale: Style
}

export interface Shaped {
  readonly font: Font
  readonly glyphs: readonly ShapedGlyph[]
}

interface Choice {
  readonly main: MathFont
  /** The fonts to try for a glyph, each with the characters that it is limited to. */
  readonly candidates: readonly {readonly font: Font; readonly covers: ((text: string) => boolean) | undefined}[]
  readonly features: ReadonlyMap<string, number>
  readonly key: string
}

const defaultFamilies = defaultMathFont.map(({name}) => name)

/** The math fonts of one document, with what has been shaped in them. */
export class MathFonts {
  private readonly book: FontBook
  private readonly mathFonts = new Map<Font, MathFont>()
  private readonly choices = new WeakMap<StyleChain, Choice>()
  private readonly shaped = new Map<Font, Map<string, readonly ShapedGlyph[]>>()

  constructor(engine: Engine) {
    this.book = fontBook(engine)
  }

  /** The font whose constants hold here. One without a MATH table gives way to the default. */
  main(styles: StyleChain): MathFont {
    return this.choose(styles).main
  }

  /** Whether the font that the styles name first is made for math. */
  suits(styles: StyleChain): boolean {
    return this.choose(styles).candidates.find(({covers}) => !covers)?.font.math !== undefined
  }

  /** A text in the first font that has all of it, if one has. `feature` is turned on besides those of the styles. */
  shape(text: string, styles: StyleChain, script: 'math' | undefined, feature?: string): Shaped | undefined {
    const {candidates, features, key} = this.choose(styles)
    for (const {font, covers} of candidates) {
      if (covers && !covers(text)) continue
      const known = this.shaped.get(font) ?? new Map<string, readonly ShapedGlyph[]>()
      this.shaped.set(font, known)
      const name = `${key} ${script} ${feature} ${text}`
      const glyphs =
        known.get(name) ??
        font.shape(text, {script, features: feature ? new Map([...features, [feature, 1]]) : features})
      known.set(name, glyphs)
      if (glyphs.every(({id}) => id !== 0)) return {font, glyphs}
    }
    return undefined
  }

  private choose(styles: StyleChain): Choice {
    const choice = this.choices.get(styles) ?? this.readChoice(styles)
    this.choices.set(styles, choice)
    return choice
  }

  private mathFont(font: Font): MathFont {
    const known = this.mathFonts.get(font)
    if (known) return known
    const table = font.math ?? fail('no font with a MATH table is available', {ruleId: 'unknown-font'})
    const {scriptPercentScaleDown, scriptScriptPercentScaleDown} = table.constants
    const scriptScale = mathStyleElement.set('scriptScale', [scriptPercentScaleDown, scriptScriptPercentScaleDown])
    const mathFont = {font, table, scriptScale}
    this.mathFonts.set(font, mathFont)
    return mathFont
  }

  private readChoice(styles: StyleChain): Choice {
    const {book} = this
    const request = fontRequest(styles)
    book.familiesAt(styles)
    const named = styles.get(textElement.fields.font).flatMap(({name, covers}) => {
      const font = book.select(name, request)?.instance(request)
      return font
        ? [{font, covers: covers && ((text: string): boolean => isCovered(text.codePointAt(0) ?? 0, covers))}]
        : []
    })
    const first = named.find(({covers}) => !covers)?.font
    const usual = book.primary(styles, defaultFamilies)

    const features = openTypeFeatures(styles)
    const size = mathSize(styles)
    // Fonts have sturdier glyphs for scripts.
    if (size === 'script' || size === 'script-script') features.set('ssty', size === 'script' ? 1 : 2)
    return {
      main: this.mathFont(first?.math ? first : usual),
      candidates: [...named, {font: usual, covers: undefined}],
      features,
      key: [...features].join()
    }
  }
}

function openMathFonts(engine: Engine): MathFonts {
  return new MathFonts(engine)
}

export function mathFonts(engine: Engine): MathFonts {
  return engine.memo(openMathFonts)
}
