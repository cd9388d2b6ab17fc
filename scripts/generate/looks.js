// Writes the paper sizes, named colours and colour maps. Usage: node scripts/generate/looks.js FOLDER
import {writeFileSync} from 'node:fs'
import {openTypst} from './typst-build.js'

const ask = await openTypst(process.argv[2])

function write(path, code) {
  const file = new URL(`../../packages/mdast-typst-eval/src/library/${path}.generated.ts`, import.meta.url)
  writeFileSync(file, `// Made by scripts/generate/looks.js.\n\n${code}\n`)
}

/** The only list of the papers is in the error about an unknown one. */
function paperNames() {
  try {
    ask('#set page(paper: "?")')
  } catch (error) {
    return [...error.message.matchAll(/"([\w-]+)"/g)].map(([, name]) => name)
  }
  throw new Error('An unknown paper was accepted.')
}

const papers = ask(
  paperNames()
    .map((name) => `#page("${name}", context [#metadata(("${name}", page.width.mm(), page.height.mm()))<fact>])`)
    .join('')
).map(([name, ...size]) => [name, size.map((side) => Number(side.toFixed(4)))])

write(
  'layout/papers',
  `/** Width and height in millimetres. */
export const paperSizes: Record<string, readonly [number, number]> = ${JSON.stringify(Object.fromEntries(papers))}`
)

const [named, maps] = ask(`
#let colors = dictionary(std).pairs().filter(((_, it)) => type(it) == color)
#metadata(colors.map(((name, it)) => (name, it.components(alpha: false).map(float))))<fact>
#metadata(dictionary(color.map).pairs().map(((name, list)) => (name, list.map(color.to-hex))))<fact>`)

/** Neighbouring colours differ little, so their differences compress well. */
function differences(colors) {
  const bytes = Buffer.from(colors.map((hex) => hex.slice(1)).join(''), 'hex')
  return Buffer.from(bytes.map((byte, index) => byte - (bytes[index - 3] ?? 0))).toString('base64')
}

const namedValues = named.map(([name, channels]) => [name, channels.map((it) => Number(it.toFixed(8)))])

write(
  'visualize/colors',
  `/** The sRGB channels, or a gray level. */
export const namedColors: Record<string, readonly number[]> = ${JSON.stringify(Object.fromEntries(namedValues))}

export const colorMapNames = ${JSON.stringify(maps.map(([name]) => name))}`
)

write(
  'visualize/color-maps',
  `/** Base64 of each colour's red, green and blue, minus those of the colour before, modulo 256. */
export const colorMaps: Record<string, string> = ${JSON.stringify(Object.fromEntries(maps.map(([name, list]) => [name, differences(list)])))}`
)
