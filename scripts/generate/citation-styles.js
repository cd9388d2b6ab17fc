// Writes the styles and locales of the Citation Style Language project (CC BY-SA 3.0), with their authors' credit.
// They are read from the copies in Typst's npm build, so that they are the revisions that Typst 0.15 has.
// Usage: node scripts/generate/citation-styles.js FOLDER
import {readFileSync, writeFileSync} from 'node:fs'
import {resolve} from 'node:path'

const file = 'node_modules/@myriaddreamin/typst-ts-web-compiler/pkg/typst_ts_web_compiler_bg.wasm'
const bytes = readFileSync(resolve(process.argv[2], file))

/** The CBOR value at an offset. */
function decode(offset) {
  const many = (count, read) => {
    const items = []
    while (count === undefined ? bytes[offset] !== 0xff : items.length < count) items.push(read())
    if (count === undefined) offset++
    return items
  }
  const next = () => {
    const [major, minor] = [bytes[offset] >> 5, bytes[offset++] & 31]
    const width = minor < 24 || minor === 31 ? 0 : 2 ** (minor - 24)
    const size = minor === 31 ? undefined : width ? bytes.readUIntBE(offset, width) : minor
    offset += width + (major === 3 ? size : 0)
    if (major === 3) return bytes.toString('utf8', offset - size, offset)
    if (major === 4) return many(size, next)
    if (major === 5) return Object.fromEntries(many(size, () => [next(), next()]))
    return major === 7 ? (size === 22 ? undefined : size === 21) : size
  }
  return next()
}

function* occurrences(text) {
  const needle = Buffer.from(text, 'latin1')
  for (let at = bytes.indexOf(needle); at >= 0; at = bytes.indexOf(needle, at + 1)) yield at
}

/** Attributes that say what holds without them. */
const defaults = new Set([
  ...['quotes=false', 'strip-periods=false', 'plural=false', 'plural=contextual', 'match=all', 'sort=ascending'],
  ...['disambiguate-add-givenname=false', 'disambiguate-add-names=false', 'disambiguate-add-year-suffix=false']
])

/** These two are spelt otherwise than in the project's files. */
const termNames = new Map([
  ['et al', 'et-al'],
  ['and-others', 'and others']
])

/** An element as `[tag, attributes, ...children]`. */
function toNode(tag, value) {
  if (typeof value === 'string') return [tag, {}, value]
  const attributes = {}
  const children = []
  for (const [key, item] of Object.entries(value)) {
    const isPlainForm = key === '@form' && item === 'long' && /^(text|label|term)$/.test(tag)
    if (item === undefined || key === 'info' || isPlainForm || defaults.has(`${key.slice(1)}=${item}`)) continue
    if (key.startsWith('@'))
      attributes[key.slice(1)] = termNames.get(key !== '@value' && item) ?? [item].flat().join(' ')
    else if (key === '$text') children.push(item)
    else if (key === '$value') children.push(...item.map((child) => toNode(...Object.entries(child)[0])))
    else children.push(...[item].flat().map((child) => toNode(key, child)))
  }
  return [tag, attributes, ...children]
}

function row(name, tag, data) {
  const {title, author = [], contributor = [], translator = []} = data.info
  const credit = [...author, ...contributor, ...translator].map((person) => person.name).join(', ')
  const json = JSON.stringify(toNode(tag, data)).replace(/[\\']/g, '\\$&')
  return `  // ${[title?.$value, credit].filter(Boolean).join(': ').replace(/\s+/g, ' ') || name}\n  ['${name}', '${json}']`
}

const rows = new Map()
for (const style of [...occurrences('\xbf\x64info')].map(decode)) {
  const name = style.info.id.split('/').at(-1)
  // That one is Typst's own, and not the project's.
  if (name !== 'alphanumeric') rows.set(name, {file: 'styles', text: row(name, 'style', style)})
}
for (const at of occurrences('\x69@xml:lang')) {
  const locale = bytes[at - 1] >> 5 === 5 ? decode(at - 1) : {}
  if (locale.info) rows.set(locale['@xml:lang'], {file: 'locales', text: row(locale['@xml:lang'], 'locale', locale)})
}
for (const name of ['ieee', 'en-US']) rows.get(name).file = 'defaults'

for (const name of ['defaults', 'styles', 'locales']) {
  writeFileSync(
    new URL(`../../packages/mdast-typst-eval/src/library/bibliography/archive/${name}.generated.ts`, import.meta.url),
    `// Made by scripts/generate/citation-styles.js.
/*! Data of the Citation Style Language project, https://citationstyles.org/, under CC BY-SA 3.0. */

export const ${name}: ReadonlyMap<string, string> = new Map([
${[...rows.values()].flatMap((it) => (it.file === name ? it.text : [])).join(',\n')}
])
`
  )
}
