// The bundled Libertinus Serif has no small capitals, though Typst's has. We imitate them with reduced capitals.
import type {Glyph, GlyphShift, Glyphs} from './glyph.js'
import type {WordShaper} from './words.js'

/** With the gap, in em of the reduced size, the letters are on average as wide as the real ones. */
const reduced: GlyphShift = {feature: undefined, scale: 0.76, right: 0, rise: 0, isCapitalized: true}
const GAP = 0.06

/** Nothing for what is no letter, or has no capital of the same length. */
function capitalOf(letter: string): string | undefined {
  const capital = letter.toUpperCase()
  return capital.length === letter.length && /\p{Cased}/u.test(letter) ? capital : undefined
}

/** With `all`, the capitals are reduced too. `outer` is the shift of a subscript or a superscript around the text. */
export function imitateSmallCapitals(
  text: string,
  base: number,
  shaper: WordShaper,
  all: boolean,
  outer: GlyphShift | undefined
): Glyphs {
  const {glyphs, starts} = shaper.shape(
    text.replace(/\p{Lowercase}/gu, (letter) => capitalOf(letter) ?? letter),
    base
  )
  const shift = outer ? {...outer, scale: outer.scale * reduced.scale, isCapitalized: true} : reduced
  const imitate = (glyph: Glyph, index: number): Glyph => {
    const letter = String.fromCodePoint(text.codePointAt(starts[index] - base) ?? 0)
    const capital = capitalOf(letter)
    const isReduced = capital !== undefined && (all || capital !== letter)
    return isReduced ? {...glyph, advance: glyph.advance + GAP, shift} : {...glyph, shift: outer}
  }
  return {glyphs: glyphs.map(imitate), starts}
}
