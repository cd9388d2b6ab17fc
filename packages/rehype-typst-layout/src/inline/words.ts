// Shaping in one font, with a cache of words that lasts for the process.
import {processCache} from 'mdast-typst-eval/internal'
import type {Font, ShapeOptions} from '../fonts/index.js'
import {type Glyph, type Glyphs, SPACE} from './glyph.js'
import {flexibility} from './spacing.js'

const MAXIMUM_WORDS = 50_000
const LONGEST_CACHED_WORD = 64
const MAXIMUM_SHAPERS = 64

/**
 * A word is shaped together with the space on each side of it, since fonts kern against spaces. A space between two
 * words then takes the kerning of both.
 */
export class WordShaper {
  private readonly words = new Map<string, Glyphs>()
  /** Equal glyphs are one object, which keeps the cache small. */
  private readonly interned = new Map<number, Glyph[]>()
  private readonly spaceAdvance: number

  constructor(
    private readonly font: Font,
    private readonly options: ShapeOptions
  ) {
    this.spaceAdvance = font.shape(' ', options)[0]?.advance ?? 0
  }

  /** The glyphs for a text that starts at `base` in its paragraph. */
  shape(text: string, base: number): Glyphs {
    const glyphs: Glyph[] = []
    const starts: number[] = []
    for (let from = 0; ; ) {
      const hasLead = from > 0
      const space = text.indexOf(' ', from)
      const start = hasLead ? from - 1 : 0
      const key = space < 0 ? text.slice(start) : text.slice(start, space + 1)
      const word = this.word(key)
      const count = word.glyphs.length
      const leadStandsAlone = !hasLead || (word.starts[0] === 0 && word.starts[1] === 1)
      const tailStandsAlone =
        space < 0 || (word.starts[count - 1] === key.length - 1 && word.starts[count - 2] !== key.length - 1)
      if (!leadStandsAlone || !tailStandsAlone) return this.shapeWhole(text, base)
      if (hasLead && word.glyphs[0].natural !== this.spaceAdvance) {
        const last = glyphs.length - 1
        const {id, natural, offsetX, offsetY, isSafeToBreak} = glyphs[last]
        const advance = natural + word.glyphs[0].natural - this.spaceAdvance
        glyphs[last] = this.glyph(SPACE, {id, advance, offsetX, offsetY, isSafeToBreak})
      }
      for (let index = hasLead ? 1 : 0; index < count; index++) {
        glyphs.push(word.glyphs[index])
        starts.push(base + start + word.starts[index])
      }
      from = space + 1
      if (space < 0 || from === text.length) return {glyphs, starts}
    }
  }

  private word(text: string): Glyphs {
    let word = this.words.get(text)
    if (!word) {
      word = this.shapeWhole(text, 0)
      if (this.words.size >= MAXIMUM_WORDS) this.words.clear()
      // A copy: a slice would keep its whole paragraph alive.
      if (text.length <= LONGEST_CACHED_WORD) this.words.set([...text].join(''), word)
    }
    return word
  }

  private shapeWhole(text: string, base: number): Glyphs {
    const shaped = this.font.shape(text, this.options)
    if (this.options.rightToLeft) shaped.reverse()
    return {
      glyphs: shaped.map((glyph) => this.glyph(text.codePointAt(glyph.start) ?? 0, glyph)),
      starts: shaped.map((glyph) => base + glyph.start)
    }
  }

  private glyph(character: number, shaped: Shaped): Glyph {
    const {id, advance, offsetX, offsetY, isSafeToBreak} = shaped
    const alike = this.interned.get(character) ?? []
    for (const it of alike) {
      const isPlacedAlike = it.natural === advance && it.offsetX === offsetX && it.offsetY === offsetY
      if (isPlacedAlike && it.id === id && it.isSafeToBreak === isSafeToBreak) return it
    }
    const glyph = createGlyph(this.font, character, shaped)
    if (alike.length < 64) this.interned.set(character, [...alike, glyph])
    return glyph
  }
}

type Shaped = Pick<Glyph, 'id' | 'advance' | 'offsetX' | 'offsetY' | 'isSafeToBreak'>

export function createGlyph(
  font: Font,
  character: number,
  {id, advance, offsetX, offsetY, isSafeToBreak}: Shaped
): Glyph {
  const {stretch, shrinkLeft, shrinkRight, isJustifiable} = flexibility(character, advance)
  return {
    font,
    id,
    character,
    natural: advance,
    offsetX,
    offsetY,
    advance,
    nudge: 0,
    isSafeToBreak,
    stretch,
    shrinkLeft,
    shrinkRight,
    isJustifiable,
    shift: undefined
  }
}

const shapers = processCache(() => new WeakMap<Font, Map<string, WordShaper>>())

export function wordShaper(font: Font, options: ShapeOptions): WordShaper {
  const {features, script, language, rightToLeft} = options
  const key = `${script} ${language} ${rightToLeft} ${features?.size ? [...features] : ''}`
  const known = shapers().get(font) ?? new Map<string, WordShaper>()
  let shaper = known.get(key)
  if (!shaper) {
    if (known.size >= MAXIMUM_SHAPERS) known.clear()
    shaper = new WordShaper(font, options)
    shapers().set(font, known.set(key, shaper))
  }
  return shaper
}
