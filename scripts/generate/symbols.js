// Writes the tables of `sym` and `emoji`: node scripts/generate/symbols.js FOLDER
// In FOLDER, install the build that typst-build.js names, and for the names that have been removed since:
//   npm install typst-0.14@npm:@myriaddreamin/typst-ts-node-compiler@0.7.0
//   npm install typst-0.13@npm:@myriaddreamin/typst-ts-node-compiler@0.6.0
import {writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {resolve} from 'node:path'
import {openTypst} from './typst-build.js'

const [folder] = process.argv.slice(2)
const current = await openTypst(folder)
const older = ['typst-0.14', 'typst-0.13'].map((name) => {
  const compiler = createRequire(resolve(folder, 'index.js'))(name).NodeCompiler.create()
  return (source) => compiler.query({mainFileContent: source}, {selector: '<fact>', field: 'value'})
})

// Typst 0.12 does not list a symbol's variants, so those that 0.13 removed are written out.
const removedEarlier = {
  sym: [
    [
      'degree',
      [
        ['c', '\u2103'],
        ['f', '\u2109']
      ]
    ],
    ['kelvin', [['', '\u212a']]],
    [
      'ohm',
      [
        ['', '\u2126'],
        ['inv', '\u2127']
      ]
    ]
  ],
  emoji: []
}

const listing = (module) => `
#let list(module, prefix) = for (name, value) in dictionary(module) {
  if type(value) == symbol { ((prefix + name, repr(value)),) } else { list(value, name + ".") }
}
#metadata(list(${module}, ""))<fact>`

/** Typst 0.13 writes a lone backslash as it is. */
const unescaped = (text) =>
  text.replace(/\\u\{(\w+)\}|\\(.)/g, (_, code, sign) =>
    code ? String.fromCodePoint(Number.parseInt(code, 16)) : ({t: '\t', n: '\n', r: '\r'}[sign] ?? sign)
  )

/** Each symbol's name and variants, which its `repr` lists. */
const symbolsOf = (ask, module) =>
  ask(listing(module))[0].map(([name, repr]) => [
    name,
    [...repr.matchAll(/(?:\("([\w.]+)", )?"(.+?)"(?=[,)])/gs)].map(([, modifiers = '', text]) => [modifiers, text])
  ])

const split = (modifiers) => modifiers.split('.').filter(Boolean)

function table(module) {
  const symbols = new Map(symbolsOf(current, module))
  for (const [name, variants] of [...older.flatMap((ask) => symbolsOf(ask, module)), ...removedEarlier[module]]) {
    const known = symbols.get(name) ?? []
    const resolves = (modifiers) =>
      known.some(([other, , isOld]) =>
        isOld
          ? split(other).sort().join() === split(modifiers).sort().join()
          : split(modifiers).every((modifier) => split(other).includes(modifier))
      )
    const removed = variants.filter(([modifiers]) => !resolves(modifiers))
    symbols.set(name, [...known, ...removed.map((variant) => [...variant, true])])
  }
  const field = ([modifiers, text, isOld]) => `${isOld ? '!' : ''}${modifiers}=${unescaped(text)}`
  return [...symbols].map(([name, variants]) => [name, ...variants.map(field)].join('\t'))
}

const visible = (line) =>
  line
    .replace(/[\\`$]/g, '\\$&')
    .replace(/(?!\t)[\p{C}\p{Z}]/gu, (character) => `\\u{${character.codePointAt(0).toString(16)}}`)

for (const module of ['sym', 'emoji']) {
  const lines = table(module)
  if (lines.some((line) => /\n|(?<!=)=(\t|$)/.test(line))) throw new Error('A symbol is one of the separators.')
  writeFileSync(
    new URL(`../../packages/mdast-typst-eval/src/library/symbols/${module}.generated.ts`, import.meta.url),
    `// Made by scripts/generate/symbols.js from Typst's npm builds. Do not edit.\n` +
      `export const ${module}Table: string = \`${lines.map(visible).join('\n')}\`\n`
  )
}
