import {
  absoluteLength,
  castValue,
  type Element,
  em,
  type Length,
  pageElement,
  pt,
  type Style,
  TypstError,
  textElement,
  type Value
} from 'mdast-typst-eval/internal'
import type {PageLength, RehypeTypstLayoutOptions} from '../rehype-typst-layout.js'

/** The set rules that the plugin's options stand for. */
export function optionStyles({paper, margin, font, fontSize, numbering}: RehypeTypstLayoutOptions): Style[] {
  const styles: Style[] = []
  const set = (option: string, element: Element, key: string, value: Value): void => {
    const field = element.fieldOfKey(key)
    const cast = checked(option, () => castValue(field.cast, value))
    styles.push({kind: 'property', field, value: cast, span: undefined, liftable: true})
  }
  if (paper !== undefined) {
    const {width, height} = checked('paper', () => castValue(pageElement.fields.paper.cast, paper))
    styles.push(pageElement.set('width', width), pageElement.set('height', height))
  }
  if (typeof margin === 'object') {
    const sides = Object.entries(margin).map(([side, size]): [string, Value] => [side, toLength('margin', size)])
    set('margin', pageElement, 'margin', new Map(sides))
  } else if (margin !== undefined) set('margin', pageElement, 'margin', toLength('margin', margin))
  if (font !== undefined) set('font', textElement, 'font', font)
  if (fontSize !== undefined) set('fontSize', textElement, 'size', toLength('fontSize', fontSize))
  if (numbering !== undefined) set('numbering', pageElement, 'numbering', numbering)
  return styles
}

function toLength(option: string, given: PageLength): Length {
  if (typeof given === 'number' && Number.isFinite(given)) return pt(given)
  const [, number, unit] = /^(\d+(?:\.\d+)?|\.\d+) ?([a-z]+)$/.exec(String(given)) ?? []
  if (unit === 'em') return em(Number(number))
  if (unit === 'pt' || unit === 'mm' || unit === 'cm' || unit === 'in') return absoluteLength(Number(number), unit)
  throw invalid(option, `a length is a number of points, or a string such as "2cm", not ${JSON.stringify(given)}`)
}

function checked<T>(option: string, read: () => T): T {
  try {
    return read()
  } catch (error) {
    throw error instanceof TypstError ? invalid(option, [error.message, ...error.hints].join('; ')) : error
  }
}

function invalid(option: string, problem: string): TypeError {
  return new TypeError(`the \`${option}\` option of \`rehypeTypstLayout\` is wrong: ${problem}`)
}
