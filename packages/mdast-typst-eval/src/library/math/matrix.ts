import {autoOr, bool, content, int, noneOr, oneOrMany, record} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {horizontalAlignment, relative} from '../../declare/geometry.js'
import {stroke} from '../../declare/paint.js'
import {external, setting, variadic} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import type {Spanned} from '../../engine/span.js'
import {Alignment} from '../../values/alignment.js'
import type {Args} from '../../values/args.js'
import {type Cast, castValue} from '../../values/cast.js'
import type {Content} from '../../values/content.js'
import {em, Relative} from '../../values/length.js'
import {emptyContent, toText} from '../../values/markup.js'
import {foldStroke, type Stroke} from '../../values/stroke.js'
import {type Auto, auto, isArray, isDictionary, type Value} from '../../values/value.js'
import {display} from '../display.js'
import {characterClass, isDelimiterClass, matchingDelimiter} from './character-class.js'

export type DelimiterPair = readonly [open: string | null, close: string | null]

/** The lines through a matrix: after which rows and columns they run, counted from the end if negative. */
export interface Augment {
  readonly hline: readonly number[]
  readonly vline: readonly number[]
  readonly stroke: Stroke | Auto
}

const delimiter = noneOr<string>({
  expected: ['symbol', 'string'],
  from(value) {
    const text = toText(value)
    if (text === undefined) return undefined
    if (!/^.$/su.test(text)) fail('a delimiter must be a single character')
    return isDelimiterClass(characterClass(text)) ? text : fail(`\`${text}\` is no bracket or bar`)
  },
  to: (value) => value
})

const delimiterPair: Cast<DelimiterPair> = {
  expected: ['array', ...delimiter.expected],
  from(value) {
    if (isArray(value)) {
      if (value.length !== 2) fail(`this must hold a left and a right delimiter, not ${value.length} items`)
      return [castValue(delimiter, value[0]), castValue(delimiter, value[1])]
    }
    const open = delimiter.from(value)
    return open === undefined ? undefined : [open, open && matchingDelimiter(open)]
  },
  to: (pair) => pair
}

const augmentParts = {hline: oneOrMany(int), vline: oneOrMany(int), stroke: autoOr(stroke)}
const augmentRecord = record(augmentParts)

const augment: Cast<Augment> = {
  expected: ['integer', 'dictionary'],
  from(value, span) {
    const column = int.from(value)
    // Typst passes over other keys here.
    const known = isDictionary(value) ? new Map([...value].filter(([key]) => Object.hasOwn(augmentParts, key))) : value
    const given = column === undefined ? augmentRecord.from(known, span) : {vline: [column]}
    return given && {hline: [], vline: [], stroke: auto, ...given}
  },
  to(value) {
    const isOneColumn = value.stroke === auto && value.hline.length === 0 && value.vline.length === 1
    return isOneColumn ? int.to(value.vline[0]) : augmentRecord.to(value)
  }
}

function foldAugment(inner: Augment | null, outer: Augment | null): Augment | null {
  if (!inner || !outer || outer.stroke === auto) return inner
  return {...inner, stroke: inner.stroke === auto ? outer.stroke : foldStroke(inner.stroke, outer.stroke)}
}

/** Arrays are rows, and short rows are filled up. Without any array, the arguments are a single row. */
function readRows(args: Args): (readonly Content[])[] {
  const given: Spanned<Value>[] = []
  for (let value = args.next(); value !== undefined; value = args.next()) given.push({value, span: args.lastSpan})
  if (!given.some(({value}) => isArray(value))) return [given.map(({value}) => display(value))]
  return given.map(({value, span}) => castValue(cells, value, span))
}

const centered = setting(horizontalAlignment, new Alignment('center'))
const rowGap = setting(relative, new Relative(0, em(0.2)))
const cells: Cast<readonly Content[]> = {
  expected: ['array'],
  from: (value) => (isArray(value) ? value.map((cell) => display(cell)) : undefined),
  to: (row) => row
}

/** A column of entries between delimiters. */
export const vecElement = defineElement(
  'vec',
  {delim: setting(delimiterPair, ['(', ')']), align: centered, gap: rowGap, children: variadic(content)},
  {math: true}
)

/** Rows and columns of entries between delimiters. */
export const matElement = defineElement(
  'mat',
  {
    delim: setting(delimiterPair, ['(', ')']),
    align: centered,
    augment: setting(noneOr(augment), null, {fold: foldAugment}),
    gap: external(relative),
    rowGap,
    columnGap: setting(relative, new Relative(0, em(0.5))),
    rows: variadic(cells, {
      parse(args, {engine}) {
        const rows = readRows(args)
        const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0)
        engine.budget.allocate(width * rows.length)
        return rows.map((row) => row.concat(new Array(width - row.length).fill(emptyContent)))
      }
    })
  },
  {
    math: true,
    parse(args) {
      const gap = args.named('gap', relative)
      if (!gap) return {}
      return {rowGap: args.named('row-gap', relative) ?? gap, columnGap: args.named('column-gap', relative) ?? gap}
    }
  }
)

/** Branches, one to a line, behind a single delimiter. */
export const casesElement = defineElement(
  'cases',
  {delim: setting(delimiterPair, ['{', '}']), reverse: setting(bool, false), gap: rowGap, children: variadic(content)},
  {math: true}
)
