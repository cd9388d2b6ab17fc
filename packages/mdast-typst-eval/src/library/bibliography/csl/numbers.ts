import type {Locale} from './locale.js'

const numeric = /^(?:\p{L}+-?)?\d+\p{L}*(?:\s*[-–,&]+\s*\p{L}*\d+\p{L}*)*$/u
const romanDigits = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1
})

/** Whether text is a number, or a range or list of them, each perhaps with letters: `2`, `2nd`, `S1-S9`, `3, 5`. */
export function isNumeric(text: string): boolean {
  return text.length < 200 && numeric.test(text.trim())
}

export function isPlural(variable: string, text: string): boolean {
  if (variable.startsWith('number-of-')) return Number.parseInt(text, 10) > 1
  return variable === 'page' ? /\w\s?[-–,&]+\s?\w/.test(text) : isNumeric(text) && /[-–,&]/.test(text)
}

function roman(number: number): string {
  const digit = number < 4000 ? romanDigits.find(([, value]) => value <= number) : undefined
  return digit ? digit[0] + roman(number - digit[1]) : number > 0 ? String(number) : ''
}

/** A numeric text in one of the forms of `number`. */
export function formatNumbers(text: string, form: string | undefined, variable: string, locale: Locale): string {
  const separators = {',': ', ', '&': ' & '}
  return text
    .trim()
    .replace(/(?<=\d\p{L}*)\s*([-–,&])+\s*/gu, (_, sign: string) =>
      sign === ',' || sign === '&' ? separators[sign] : '–'
    )
    .replace(/(?<![\p{L}\d])\d{1,15}(?![\p{L}\d])/gu, (digits) => {
      const number = Number(digits)
      if (form === 'ordinal' || form === 'long-ordinal') return locale.ordinal(number, variable, form !== 'ordinal')
      return form === 'roman' ? roman(number) : String(number)
    })
}

/** How many of the last digits of a range's end a format keeps at least. */
function keptDigits(format: string | undefined, first: string, changed: number): number {
  if (format === 'minimal') return 1
  if (format === 'minimal-two') return 2
  const inHundred = Number(first) % 100
  if (!format?.startsWith('chicago') || first.length < 3 || inHundred === 0) return first.length
  if (format !== 'chicago-16' && first.length === 4 && changed > 2) return 4
  return inHundred < 10 ? 1 : 2
}

export function formatPages(text: string, format: string | undefined, locale: Locale): string {
  const dash = locale.term('page-range-delimiter') || '–'
  if (text.length > 1000) return text
  return text.replace(
    /(\p{L}*)(\d+)\s*[-–—]+\s*(\p{L}*)(\d+)|(?<=\w)-+(?=\w)/gu,
    (_, prefix, first: string | undefined, endPrefix, given: string) => {
      if (first === undefined) return dash
      if (prefix !== endPrefix && endPrefix) return prefix + first + dash + endPrefix + given
      const last = first.slice(0, Math.max(0, first.length - given.length)) + given
      if (last === first) return prefix + first
      const changed =
        last.length > first.length
          ? last.length
          : last.length - [...last].findIndex((digit, index) => digit !== first[index])
      const end = last.slice(-Math.max(changed, keptDigits(format, first, changed)))
      return prefix + first + dash + (end === last ? endPrefix : '') + end
    }
  )
}
