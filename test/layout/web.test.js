import {fromHtml} from 'hast-util-from-html'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {html} from '../support/pipeline.js'

/** The `style` of each element that has one, in order. */
async function styles(source) {
  const collect = (node) => [node.properties?.style ?? [], ...(node.children ?? []).map(collect)].flat()
  return collect(fromHtml(await html(source), {fragment: true}))
}

test('a plain block writes no style', async () => {
  assert.is(await html('#block[a]'), '<div class="typst-block">a</div>')
})

test('a filled block fits its text, unless something in it takes the whole width', async () => {
  assert.equal(await styles('#block(fill: aqua, inset: (x: 1em))[a]'), [
    'width:fit-content;padding:0 1em;background:#7fdbff;color:#000000'
  ])
  assert.equal(await styles('#block(fill: aqua)[a #h(1fr) b]'), ['background:#7fdbff;color:#000000'])
})

test('a wide block gives way on a narrow screen', async () => {
  assert.equal(await styles('#block(width: 400pt)'), ['width:400pt;max-width:100%'])
})

test('a height is a minimum for text, and exact without it', async () => {
  assert.equal(await styles('#block(height: 40pt)[a] #block(height: 40pt)'), ['min-height:40pt', 'height:40pt'])
})

test('a relative height refers to the container', async () => {
  assert.equal(await styles('#block(height: 80pt, block(height: 25%))'), ['height:80pt', 'height:20pt'])
})

test('each side has its own border', async () => {
  assert.equal(await styles('#box(stroke: (left: 2pt + red, bottom: (dash: "dotted")))'), [
    'border-bottom:1pt dotted;border-left:2pt solid #ff4136'
  ])
})

test('a line with fractional spacing becomes a row, and its neighbours stay text', async () => {
  assert.is(
    await html('a \\ b#h(1fr)c \\ d'),
    '<p>a<br><span class="typst-line"><span>b</span><span class="typst-fr"></span><span>c<br></span></span>d</p>'
  )
})

test('fractional spacing cuts the wrapper around it in two', async () => {
  const row =
    '<span><strong>a</strong></span><span class="typst-fr" style="flex-grow:2"></span><span><strong>b</strong></span>'
  assert.is(await html('*a#h(2fr)b*'), `<p><span class="typst-line">${row}</span></p>`)
})

test('placed content lies over its container, and on the page stays in the flow', async () => {
  assert.match(await html('#block(height: 9pt, place(bottom + right)[a])'), 'class="typst-place"')
  assert.equal(await styles('#place(bottom + right, dx: 5cm)[a]'), ['text-align:right'])
})

test('columns that hold more than a page become one', async () => {
  assert.match((await styles('#columns(3, lorem(50))'))[0], /^columns:[\d.]+pt 3;/)
  assert.equal(await styles('#columns(3, lorem(1000))'), [])
})

test('a transform keeps its origin', async () => {
  assert.equal(await styles('#rotate(30deg, origin: left)[a]'), [
    'width:fit-content;transform:rotate(30deg);transform-origin:0% 50%'
  ])
})

test('a turn with reflow takes the room of the result', async () => {
  const [room] = await styles('#rotate(90deg, reflow: true, rect(width: 40pt, height: 10pt))')
  assert.is(room, 'width:10pt;height:40pt')
})

test('hide leaves nothing of its text, links or descriptions', async () => {
  const picture = 'image(bytes("<svg/>"), alt: "secret")'
  const result = await html(
    `#hide[= Secret\nsecret #link("https://secret.example")[a] \`secret\` $"secret"$ #${picture}\n+ secret]`
  )
  assert.not.match(result, /secret/i)
  assert.match(result, 'visibility:hidden')
})

test('text that needs the fill of the page loses its colour, unless it has a fill of its own', async () => {
  const dark = '#set page(fill: black)\n#set text(white)\n'
  assert.not.match(await html(`${dark}a`), '#ffffff')
  assert.match(await html(`${dark}#block(fill: navy)[a]`), 'background:#001f3f;color:#ffffff')
})

test('endless lengths and angles stay valid CSS', async () => {
  const result = await html(
    '#let far = float.inf\n#block(width: far * 1pt, inset: far * 1em, rotate(far * 1deg)[a#h(far * 1pt)])'
  )
  assert.not.match(result, /Infinity|NaN/)
})

test.run()
