// Writes each language's quotation marks and local names. Usage: node scripts/generate/languages.js FOLDER
import {writeFileSync} from 'node:fs'
import {openTypst} from './typst-build.js'

const ask = await openTypst(process.argv[2])
const letters = [...'abcdefghijklmnopqrstuvwxyz']
const pairs = letters.flatMap((first) => letters.map((second) => first + second))
const triples = pairs.flatMap((pair) => letters.map((letter) => pair + letter))

const probes = {
  quotes: '#quote[#quote[x]]#set smartquote(alternative: true);#quote[#quote[x]]',
  figure: '#figure[]',
  table: '#figure([], kind: table)',
  raw: '#figure([], kind: raw)',
  equation: '#math.equation[]',
  heading: '#heading[]',
  outline: '#outline(target: <nothing>)',
  bibliography: '#bibliography(bytes("a: {type: misc}"))',
  page: '#ref(<start>, form: "page")'
}

/** What some probes print for each language, as lists of texts. */
function printed(tags, keys) {
  const rows = []
  for (let start = 0; start < tags.length; start += 1000) {
    const source = `#set page(numbering: "1", footer: none)
#metadata(none)<start>
#show text: it => [#metadata(it.text)<fact>]
#show selector(figure).or(math.equation): it => it.supplement
#show heading: it => if it.body == [] { it.supplement } else { it.body }
#for tag in ${JSON.stringify(tags.slice(start, start + 1000))
      .replace('[', '(')
      .replace(']', ',)')} {
  set text(lang: tag.split("-").first(), region: tag.split("-").at(1, default: none))
  [#metadata(0)<fact>${keys.map((key) => `#metadata(1)<fact>#[${probes[key]}]`).join('')}]
}`
    for (const value of ask(source)) {
      if (value === 0) rows.push([])
      else if (value === 1) rows.at(-1).push([])
      else rows.at(-1).at(-1).push(value)
    }
  }
  return new Map(tags.map((tag, index) => [tag, rows[index]]))
}

/** The tags for which Typst prints something else than for their language, or than for English. */
function distinct(tags, keys) {
  const rows = printed([...new Set(['en', ...tags.map(parent), ...tags])], keys)
  return tags.filter((tag) => String(rows.get(tag)) !== String(rows.get(parent(tag))))
}

function parent(tag) {
  return tag.includes('-') ? tag.split('-')[0] : 'en'
}

const quick = ['quotes', 'figure', 'table', 'heading']
const languages = distinct([...pairs, ...triples], quick)
const regionNames = new Intl.DisplayNames('en', {type: 'region', fallback: 'none'})
const regions = pairs.map((pair) => pair.toUpperCase()).filter((region) => regionNames.of(region))
const regional = ['en', ...languages].flatMap((lang) => regions.map((region) => `${lang}-${region}`))
const tags = ['en', ...languages, ...distinct(regional, quick)]
const rows = printed(tags, Object.keys(probes))

function table(name, read, listed = tags) {
  const entries = listed
    .filter((tag) => tag === 'en' || String(read(rows.get(tag))) !== String(read(rows.get(parent(tag)))))
    .map((tag) => `${tag}|${read(rows.get(tag)).join('|')}`)
  return `export const ${name} = table(\`${entries.join('\n').replace(/[\u00a0\u202f\u200b-\u200f]/g, codeEscape)}\`)`
}

function codeEscape(character) {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

function marks([texts]) {
  const [usual, alternative] = [0, 5].map((start) => [0, 4, 1, 3].map((index) => texts[start + index]))
  return String(usual) === String(alternative) ? usual : [...usual, ...alternative]
}

function write(name, body) {
  const folder = new URL('../../packages/mdast-typst-eval/src/library/text/', import.meta.url)
  const head = "// Made by scripts/generate/languages.js.\nimport {table} from './language-table.js'"
  writeFileSync(new URL(`${name}.generated.ts`, folder), `${head}\n\n${body}\n`)
}

const names = (row) => row.slice(1).map(([name]) => name)
const isCommon = (tag) => /^(?:en|de|es|fr|it|ja|nl|pl|pt|ru|zh)\b/.test(tag)

write(
  'languages',
  `/** Double and single marks, opening and closing; then the alternative ones, where a language has them. */
${table('quotesByLanguage', marks)}

export const localNameKeys = ${JSON.stringify(Object.keys(probes).slice(1))} as const

${table('commonNames', names, tags.filter(isCommon))}`
)
write(
  'other-names',
  table(
    'otherNames',
    names,
    tags.filter((tag) => !isCommon(tag))
  )
)
