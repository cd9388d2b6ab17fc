// Writes the attributes of the typed `html.*` functions. Usage: node scripts/generate/html.js FOLDER
import {writeFileSync} from 'node:fs'
import {html} from 'property-information'
import {openCompiler} from './typst-build.js'

const HTML_TARGET = 1
const compiler = await openCompiler(process.argv[2])

/** The error that each of some expressions gives in HTML export. In `context`, one error does not hide the next. */
function errorsOf(expressions) {
  compiler.reset_shadow()
  compiler.add_source('/main.typ', expressions.map((code) => `#context {${code}}`).join('\n'))
  const world = compiler.snapshot('/', '/main.typ', [])
  const errors = []
  for (const {severity, range, message} of world.compile(HTML_TARGET, 3).diagnostics ?? []) {
    if (severity === 'error') errors[Number.parseInt(range, 10)] ??= message
  }
  world.free()
  return errors
}

const panicked = (message) => message?.match(/^panicked with: "?(.*?)"?$/s)?.[1]
const call = ({tag, name}, value) => `html.${tag}(..("${name}": ${value}))`

const tags = panicked(errorsOf(['panic(dictionary(html).keys().join(" "))'])[0])
  .split(' ')
  .filter((tag) => tag !== 'elem' && tag !== 'frame')
const names = Object.values(html.property)
  .map((info) => info.attribute)
  .filter((name) => !/^on|:/.test(name))
  .sort()

/** The attributes that a tag knows among some names, each with the list of what it expects. */
function known(tag, candidates) {
  const errors = errorsOf(candidates.map((name) => call({tag, name}, '<x>')))
  return candidates.flatMap((name, index) => {
    const list = errors[index].match(/^expected (.*), found label$/)?.[1]
    return list ? [{tag, name, expected: list.match(/"[^"]*"|(?!or\b)\b\w+/g)}] : []
  })
}

/** How each of some values is written: a string, `null` if the attribute is left out, nothing if it is refused. */
function spellings(attribute, values) {
  const read = (value) => `${call(attribute, value)}.at("attrs", default: (:)).values().at(0, default: "-")`
  return errorsOf(values.map((value) => `panic("=" + ${read(value)})`)).map((message) => {
    const written = panicked(message)?.slice(1)
    return written === '-' ? null : written
  })
}

function typeOf(attribute) {
  const {expected} = attribute
  const keywords = expected.filter((it) => it.startsWith('"')).map((it) => it.slice(1, -1))
  const word = JSON.stringify(keywords[0] ?? 'a')
  const samples = ['true', 'false', 'none', 'auto', '-1', '0', '"ab"', `(${word}, ${word})`]
  const [yes, no, none, auto, negative, zero, long, pair] = spellings(attribute, samples)
  const kinds = expected.filter((it) => /^(string|integer|float|datetime|duration|color|direction)$/.test(it))
  const isNumeric = kinds.includes('integer') || kinds.includes('float')
  return {
    keywords: keywords.length > 0 ? keywords : undefined,
    kinds: kinds.length > 0 ? kinds : undefined,
    true: yes,
    false: no,
    none,
    auto,
    sign: isNumeric && negative === undefined ? (zero === undefined ? 'positive' : 'natural') : undefined,
    character: kinds.includes('string') && long === undefined ? true : undefined,
    separator: pair?.slice(word.length - 2, 2 - word.length)
  }
}

const types = []
function typeIndex(attribute) {
  const type = JSON.stringify(typeOf(attribute))
  if (!types.includes(type)) types.push(type)
  return types.indexOf(type)
}
const listed = (attributes) => attributes.map((it) => `${it.name}=${typeIndex(it)}`).join(' ')

const global = known('span', names)
const others = names.filter((name) => !global.some((it) => it.name === name))
const globalList = listed(global)
const rows = tags.map((tag) => `  '${listed(known(tag, others))}'`)

writeFileSync(
  new URL('../../packages/mdast-typst-eval/src/library/html/attributes.generated.ts', import.meta.url),
  `// Made by scripts/generate/html.js. An attribute is listed as \`name=index of its type\`.
import type {AttributeType} from './attribute.js'

export const globalAttributes = '${globalList}'

/** In the order of \`typedTags\`. */
export const tagAttributes: readonly string[] = [
${rows.join(',\n')}
]

export const attributeTypes: readonly AttributeType[] = [
  ${types.join(',\n  ')}
]
`
)

writeFileSync(
  new URL('../../packages/mdast-typst-eval/src/library/html/tags.generated.ts', import.meta.url),
  `// Made by scripts/generate/html.js.

export const typedTags: readonly string[] = '${tags.join(' ')}'.split(' ')
`
)
