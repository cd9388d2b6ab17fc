// Writes the language tags of raw text, with the grammar that each loads. Usage: node scripts/generate/grammars.js
import {writeFileSync} from 'node:fs'
import {languageNames} from '@shikijs/langs'

/** File extensions and names that Typst takes as tags, and that shiki's grammars do not list. */
const extraTags = {
  asm: 's nasm yasm',
  c: 'h',
  clojure: 'cljs cljc edn',
  'common-lisp': 'cl',
  cpp: 'cc cxx hh hpp hxx ino',
  csharp: 'csx',
  diff: 'patch',
  elixir: 'ex exs',
  'fortran-fixed-form': 'fortran',
  glsl: 'vert frag',
  groovy: 'gradle',
  html: 'htm xhtml',
  ini: 'cfg conf',
  latex: 'ltx',
  make: 'mk mak',
  ocaml: 'ml mli',
  pascal: 'pas',
  perl: 'pl pm',
  python: 'py3 pyi python3',
  shellscript: 'ksh',
  tex: 'sty cls',
  xml: 'svg xsd rss',
  bibtex: 'bib'
}
/** These are Typst's, which our scanner reads, or mean plain text. */
const taken = new Set(['typst', 'typ', 'typc', 'typm', 'txt', 'text'])

const grammars = []
for (const name of languageNames.filter((it) => !taken.has(it))) {
  const grammar = (await import(`@shikijs/langs/${name}`)).default.find((it) => it.name === name)
  if (!grammar.injectTo && !grammar.injectionSelector) grammars.push({grammar, tags: []})
}
const sources = [
  (grammar) => [grammar.name],
  (grammar) => grammar.aliases ?? [],
  (grammar) => extraTags[grammar.name]?.split(' ') ?? [],
  (grammar) => [grammar.displayName.toLowerCase()].filter((name) => !name.includes(' '))
]
for (const read of sources) {
  for (const {grammar, tags} of grammars) {
    for (const tag of read(grammar).filter((it) => !taken.has(it))) tags.push(tag)
    for (const tag of tags) taken.add(tag)
  }
}

const rows = grammars.map(({grammar, tags}) => `['${tags.join(' ')}', () => import('@shikijs/langs/${grammar.name}')]`)
writeFileSync(
  new URL('../../packages/mdast-typst-eval/src/library/text/highlight/grammars.generated.ts', import.meta.url),
  `// Made by scripts/generate/grammars.js.

/** The tags of each language, its name first, and the import of its grammar. */
export const grammarImports: readonly (readonly [string, () => Promise<{default: readonly object[]}>])[] = [
  ${rows.join(',\n  ')}
]
`
)
