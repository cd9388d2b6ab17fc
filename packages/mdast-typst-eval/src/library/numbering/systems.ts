import type {Int} from '../../values/value.js'

/** A way to write numbers. */
export interface NumeralSystem {
  /** The counting symbol that stands for it in a pattern. */
  readonly symbol: string
  /** Nothing for a number that the system cannot write. */
  write(number: Int): string | undefined
}

type Write = NumeralSystem['write']
type Numeral = readonly [value: number, text: string]

/** Where a system repeats one sign to write large numbers, it gives up beyond this many. */
const MAX_REPEATS = 10_000

/** Ten digits in a row in Unicode. */
function positional(zero: number): Write {
  return (number) => String(number).replace(/\d/g, (digit) => String.fromCharCode(zero + Number(digit)))
}

/** a, b, …, z, aa, ab, … */
function alphabetic(letters: string | readonly string[]): Write {
  const size = BigInt(letters.length)
  return (number) => {
    let text = ''
    for (let rest = BigInt(number); rest > 0n; rest = (rest - 1n) / size)
      text = letters[Number((rest - 1n) % size)] + text
    return text || undefined
  }
}

/** The numerals, from the greatest down, that add up to the number. */
function additive(numerals: readonly Numeral[], zero?: string): Write {
  const descending = numerals.toSorted(([left], [right]) => right - left)
  return (number) => {
    let [rest, text] = [Number(number), '']
    if (rest > descending[0][0] * MAX_REPEATS) return undefined
    for (const [value, numeral] of descending) {
      text += numeral.repeat(Math.floor(rest / value))
      rest %= value
    }
    return text || zero
  }
}

/** Signs for 1 to 9, then for 10 to 90, and so on. */
function byDecades(signs: Iterable<string>): Numeral[] {
  return Array.from(signs, (sign, index) => [((index % 9) + 1) * 10 ** Math.floor(index / 9), sign])
}

function upper(write: Write): Write {
  return (number) => write(number)?.toUpperCase()
}

function symbolic(signs: string): Write {
  return (number) => {
    const [index, repeats] = [(Number(number) - 1) % signs.length, Math.ceil(Number(number) / signs.length)]
    return repeats > 0 && repeats <= MAX_REPEATS ? signs[index].repeat(repeats) : undefined
  }
}

/** One character for each number from `first` on. */
function fixed(signs: string, first: number): Write {
  return (number) => signs[Number(number) - first]
}

/** Groups of four digits, with one zero for each gap between digits. */
function chinese(digits: string, places: string): Write {
  return (number) => {
    const written = String(number)
    let [text, hasGap] = ['', false]
    for (let index = 0; index < written.length; index++) {
      const [digit, place] = [Number(written[index]), written.length - 1 - index]
      // A leading "one ten" is just "ten".
      const isSilent = index === 0 && digit === 1 && place % 4 === 1
      if (digit > 0)
        text += (hasGap ? digits[0] : '') + (isSilent ? '' : digits[digit]) + places.charAt((place % 4) - 1)
      hasGap = digit === 0
      if (place % 4 === 0 && Number(written.slice(Math.max(0, index - 3), index + 1)) > 0) {
        text += '万亿兆京'.charAt(place / 4 - 1)
        hasGap = false
      }
    }
    return text || digits[0]
  }
}

const romanValues = [1, 4, 5, 9, 10, 40, 50, 90, 100, 400, 500, 900, 1e3, 4e3, 5e3, 1e4, 5e4, 1e5, 5e5, 1e6]
const romanSigns = 'i iv v ix x xl l xc c cd d cm m i̅v̅ v̅ x̅ l̅ c̅ d̅ m̅'.split(' ')
const roman = additive(
  romanValues.map((value, index) => [value, romanSigns[index]]),
  'n'
)
const greekUnits = [...'αβγδε', 'στ', ...'ζηθ']
const greek = additive(
  byDecades([...greekUnits, ...'ικλμνξοπϟρστυφχψωϡ', ...greekUnits.map((unit) => `͵${unit}`)]),
  '𐆊'
)
const armenian = additive(byDecades('աբգդեզէըթժիլխծկհձղճմյնշոչպջռսվտրցւփք'))
// 15 and 16 would spell a name of God, so they are 9 + 6 and 9 + 7.
const hebrewTeens: Numeral[] = ['טו', 'טז', 'יז', 'יח', 'יט'].map((sign, index) => [15 + index, sign])
const latin = alphabetic('abcdefghijklmnopqrstuvwxyz')

const writers: Record<string, Write> = {
  '1': String,
  a: latin,
  A: upper(latin),
  i: roman,
  I: upper(roman),
  α: greek,
  Α: upper(greek),
  ա: armenian,
  Ա: upper(armenian),
  א: additive([...byDecades('אבגדהוזחטיכלמנסעפצקרשת'), ...hebrewTeens]),
  // A joiner keeps the fifth letter from looking like the digit five.
  أ: alphabetic([...'أبجد', 'ه\u200d', ...'وزحطيكلمنسعفصقرشتثخذضظغ']),
  '١': positional(0x660),
  '۱': positional(0x6f0),
  '१': positional(0x966),
  '১': positional(0x9e6),
  '༡': positional(0xf20),
  ক: alphabetic('কখগঘঙচছজঝঞটঠডঢণতথদধনপফবভমযরলশষসহ'),
  一: chinese('零一二三四五六七八九', '十百千'),
  壹: chinese('零壹贰叁肆伍陆柒捌玖', '拾佰仟'),
  あ: alphabetic('あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわをん'),
  い: alphabetic('いろはにほへとちりぬるをわかよたれそつねならむうゐのおくやまけふこえてあさきゆめみしゑひもせす'),
  ア: alphabetic('アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヲン'),
  イ: alphabetic('イロハニホヘトチリヌルヲワカヨタレソツネナラムウヰノオクヤマケフコエテアサキユメミシヱヒモセス'),
  가: alphabetic('가나다라마바사아자차카타파하'),
  ㄱ: alphabetic('ㄱㄴㄷㄹㅁㅂㅅㅇㅈㅊㅋㅌㅍㅎ'),
  '*': symbolic('*†‡§¶‖'),
  '①': fixed('⓪①②③④⑤⑥⑦⑧⑨⑩⑪⑫⑬⑭⑮⑯⑰⑱⑲⑳㉑㉒㉓㉔㉕㉖㉗㉘㉙㉚㉛㉜㉝㉞㉟㊱㊲㊳㊴㊵㊶㊷㊸㊹㊺㊻㊼㊽㊾㊿', 0),
  '⓵': fixed('⓵⓶⓷⓸⓹⓺⓻⓼⓽⓾', 1)
}

/** By counting symbol. */
export const numeralSystems: ReadonlyMap<string, NumeralSystem> = new Map(
  Object.entries(writers).map(([symbol, write]) => [symbol, {symbol, write}])
)
