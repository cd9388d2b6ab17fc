// The fonts that a painting uses, cut down to its characters, and the CSS that selects them.
import type {ElementContent} from 'hast'
import {type Engine, shortHash, toBase64} from 'mdast-typst-eval/internal'
import type {Font, LoadedFace} from '../fonts/font.js'
import {subsetFont} from '../fonts/subset.js'
import {PIXELS_PER_POINT, short} from './markup.js'

const ASCII_END = 0x80
const outlineTables = ['glyf', 'CFF ', 'CFF2']
/** What a browser draws in MathML without its being in the text: the radical sign, and spaces. */
const IMPLIED_BY_MATH = '√ \u00a0'

export class Typeface {
  readonly features = new Set<string>()
  private readonly ascii = new Uint8Array(ASCII_END)
  private readonly others = new Set<number>()

  constructor(
    readonly source: LoadedFace,
    /** The custom property that holds its family's name, which is known only when all text has been seen. */
    readonly variable: string
  ) {}

  use(text: string): void {
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index)
      if (code < ASCII_END) this.ascii[code] = 1
      else this.others.add(text.codePointAt(index) ?? code)
    }
  }

  useInMath(node: ElementContent): void {
    this.features.add('ssty').add('flac').add('dtls')
    this.use(IMPLIED_BY_MATH)
    const pending = [node]
    for (const next of pending) {
      if (next.type === 'text') this.use(next.value + mathItalic(next.value))
      else if (next.type === 'element') for (const child of next.children) pending.push(child)
    }
  }

  /** With what shaping may put in a character's place: its parts, or its compound with a mark. */
  get characters(): number[] {
    const used = [0x20, ...[...this.ascii.keys()].filter((code) => this.ascii[code]), ...this.others]
    const letters = used.map((code) => String.fromCodePoint(code))
    const marks = letters.filter((letter) => /[\u0300-\u036f]/.test(letter))
    const compounds = marks.flatMap((mark) => letters.map((letter) => (letter + mark).normalize('NFC')))
    const related = [...letters.join('').normalize('NFD'), ...compounds]
    return [...new Set([...used, ...related.map((it) => it.codePointAt(0) ?? 0)])]
  }
}

/** The letter that a browser shows for a lone one in `mi`. */
function mathItalic(text: string): string {
  if (text.length !== 1) return ''
  const code = text.charCodeAt(0)
  if (text === 'h') return 'ℎ'
  if (/[A-Za-z]/.test(text)) return String.fromCodePoint(code < 97 ? 0x1d434 + code - 65 : 0x1d44e + code - 97)
  if (/[Α-Ωα-ω]/.test(text)) return String.fromCodePoint(code < 0x3b1 ? 0x1d6e2 + code - 0x391 : 0x1d6fc + code - 0x3b1)
  const variant = '∂ϵϑϰϕϱϖ'.indexOf(text)
  return variant >= 0 ? String.fromCodePoint(0x1d715 + variant) : (otherItalics.get(text) ?? '')
}

const otherItalics = new Map(Object.entries({ı: '𝚤', ȷ: '𝚥', ϴ: '𝛳', '∇': '𝛻'}))

export class Typefaces {
  private readonly faces = new Map<LoadedFace, Typeface>()

  constructor(private readonly engine: Engine) {}

  of({source}: Font): Typeface {
    let face = this.faces.get(source)
    if (!face) {
      face = new Typeface(source, `--typst-font-${this.faces.size}`)
      this.faces.set(source, face)
    }
    return face
  }

  /** The declarations that select a font. Nothing in them is text from a font or a document. */
  declarations(font: Font, size: number, features: ReadonlyMap<string, number> = new Map()): string {
    const face = this.of(font)
    for (const tag of features.keys()) face.features.add(tag)
    const {isMonospace, isSerif} = font.source.description
    const generic = font.math ? 'math' : isMonospace ? 'monospace' : isSerif ? 'serif' : 'sans-serif'
    // Chromium rounds sizes down to a hundredth of a pixel.
    const pixels = short(short(Math.max(0, size) * PIXELS_PER_POINT) + 0.001, 1000)
    const settings = tagList('font-feature-settings', features) + tagList('font-variation-settings', font.coordinates)
    return `font-family:var(${face.variable}),${generic};font-size:${pixels}px${settings}`
  }

  /** The `@font-face` rules, and the declarations of the custom properties that name them. */
  embed(): {readonly rules: string; readonly variables: string} {
    let [rules, variables] = ['', '']
    for (const face of this.faces.values()) {
      const {source, characters, features, variable} = face
      // The subsetter cannot keep bitmaps. Such fonts hold emoji, and the browser has its own.
      if (!outlineTables.some((tag) => source.face.referenceTable(tag))) {
        variables += `${variable}:emoji;`
        continue
      }
      const bytes = subsetFont(source, characters, features) ?? source.bytes
      this.engine.budget.write(bytes.length * 1.34)
      const data = toBase64(bytes)
      const family = `typst-${shortHash(data)}`
      // Uniform metrics keep each run inside the line that we give it.
      const metrics = 'ascent-override:90%;descent-override:25%;line-gap-override:0%'
      rules += `@font-face{font-family:${family};src:url(data:font/sfnt;base64,${data});${metrics}}\n`
      variables += `${variable}:${family};`
    }
    return {rules, variables}
  }
}

function tagList(property: string, values: ReadonlyMap<string, number>): string {
  const escaped = (tag: string): string => tag.replace(/\W/g, (sign) => `\\${sign.charCodeAt(0).toString(16)} `)
  const list = [...values].map(([tag, value]) => `'${escaped(tag)}' ${short(value)}`)
  return list.length === 0 ? '' : `;${property}:${list}`
}
