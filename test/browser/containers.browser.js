import {stylesheet} from 'rehype-typst-layout'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {useBrowser} from '../support/browser.js'
import {html} from '../support/pipeline.js'

const show = useBrowser(test)

/** In points, the left, top, width and height of each labelled element, on a page without a theme. */
async function boxes(source, width = 800) {
  const page = await show(`<!doctype html><style>${stylesheet}body{margin:0}</style>${await html(source)}`, {width})
  return page.$$eval('[id]', (nodes) =>
    nodes.map((node) => {
      const {x, y, width, height} = node.getBoundingClientRect()
      const {top} = nodes[0].getBoundingClientRect()
      return [x, y - top, width, height].map((pixels) => Math.round(pixels * 0.75))
    })
  )
}

const bar = (label, more = '') => `#block(width: 30pt, height: 15pt${more})<${label}>`

test('the larger of two gaps wins, and `v` adds to it', async () => {
  const found = await boxes(`${bar('a', ', below: 3pt')}${bar('b', ', above: 6pt, below: 3pt')}#v(9pt)${bar('c')}`)
  assert.equal(
    found.map(([, top]) => top),
    [0, 21, 48]
  )
})

test('placed content keeps clear of the inset', async () => {
  const source = `#block(width: 150pt, height: 90pt, inset: 6pt)[#place(bottom + right, dx: -3pt)[${bar('b')}]]<a>`
  assert.equal((await boxes(source))[1], [111, 69, 30, 15])
})

test('a stack shares its free width out by fractions', async () => {
  const found = await boxes(`#stack(dir: ltr, [${bar('a')}], 1fr, [${bar('b')}], 1fr, [${bar('c')}])`)
  assert.equal(
    found.map(([left]) => left),
    [0, 285, 570]
  )
})

test('a relative width beside fractional spacing refers to the line', async () => {
  const [[left, , width]] = await boxes('Text #h(1fr) #box(width: 25%, height: 3pt)<a>')
  assert.equal([left, width], [450, 150])
})

test('a circle around text is round', async () => {
  const [[, , width, height]] = await boxes('#circle[Some words]<a>')
  assert.ok(width > 60)
  assert.is(width, height)
})

test('a picture of placed content shrinks as a whole on a phone', async () => {
  const [picture, part] = await boxes(`#block(width: 600pt, height: 300pt)[#place(dx: 570pt)[${bar('b')}]]<a>`, 390)
  assert.ok(picture[2] < 390 * 0.75)
  assert.ok(Math.abs(part[0] + part[2] - picture[2]) <= 1)
})

test.run()
