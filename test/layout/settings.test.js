import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {failure, html, repr} from '../support/pipeline.js'

const shown = (rules, code) => html(`${rules}\n#context repr(${code})`)

test('a named side wins over its axis, and that over the rest', async () => {
  const sides = 'box(inset: (rest: 1pt, x: 2pt, left: 3pt)).inset.values().map(it => it.length)'
  assert.is(await repr(sides), '(3pt, 1pt, 2pt, 1pt)')
})

test('set rules combine strokes side by side and part by part', async () => {
  const rules = '#set block(stroke: luma(0%))\n#set block(stroke: (top: 3pt))'
  assert.is(await shown(rules, '(block.stroke.top, block.stroke.left)'), '<p>(3pt + luma(0%), luma(0%))</p>')
})

test('a paper sets both sides of the page, unless one is given', async () => {
  assert.is(await shown('#set page("us-letter", height: 1in)', '(page.width, page.height)'), '<p>(612pt, 72pt)</p>')
})

test('a misspelt paper gets a suggestion', async () => {
  assert.match(JSON.stringify(await failure('#set page(paper: "us-leter")')), 'did you mean `us-letter`')
})

test('margins are either fixed or follow the binding', async () => {
  assert.is((await failure('#set page(margin: (right: 1cm, inside: 1cm))')).excerpt, '(right: 1cm, inside: 1cm)')
})

test('a circle with a radius takes no width', async () => {
  assert.is((await failure('#circle(width: 1pt, radius: 1pt)')).excerpt, 'width: 1pt')
})

test('only a float can be placed automatically', async () => {
  assert.is((await failure('#place(auto)[a]')).excerpt, 'place(auto)[a]')
})

test('a page cannot break inside a container', async () => {
  assert.is((await failure('#block[a #pagebreak()]')).excerpt, 'pagebreak()')
})

test('layout gives the text area, and inside a container the room in that', async () => {
  const page = '#set page(width: 300pt, margin: 50pt)\n'
  assert.match(await html(`${page}#layout(size => repr(size.width))`), '>200pt<')
  assert.match(await html(`${page}#block(width: 50%, inset: 10pt, layout(size => repr(size.width)))`), '>80pt<')
})

test('measure gives the size of content, and needs context', async () => {
  assert.is(await shown('', 'measure(pad(2pt, rect(width: 1in, height: 10pt)))'), '<p>(width: 76pt, height: 14pt)</p>')
  assert.is((await failure('#measure[a]')).ruleId, 'needs-context')
})

test.run()
