import {bool, content, valueCast} from '../../declare/casts.js'
import {defineElement, defineFunction} from '../../declare/define.js'
import {relative} from '../../declare/geometry.js'
import {named, required, setting} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import {Content} from '../../values/content.js'
import type {Func} from '../../values/func.js'
import {symbolElement, toText} from '../../values/markup.js'
import {wholeSize} from './lr.js'

/** Each combining accent, and the characters that stand for it. */
const spellings: readonly (readonly [accent: string, characters: string])[] = [
  ['\u0300', '`'],
  ['\u0301', '´'],
  ['\u0302', '^ˆ'],
  ['\u0303', '~∼˜'],
  ['\u0304', '¯'],
  ['\u0305', '-–‾−'],
  ['\u0306', '˘'],
  ['\u0307', '.˙⋅'],
  ['\u0308', '¨'],
  ['\u030a', '∘○'],
  ['\u030b', '˝'],
  ['\u030c', 'ˇ'],
  ['\u20d0', '↼'],
  ['\u20d1', '⇀'],
  ['\u20d6', '←'],
  ['\u20d7', '→⟶'],
  ['\u20db', ''],
  ['\u20dc', ''],
  ['\u20e1', '↔⟷']
]

/** The combining accent that a symbol's text stands for, if any. It may ask for text presentation. */
export function combiningAccent(text: string): string | undefined {
  const character = text.endsWith('\ufe0e') ? text.slice(0, -1) : text
  if (character.length !== 1) return undefined
  return spellings.find(([accent, characters]) => accent === character || characters.includes(character))?.[0]
}

/** The marks whose combining class in Unicode is "below". */
const markBelow =
  /[\u0316-\u0319\u031c-\u0320\u0323-\u0326\u0329-\u0333\u0339-\u033c\u0347-\u0349\u034d\u034e\u0353-\u0356\u0359\u035a\u1ab5-\u1aba\u1abd\u1abf\u1ac0\u1ac3\u1ac4\u1aca\u1dc2\u1dca\u1dcf\u1df9\u1dfd\u1dff\u20e8\u20ec-\u20ef\ufe27-\ufe2d]/

export function isBottomAccent(accent: string): boolean {
  return '⏟⎵⏝⏡'.includes(accent) || markBelow.test(accent)
}

const accentCast = valueCast<string>(['string', 'content'], (value) => {
  const text = value instanceof Content ? (value.is(symbolElement) ? value.fields.text : '') : toText(value)
  if (text === undefined) return undefined
  return combiningAccent(text) ?? (/^.$/su.test(text) ? text : fail('an accent must be a single character'))
})

/** A mark above or below a base, as wide as the base where the font allows. */
export const accentElement = defineElement(
  'accent',
  {
    base: required(content),
    accent: required(accentCast),
    size: setting(relative, wholeSize),
    dotless: setting(bool, true)
  },
  {math: true}
)

/** A function that puts one accent on its argument. */
export function accentFunction(accent: string): Func {
  const parameters = {base: required(content), size: named(relative), dotless: named(bool)}
  return defineFunction('', parameters, (values, {span}) => accentElement.create({...values, accent}, span))
}
