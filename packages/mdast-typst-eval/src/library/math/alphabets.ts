// Styled letters are characters of their own, in Unicode's block of mathematical alphanumeric symbols.
import type {MathVariant} from './settings.js'

export interface LetterStyle {
  readonly variant: MathVariant | null
  readonly bold: boolean
  /** `null` slants Latin and small Greek letters, and no others. */
  readonly italic: boolean | null
}

const LATIN = 0x1d400
const GREEK = 0x1d6a8
const DIGITS = 0x1d7ce

/** In the order of each Greek alphabet. The small letters start at α. */
const greek = 'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ'
const FIRST_SMALL_GREEK = greek.indexOf('α')

function pairs(from: string, to: string): Map<string, string> {
  const targets = [...to]
  return new Map([...from].map((character, index) => [character, targets[index]]))
}

/** Letters that Unicode had encoded before, and that leave holes in their alphabets, by the alphabet's number. */
const holes = new Map([
  [1, pairs('h', 'ℎ')],
  [3, pairs('BEFHILMRego', 'ℬℰℱℋℐℒℳℛℯℊℴ')],
  [5, pairs('CHIRZ', 'ℭℌℑℜℨ')],
  [6, pairs('CHNPQRZ', 'ℂℍℕℙℚℝℤ')]
])
const doubleStruckItalic = pairs('Ddeij', 'ⅅⅆⅇⅈⅉ')
const doubleStruckOthers = pairs('ΓΠγπ∑', 'ℾℿℽℼ⅀')
const boldOthers = pairs('Ϝϝ', '𝟊𝟋')
const italicOthers = pairs('ıȷħאבגד', '𝚤𝚥ℏℵℶℷℸ')

/** Which of the thirteen Latin alphabets a style is; none for plain letters. */
function latinAlphabet({variant, bold, italic}: LetterStyle): number | undefined {
  const slanted = italic !== false
  if (variant === 'chancery' || variant === 'roundhand') return bold ? 4 : 3
  if (variant === 'fraktur') return bold ? 7 : 5
  if (variant === 'double-struck') return 6
  if (variant === 'sans') return 8 + Number(bold) + (slanted ? 2 : 0)
  if (variant === 'mono') return 12
  return bold ? (slanted ? 2 : 0) : slanted ? 1 : undefined
}

function styleLatin(letter: string, index: number, style: LetterStyle): string {
  const {variant, italic} = style
  const slantedDouble = variant === 'double-struck' && italic && doubleStruckItalic.get(letter)
  if (slantedDouble) return slantedDouble
  const alphabet = latinAlphabet(style)
  if (alphabet === undefined) return letter
  const styled = holes.get(alphabet)?.get(letter) ?? String.fromCodePoint(LATIN + alphabet * 52 + index)
  // The two kinds of script share their characters. A variation selector tells the capitals apart.
  if (index >= 26) return styled
  return variant === 'chancery' ? `${styled}\ufe00` : variant === 'roundhand' ? `${styled}\ufe01` : styled
}

function styleGreek(letter: string, index: number, {variant, bold, italic}: LetterStyle): string {
  const slanted = italic ?? index >= FIRST_SMALL_GREEK
  // Greek without serifs exists only in bold.
  const alphabet = variant === 'sans' ? (slanted ? 4 : 3) : bold ? (slanted ? 2 : 0) : slanted ? 1 : undefined
  return alphabet === undefined ? letter : String.fromCodePoint(GREEK + alphabet * greek.length + index)
}

function styleDigit(digit: string, {variant, bold}: LetterStyle): string {
  const alphabet =
    variant === 'double-struck'
      ? 1
      : variant === 'sans'
        ? 2 + Number(bold)
        : variant === 'mono'
          ? 4
          : bold
            ? 0
            : undefined
  return alphabet === undefined ? digit : String.fromCodePoint(DIGITS + alphabet * 10 + Number(digit))
}

function styleCharacter(character: string, style: LetterStyle): string {
  const code = character.charCodeAt(0)
  if (code >= 0x41 && code <= 0x5a) return styleLatin(character, code - 0x41, style)
  if (code >= 0x61 && code <= 0x7a) return styleLatin(character, code - 0x61 + 26, style)
  if (code >= 0x30 && code <= 0x39) return styleDigit(character, style)
  if (code < 0x80) return character
  const doubleStruck = style.variant === 'double-struck' && doubleStruckOthers.get(character)
  if (doubleStruck) return doubleStruck
  const index = greek.indexOf(character)
  if (index >= 0) return styleGreek(character, index, style)
  return (
    (style.bold && boldOthers.get(character)) || (style.italic !== false && italicOthers.get(character)) || character
  )
}

/** Text in a style's alphabet. A character that the alphabet lacks takes the nearest style that has it. */
export function styleLetters(text: string, style: LetterStyle): string {
  if (style.italic === false && !style.bold && !style.variant) return text
  let styled = ''
  for (const character of text) styled += styleCharacter(character, style)
  return styled
}
