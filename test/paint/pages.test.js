import {fromHtml} from 'hast-util-from-html'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {html, paged} from '../support/pipeline.js'

const descendants = (node) => (node.children ?? []).flatMap((child) => [child, ...descendants(child)])
const textOf = (node) => (node.type === 'text' ? node.value : (node.children ?? []).map(textOf).join(''))

/** A function that finds the elements with a tag, as a browser's parser reads the pages. */
async function painted(source, options) {
  const nodes = descendants(fromHtml(String(await paged(source, options)), {fragment: true}))
  return (tagName) => nodes.filter((node) => node.tagName === tagName)
}

test('paragraphs are `p`, and other text is not', async () => {
  const all = await painted('= Title\nOne.\n\n#block[Two.]')
  assert.equal(
    all('p').map((it) => textOf(it).trim()),
    ['One.']
  )
  assert.equal(
    all('h2').map((it) => textOf(it).trim()),
    ['Title']
  )
})

test('a paragraph reads as its source, without the hyphens of its line breaks', async () => {
  const words = 'uncharacteristically incomprehensible misunderstandings'
  const all = await painted(`#set page(width: 60pt, margin: 0pt)\n#set par(justify: true)\n${words}`)
  assert.is(textOf(all('p')[0]).trim(), words)
})

test('emphasis, code and scripts keep their elements', async () => {
  const all = await painted('*a _b_* `c` #sub[d] #strike[e]\n```js\nf\n```')
  const texts = (tagName) => all(tagName).map((it) => textOf(it).trim())
  assert.equal(['strong', 'em', 'code', 'sub', 's', 'pre'].map(texts), [
    ['a b'],
    ['b'],
    ['c', 'f'],
    ['d'],
    ['e'],
    ['f']
  ])
})

test("a paragraph in a box survives a browser's parser", async () => {
  const all = await painted('before #box[one\n\ntwo] after')
  assert.is(all('p').length, 1)
  assert.is(all('span').filter((it) => it.properties.role?.includes('paragraph')).length, 2)
})

test('a table keeps its empty cells, and its lines stay outside it', async () => {
  const all = await painted('#table(columns: 2, fill: silver, [], [a])')
  assert.equal(
    all('td').map((it) => textOf(it).trim()),
    ['', 'a']
  )
  assert.ok(all('path').length > 0)
  assert.not.ok(descendants(all('table')[0]).some((it) => it.tagName === 'svg'))
})

test('each link within the document has its target', async () => {
  const all = await painted(
    '#link(<end>)[on] #link((page: 2, x: 1pt, y: 40pt))[there] a#footnote[b]\n#pagebreak()\n= End <end>'
  )
  const ids = all('span').map((it) => `#${it.properties.id}`)
  const hrefs = all('a').map((it) => it.properties.href)
  assert.ok(hrefs.length >= 4 && hrefs.includes('#end'))
  assert.equal(
    hrefs.filter((href) => !ids.includes(href)),
    []
  )
})

test('a script URL makes no link', async () => {
  assert.equal((await painted('#link("javascript:alert(1)")[a]'))('a'), [])
})

test('hidden text is nowhere in the output', async () => {
  const file = await paged('a #hide[secret #box[secret]]')
  assert.not.match(String(file) + JSON.stringify(file.data.typst.pages), 'secret')
})

test('no name from the document can end a style', async () => {
  const all = await painted(`#text(font: "</style><b>", features: ("</s", "'}b{"))[a]`)
  assert.equal(all('b'), [])
  assert.not.match(textOf(all('style')[0]), /<|'}/)
})

test('only the characters in use are embedded', async () => {
  const [style] = (await painted('a'))('style')
  assert.is(textOf(style).match(/@font-face/g).length, 1)
  assert.ok(textOf(style).length < 10_000)
})

test('text with a gradient is drawn as outlines beneath invisible text', async () => {
  const all = await painted('#text(fill: gradient.linear(red, blue))[shade]')
  assert.is(all('path')[0].properties.fill, `url(#${all('linearGradient')[0].properties.id})`)
  assert.is(textOf(all('p')[0]).trim(), 'shade')
})

test('an underline evades descenders unless told not to', async () => {
  const pieces = async (evade) => (await painted(`#underline(evade: ${evade})[mmpmm]`))('path').length
  assert.equal([await pieces(true), await pieces(false)], [2, 1])
})

test('the dots of a leader are one run', async () => {
  const {runs} = (await paged('a #box(width: 1fr, repeat[.]) b')).data.typst.pages[0]
  assert.is(runs.filter((run) => run.text.includes('.')).length, 1)
  assert.match(runs[1].text, /^\.{100,}$/)
})

test('an image on every page is not embedded for every page', async () => {
  const logo = "#image(bytes(\"<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>\"), alt: \"Logo\")"
  const output = String(await paged(`#set page(header: [${logo}])\n${'a #pagebreak()'.repeat(5)}`))
  assert.is(output.match(/data:image/g).length, 2)
  assert.is(output.match(/"Logo"/g).length, 6)
})

test('`html.frame` is one SVG with its text', async () => {
  const nodes = descendants(fromHtml(await html('#html.frame(rect(width: 40pt, height: 30pt)[in])'), {fragment: true}))
  const svg = nodes.find((node) => node.tagName === 'svg')
  assert.is(svg.properties.viewBox, '0 0 40 30')
  assert.is(textOf(svg), 'in')
})

test.run()
