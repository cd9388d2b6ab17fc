// Checks an SVG image, and finds its size, the images that it links to, and whatever in it could run.
import {fail} from '../../engine/error.js'

/** A stretch of the SVG's text. */
export interface SvgRange {
  readonly start: number
  readonly end: number
}

export interface SvgOutline {
  /** In CSS pixels. */
  readonly width: number
  readonly height: number
  /** The `href` values of `image` elements that lead to other files. */
  readonly links: readonly (SvgRange & {readonly href: string})[]
  /** Scripts, frames, event handlers and script URLs. */
  readonly active: readonly SvgRange[]
  /** Entities and style sheets can make markup that is not seen here. */
  readonly hasHiddenMarkup: boolean
  /** Where the root's attributes start, if the namespace is missing: browsers need it. */
  readonly namespaceAt: number | undefined
}

interface Attribute extends SvgRange {
  readonly name: string
  readonly value: string
  readonly valueStart: number
}

const pixelsPerUnit = new Map(Object.entries({pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, em: 12, ex: 6}))
const entities = new Map(Object.entries({amp: '&', lt: '<', gt: '>', quot: '"', apos: "'"}))
const skipped = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>']
]
const activeElements = new Set(['script', 'iframe', 'frame', 'object', 'embed', 'handler', 'meta', 'base'])
const tagOpening = /<(\/?)([^\s<>/="']+)/y
const attributePattern = /\s+([^\s<>/="']+)\s*=\s*("[^"<]*"|'[^'<]*')/y
const tagClosing = /\s*(\/?)>/y
const declarationPattern = /<!(?:[^"'<>[]|"[^"]*"|'[^']*'){0,4096}[>[]/y

function unescaped(value: string): string {
  if (!value.includes('&')) return value
  return value.replace(/&(#?)(\w+);/g, (whole, isNumber: string, name: string) =>
    isNumber ? String.fromCodePoint(Math.min(0x10ffff, Number(`0${name}`) || 0)) : (entities.get(name) ?? whole)
  )
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1)
}

function isActive({name, value}: Attribute): boolean {
  return /^on/i.test(name) || /(^|;)(javascript:|vbscript:|data:text\/html)/i.test(value.replace(/[\s\p{Cc}]/gu, ''))
}

function sizeOf(attributes: readonly Attribute[]): [width: number, height: number] {
  const get = (name: string): string => attributes.find((it) => it.name === name)?.value.trim() ?? ''
  const [, , ...viewBox] = get('viewBox')
    .split(/[\s,]+/)
    .map(Number)
  const [width, height] = ['width', 'height'].map((name, axis) => {
    const given = get(name) || '100%'
    const perUnit = given.endsWith('%') ? (viewBox[axis] || 100) / 100 : (pixelsPerUnit.get(given.slice(-2)) ?? 1)
    const size = Number.parseFloat(given) * perUnit
    return Number.isNaN(size) ? viewBox[axis] || 100 : size
  })
  if (!(width > 0 && height > 0 && Number.isFinite(width + height))) fail('the size of this SVG is not valid')
  return [width, height]
}

export function outlineSvg(text: string): SvgOutline {
  let at = 0
  const broken = (problem: string): never =>
    fail(`this SVG is malformed in line ${text.slice(0, at).split('\n').length}: ${problem}`, {ruleId: 'invalid-image'})
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at
    const match = pattern.exec(text)
    if (match) at = pattern.lastIndex
    return match
  }
  const takeAttributes = (): Attribute[] => {
    const attributes: Attribute[] = []
    for (let match = take(attributePattern); match; match = take(attributePattern)) {
      const [, name, quoted] = match
      const value = unescaped(quoted.slice(1, -1))
      attributes.push({name, value, start: match.index, end: at, valueStart: at - quoted.length + 1})
    }
    return attributes
  }

  const open: {name: string; start: number}[] = []
  const links: SvgOutline['links'][number][] = []
  const active: SvgRange[] = []
  let root: {attributes: Attribute[]; start: number} | undefined
  const close = (name: string): void => {
    const element = open.pop()
    if (element?.name !== name) broken(`\`</${name}>\` closes nothing that is open`)
    else if (activeElements.has(localName(name).toLowerCase())) active.push({start: element.start, end: at})
  }

  for (at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at)) {
    const start = at
    const ending = skipped.find(([opening]) => text.startsWith(opening, start))?.[1]
    if (ending) at = text.indexOf(ending, at) + 1 || broken(`\`${ending}\` is missing`)
    if (ending || take(declarationPattern)) continue
    const [, isClosing, name] = take(tagOpening) ?? broken('this `<` starts no tag')
    const attributes = isClosing ? [] : takeAttributes()
    const [, isEmpty] = take(tagClosing) ?? broken(`the tag \`${name}\` does not end properly`)
    if (!root && localName(name) !== 'svg') broken('the outermost element must be `svg`')
    root ??= {attributes, start: start + 1 + name.length}
    if (!isClosing) open.push({name, start})
    if (isClosing || isEmpty) close(name)
    for (const attribute of attributes) {
      const isLink = localName(name) === 'image' && localName(attribute.name) === 'href'
      if (isLink && attribute.value.trimStart().startsWith('data:image/')) continue
      if (isActive(attribute)) active.push(attribute)
      else if (isLink && !/^\s*(data:|$)/.test(attribute.value)) {
        links.push({href: attribute.value, start: attribute.valueStart, end: attribute.end - 1})
      }
    }
  }
  at = text.length
  if (!root || open.length > 0) return broken(root ? `\`<${open.at(-1)?.name}>\` is never closed` : 'it is empty')
  const [width, height] = sizeOf(root.attributes)
  const namespaceAt = root.attributes.some(({name}) => name === 'xmlns') ? undefined : root.start
  return {width, height, links, active, hasHiddenMarkup: /<!ENTITY|<!ATTLIST|<\?xml-stylesheet/.test(text), namespaceAt}
}
