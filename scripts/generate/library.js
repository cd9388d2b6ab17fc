// Writes docs/library.md from the library's declarations. With `--check`, fails if that page is out of date.
import {readFileSync, writeFileSync} from 'node:fs'
import {chapters, Element, Func, Module, NativeFunc, Type} from 'mdast-typst-eval/internal'

const page = new URL('../../docs/library.md', import.meta.url)
const titles = {html: 'HTML', loading: 'Data loading'}

function parametersOf(func) {
  const declared =
    func instanceof Element
      ? func.fieldList.filter((field) => !field.hidden && field.kind !== 'synthesized')
      : func.parameters.map(({name, parameter}) => ({...parameter, name}))
  const written = ({name, kind, positional}) => {
    if (kind === 'variadic' || kind === 'remaining') return `..${name}`
    if (kind === 'required') return name
    return kind === 'optional' || positional === true ? `${name}?` : `${name}:`
  }
  // A function that reads its own arguments lists them as external.
  const isListed = declared.some(({kind}) => kind === 'external')
  return declared.filter(({name, kind}) => name !== 'self' && !(isListed && kind === 'remaining')).map(written)
}

/** A row for a value if it can be called, then rows for the names below it. */
function rowsOf(path, value) {
  const func = value instanceof Type ? value.construct : value
  const kind = value instanceof Type ? 'type' : value instanceof Element ? 'element' : 'function'
  const isDeclared = func instanceof Element || func instanceof NativeFunc
  const own =
    isDeclared || value instanceof Type ? [{path, kind, parameters: isDeclared ? parametersOf(func) : []}] : []
  const scope =
    value instanceof Module ? value.scope : value instanceof Func || value instanceof Type ? value.members : undefined
  const names = scope && !/^(sym|emoji)$/.test(path) ? [...scope.keys()].sort() : []
  // `math.text` and `stroke` as a member only repeat a global.
  const below = names
    .filter((name) => !globals.has(scope.get(name)))
    .flatMap((name) => rowsOf(`${path}.${name}`, scope.get(name)))
  return [...own, ...below]
}

const entriesOf = (members) =>
  members.flatMap((member) => ('name' in member ? [[member.name, member]] : member[2] ? [] : [member]))
const globals = new Set(Object.values(chapters).flatMap((members) => entriesOf(members).map(([, value]) => value)))

function chapter([name, members]) {
  const rows = entriesOf(members)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([path, value]) => rowsOf(path, value))
  if (rows.length === 0) return []
  const isTag = ({path, kind}) => path.startsWith('html.') && kind === 'function'
  const tags = rows.filter(isTag).map(({path}) => `\`${path.slice(5)}\``)
  const line = ({path, kind, parameters}) =>
    `| \`${path}\` | ${kind} | ${parameters.length > 0 ? `\`${parameters.join(' ')}\`` : ''} |`
  return [
    `## ${titles[name] ?? name[0].toUpperCase() + name.slice(1)}`,
    ['| Name | Kind | Parameters |', '| --- | --- | --- |', ...rows.filter((row) => !isTag(row)).map(line)].join('\n'),
    ...(tags.length > 0
      ? [`These functions of \`html\` take their element's attributes by name, and a body: ${tags.join(', ')}.`]
      : [])
  ]
}

const text = `${[
  '<!-- Made by scripts/generate/library.js. -->',
  '# Library',
  `Every function, element and type that a document can use. They mean what they mean in Typst 0.15;
[Differences from Typst](differences.md) has the exceptions. \`sym\`, \`emoji\`, \`sys\`, \`std\` and the named colours,
directions and alignments are there too.`,
  'In the tables, `name` is positional, `name?` may be left out, `name:` is named, and `..name` takes the rest.',
  ...Object.entries(chapters).flatMap(chapter)
].join('\n\n')}\n`

if (!process.argv.includes('--check')) writeFileSync(page, text)
else if (readFileSync(page, 'utf8') !== text) {
  console.error('docs/library.md is out of date: run `node scripts/generate/library.js`')
  process.exitCode = 1
}
