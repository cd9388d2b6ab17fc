// Writes the blind text. Usage: node scripts/generate/lorem.js FOLDER
import {writeFileSync} from 'node:fs'
import {openTypst} from './typst-build.js'

const WORDS = 200_000
const FIRST_WORDS = 205

const ask = await openTypst(process.argv[2])
const all = ask(`#metadata(lorem(${WORDS + 100}))<fact>`)[0].split(' ')
// The text starts again after its end, so it ends with a sentence.
const words = all.slice(0, all.findLastIndex((word, index) => index < all.length - 1 && word.endsWith('.')) + 1)

const successors = new Map()
const passages = []
let passageEnd = -1
const pairBefore = (index) => `${words[index - 2]} ${words[index - 1]}`
for (let index = 2; index < words.length; index++) {
  const known = successors.get(pairBefore(index)) ?? []
  if (known.includes(words[index])) continue
  successors.set(pairBefore(index), [...known, words[index]])
  if (passageEnd !== index) passages.push([pairBefore(index)])
  passages.at(-1).push(words[index])
  passageEnd = index + 1
}

const bytes = []
let position = 0
for (let index = 2; index < words.length; index++) {
  const options = successors.get(pairBefore(index))
  for (let value = 1; value < options.length; value *= 2, position++) {
    bytes[position >> 3] |= (options.indexOf(words[index]) & value ? 1 : 0) << (position & 7)
  }
}

function write(name, body) {
  const folder = new URL('../../packages/mdast-typst-eval/src/library/text/', import.meta.url)
  writeFileSync(new URL(`${name}.generated.ts`, folder), `// Made by scripts/generate/lorem.js.\n\n${body}\n`)
}

write('lorem-start', `export const firstWords: string = \`${words.slice(0, FIRST_WORDS).join(' ')}\``)
write(
  'lorem-chain',
  `export const wordCount = ${words.length}

export const passages: string = \`${passages.map((passage) => passage.join(' ')).join('\n')}\`

export const choices: string = '${Buffer.from(bytes).toString('base64')}'`
)
