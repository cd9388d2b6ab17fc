import type {Element} from 'hast'
import {toBase64} from 'mdast-typst-eval/internal'
import {BUNDLED_MATH_FAMILY} from '../fonts/bundled.js'
import {basics} from '../fonts/shelf.js'
import {subsetFont} from '../fonts/subset.js'
import {Typeface} from '../paint/typefaces.js'

/** The rule for the bundled math font, with the glyphs that some `math` elements need. */
export async function embedMathFont(equations: readonly Element[]): Promise<string> {
  const {bundled} = await basics.load()
  const face = bundled.find(({description}) => description.family === BUNDLED_MATH_FAMILY)
  if (!face) return ''
  const {source} = face.instance({style: 'normal', weight: 400, stretch: 1, size: 11, variations: new Map()})
  const typeface = new Typeface(source, '')
  for (const equation of equations) typeface.useInMath(equation)
  const data = toBase64(subsetFont(source, typeface.characters, typeface.features) ?? source.bytes)
  return `@font-face{font-family:'STIX Two Math';src:url(data:font/sfnt;base64,${data})}\n`
}
