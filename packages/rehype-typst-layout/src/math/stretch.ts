// Larger forms of a glyph: a variant from the font, or an assembly of its parts (OpenType, "MathVariants table").
import type {Construction, GlyphPart} from '../fonts/index.js'
import {Fragment, largest, type SizedGlyph} from './fragment.js'

/** Typst repeats the extenders of an assembly no more often than this. */
const MAXIMUM_REPEATS = 1024

/** One glyph. A slanted one includes its italics correction, unless it is a tall shape such as an integral. */
export function glyphFragment(glyph: SizedGlyph, advance = glyph.font.advance(glyph.id)): Fragment {
  const {font, id, size} = glyph
  const isExtended = font.math?.isExtended(id) ?? false
  const italics = font.math?.italicsCorrection(id) ?? 0
  const {top, bottom} = font.bounds(id)
  const fragment = new Fragment((advance + (isExtended ? 0 : italics)) * size, top * size, -bottom * size)
  fragment.glyph = glyph
  fragment.italics = italics * size
  fragment.isTextLike = !isExtended
  fragment.topAnchor = (font.math?.topAccent(id) ?? (advance + italics) / 2) * size
  fragment.bottomAnchor = ((advance - italics) / 2) * size
  return fragment
}

/** The shortest and the longest that some parts can be together, in em. */
function reach(parts: readonly GlyphPart[], repeats: number, minimumOverlap: number): [least: number, most: number] {
  let [least, slack] = [0, 0]
  let previous: GlyphPart | undefined
  const join = (left: GlyphPart, right: GlyphPart, times: number): void => {
    const overlap = Math.min(left.endConnector, right.startConnector)
    least -= overlap * times
    slack += Math.max(0, overlap - minimumOverlap) * times
  }
  for (const part of parts) {
    const count = part.isExtender ? repeats : 1
    if (count === 0) continue
    least += part.advance * count
    if (previous) join(previous, part, 1)
    join(part, part, count - 1)
    previous = part
  }
  return [least, least + slack]
}

function assemble(
  glyph: SizedGlyph,
  assembly: NonNullable<Construction['assembly']>,
  target: number,
  vertical: boolean
): Fragment {
  const {font, size} = glyph
  const overlap = font.math?.minConnectorOverlap ?? 0
  let repeats = 0
  while (repeats < MAXIMUM_REPEATS && reach(assembly.parts, repeats, overlap)[1] * size < target) repeats++
  const [least, most] = reach(assembly.parts, repeats, overlap)
  const length = Math.min(most * size, Math.max(least * size, target))
  const used = assembly.parts.filter((part) => repeats > 0 || !part.isExtender)
  const extreme = (measure: (id: number) => number): number => Math.max(...used.map(({id}) => measure(id))) * size
  const fragment = vertical
    ? new Fragment(largest(used, ({id}) => font.advance(id)) * size, length, 0)
    : new Fragment(
        length,
        extreme((id) => font.bounds(id).top),
        extreme((id) => -font.bounds(id).bottom)
      )
  fragment.italics = assembly.italicsCorrection * size
  return fragment
}

/** The first form of a glyph that reaches a target, or else its longest. Only a ready-made form may fall short. */
export function stretchGlyph(natural: Fragment, target: number, vertical: boolean, shortfall = 0): Fragment {
  const {glyph} = natural
  const length = vertical ? natural.height : natural.width - (natural.isTextLike ? natural.italics : 0)
  const construction = glyph && target - shortfall > length && glyph.font.math?.construction(glyph.id, vertical)
  if (!glyph || !construction) return natural
  const {variants, assembly} = construction
  const fitting = variants.find(({advance}) => advance * glyph.size >= target - shortfall - 1e-9)
  if (!fitting && assembly) return assemble(glyph, assembly, target, vertical)
  const variant = fitting ?? variants.at(-1)
  return variant ? glyphFragment({...glyph, id: variant.id}) : natural
}
