import type {Link} from 'mdast'
import {characterOfHex, Kind, markupShorthands, mathShorthands} from 'micromark-typst/internal'
import type {Position} from 'unist'
import type {TypstNumeric, TypstUnit} from '../code-nodes.js'
import type {TypstMathText} from '../math-nodes.js'
import type {TypstShorthand} from '../nodes.js'
import {type BuildLeaf, between} from './parts.js'
import {raw} from './raw.js'

const units: TypstUnit[] = ['pt', 'em', '%', 'cm', 'mm', 'fr', 'in', 'deg', 'rad']
const stringEscapes = new Map(Object.entries({'\\': '\\', '"': '"', n: '\n', r: '\r', t: '\t'}))

/** Markers become text for the moment: their parents read them and leave them out. */
const text: BuildLeaf = (value, position) => ({type: 'text', value, position})

export const leaves: Partial<Record<Kind, BuildLeaf>> = {
  [Kind.Space]: (value, position) => ({type: 'typstSpace', value, position}),
  [Kind.Parbreak]: (value, position) => ({type: 'typstParbreak', value, position}),
  [Kind.Comment]: (value, position) => ({type: 'typstComment', value, position}),
  [Kind.Text]: text,
  [Kind.ReferenceMarker]: text,
  [Kind.HeadingMarker]: text,
  [Kind.EnumMarker]: text,
  [Kind.RootSign]: text,
  [Kind.Linebreak]: (_, position) => ({type: 'break', position}),
  [Kind.Escape]: (source, position) => ({type: 'typstEscape', value: escaped(source), position}),
  [Kind.Shorthand]: (source, position) => shorthand(markupShorthands.get(source) ?? source, position),
  [Kind.SmartQuote]: (source, position) => ({type: 'typstSmartQuote', double: source === '"', position}),
  [Kind.Raw]: raw,
  [Kind.Link]: link,
  [Kind.Label]: (source, position) => ({type: 'typstLabel', name: source.slice(1, -1), position}),
  [Kind.MathText]: mathCharacter,
  [Kind.MathOpening]: mathCharacter,
  [Kind.MathClosing]: mathCharacter,
  [Kind.MathShorthand]: (source, position) => shorthand(mathShorthands.get(source) ?? source, position),
  [Kind.MathNumber]: (value, position) => ({type: 'typstMathText', value, number: true, position}),
  [Kind.MathIdentifier]: (name, position) => ({type: 'typstMathIdentifier', name, position}),
  [Kind.MathAlignPoint]: (_, position) => ({type: 'typstMathAlignPoint', position}),
  [Kind.MathPrimes]: (source, position) => ({type: 'typstMathPrimes', count: source.length, position}),
  [Kind.MathSeparator]: (source, position) => ({
    type: 'typstMathSeparator',
    value: source === ';' ? ';' : ',',
    position
  }),
  [Kind.Identifier]: (name, position) => ({type: 'typstIdentifier', name, position}),
  [Kind.Placeholder]: (_, position, builder) => builder.groups.hold({type: 'typstPlaceholder', position}),
  [Kind.None]: (_, position) => ({type: 'typstNone', position}),
  [Kind.Auto]: (_, position) => ({type: 'typstAuto', position}),
  [Kind.Boolean]: (source, position) => ({type: 'typstBoolean', boolean: source === 'true', position}),
  [Kind.Integer]: (digits, position) => ({type: 'typstInteger', digits, position}),
  [Kind.Float]: (digits, position) => ({type: 'typstFloat', digits, position}),
  [Kind.Numeric]: numeric,
  [Kind.String]: (source, position) => ({type: 'typstString', value: decodeString(source.slice(1, -1)), position})
}

function escaped(source: string): string {
  return source.startsWith('\\u{') ? (characterOfHex(source.slice(3, -1)) ?? source) : source.slice(1)
}

function shorthand(value: string, position: Position): TypstShorthand {
  return {type: 'typstShorthand', value, position}
}

function link(url: string, position: Position): Link {
  const children = [{type: 'text' as const, value: url, position: between(position.start, position.end)}]
  return {type: 'link', url, title: null, children, position}
}

function mathCharacter(value: string, position: Position): TypstMathText | TypstShorthand {
  if (value === '[|' || value === '|]') return shorthand(value === '[|' ? '⟦' : '⟧', position)
  return {type: 'typstMathText', value, number: false, position}
}

function numeric(source: string, position: Position): TypstNumeric {
  const unit = units.find((each) => source.endsWith(each)) ?? 'pt'
  return {type: 'typstNumeric', digits: source.slice(0, -unit.length), unit, position}
}

/** An escape that means nothing stays as written. */
function decodeString(written: string): string {
  // A file means the same with any line endings.
  const source = written.includes('\r') ? written.replace(/\r\n?/g, '\n') : written
  if (!source.includes('\\')) return source
  return source.replace(
    /\\(?:u\{([\da-fA-F]*)\}?|(.))/gs,
    (whole: string, hex: string | undefined, character: string) =>
      (hex === undefined ? stringEscapes.get(character) : characterOfHex(hex)) ?? whole
  )
}
