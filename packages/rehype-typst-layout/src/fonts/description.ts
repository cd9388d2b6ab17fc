// What the book knows of a font without loading it.
import type {Container} from './container.js'
import type {Table} from './table.js'

export interface Variant {
  readonly style: 'normal' | 'italic' | 'oblique'
  readonly weight: number
  readonly stretch: number
}

export interface Axis {
  readonly tag: string
  readonly min: number
  readonly max: number
}

export interface Description extends Variant {
  /** In lower case. */
  readonly family: string
  readonly isMonospace: boolean
  readonly isSerif: boolean
  readonly axes: readonly Axis[]
  /** It stands in for a font that has them. */
  readonly lacksSmallCapitals?: boolean
}

const FAMILY_NAME = 1
const FULL_NAME = 4
const POSTSCRIPT_NAME = 6
const stretches = [0.5, 0.625, 0.75, 0.875, 1, 1.125, 1.25, 1.5, 2]

const styleWords =
  'normal|italic|oblique|slanted|thin|th|hairline|light|lt|regular|medium|med|md|bold|bd|demi|extb|black|blk|bk|heavy|' +
  'narrow|condensed|cond|cn|cd|compressed|expanded|exp|variable|var|vf'
const styleSuffix = new RegExp(`(?:[ _-](?:(?:extra|ext|ex|x|semi|sem|sm|demi|dem|ultra)[ _-]?)?(?:${styleWords}))+$`)

export function describe(container: Container): Description | undefined {
  const names = container.table('name')
  const os2 = container.table('OS/2')
  const postScriptName = readName(names, POSTSCRIPT_NAME)
  const named = readName(names, FAMILY_NAME).trim().replace(/^\.+/, '').toLowerCase().replace(styleSuffix, '')
  if (!named) return undefined
  const fullName = readName(names, FULL_NAME).toLowerCase()
  const selection = os2.uint16(62)
  const isItalic = (selection & 1) !== 0 || fullName.includes('italic')
  const isOblique = (selection & 0x200) !== 0 || /oblique|slanted/.test(fullName)
  const fvar = container.table('fvar')
  return {
    family: named,
    style: isItalic ? 'italic' : isOblique ? 'oblique' : 'normal',
    weight: Math.min(900, Math.max(100, os2.uint16(4) || 400)),
    stretch: stretches[os2.uint16(6) - 1] ?? 1,
    isMonospace: container.table('post').uint32(12) !== 0,
    isSerif: os2.bytes[32] === 2 && os2.bytes[33] >= 2 && os2.bytes[33] <= 10,
    axes: fvar.records(fvar.uint16(4), fvar.uint16(8), 20, (at) => ({
      tag: fvar.tag(at),
      min: fvar.fixed(at + 4),
      max: fvar.fixed(at + 12)
    })),
    ...corrections(postScriptName)
  }
}

/** Some families are known by other names than their files give, or would lose a part of their name as a style. */
function corrections(postScriptName: string): Partial<Description> {
  const [, kind, size, cut] = /^NewCM(Sans|Mono|Uncial|Math|SansMath)?(08|10)?-(\w+)$/.exec(postScriptName) ?? []
  if (cut) {
    const family = ['new computer modern', kind?.replace('sM', 's M').toLowerCase(), size === '08' && size]
    const weight = cut.startsWith('Book') ? 450 : cut.startsWith('Bold') ? 700 : 400
    return {family: family.filter(Boolean).join(' '), weight}
  }
  const [, shape, points] = /^LM((?:Roman|Sans|Mono)[A-Za-z]*)(\d+)-/.exec(postScriptName) ?? []
  if (shape) {
    const words = shape.replace(/\B[A-Z]/g, ' $&').toLowerCase()
    return {family: `latin modern ${words}${points === '10' ? '' : ` ${points}`}`}
  }
  if (postScriptName === 'Arial-Black') return {weight: 900}
  if (postScriptName.startsWith('ArchivoNarrow-')) return {family: 'archivo narrow'}
  return {}
}

/** A name in English if there is one, else in any language. */
function readName(names: Table, id: number): string {
  const records = names.records(6, names.uint16(2), 12, (at) => at).filter((at) => names.uint16(at + 6) === id)
  const isRoman = (at: number): boolean => names.uint16(at) === 1
  const at =
    records.find((record) => names.uint16(record + 4) === (isRoman(record) ? 0 : 0x409)) ??
    records.find((record) => !isRoman(record))
  if (at === undefined) return ''
  const text = names.from(names.uint16(4) + names.uint16(at + 10))
  const length = Math.min(names.uint16(at + 8), 256)
  const units = isRoman(at) ? text.bytes.subarray(0, length) : text.records(0, length >> 1, 2, (it) => text.uint16(it))
  return String.fromCharCode(...units)
}

/** A test for whether a font has a character, from its `cmap` table alone. */
export function readCoverage(cmap: Table): (codePoint: number) => boolean {
  const subtables = cmap
    .records(4, cmap.uint16(2), 8, (at) => at)
    .filter((at) => cmap.uint16(at) === 0 || (cmap.uint16(at) === 3 && cmap.uint16(at + 2) !== 0))
    .map((at) => cmap.from(cmap.uint32(at + 4)))
  const wide = subtables.find((table) => table.uint16(0) === 12)
  if (wide) {
    return (codePoint) => {
      const at = wide.search(16, wide.uint32(12), 12, codePoint, (record) => wide.uint32(record + 4))
      return at >= 0 && wide.uint32(at) <= codePoint
    }
  }
  const basic = subtables.find((table) => table.uint16(0) === 4)
  if (!basic) return () => false
  const size = basic.uint16(6)
  return (codePoint) => {
    const at = basic.search(14, size / 2, 2, codePoint, (record) => basic.uint16(record))
    const first = basic.uint16(at + size + 2)
    if (at < 0 || first > codePoint) return false
    const offsetAt = at + 3 * size + 2
    const offset = basic.uint16(offsetAt)
    return offset === 0 || basic.uint16(offsetAt + offset + 2 * (codePoint - first)) !== 0
  }
}
