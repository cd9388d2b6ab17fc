import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {layout, setup, texts} from '../pages/support.js'
import {paged} from '../support/pipeline.js'

const word = (width, name) => `box(width: ${width}pt)[${name}]`

test('fractions share what lengths and content leave', async () => {
  const source = `#grid(columns: (10%, auto, 1fr, 2fr), gutter: 5pt, [a], ${word(15, 'b')}, [c], [d])`
  assert.equal(await layout(source), ['a@0,10 b@15,10 c@35,10 d@60,10'])
})

test('automatic columns that are too wide shrink, and narrow ones do not', async () => {
  const source = `#grid(columns: 3, ${word(90, 'a')}, ${word(20, 'b')}, ${word(70, 'c')})`
  assert.equal(await layout(source), ['a@0,10 b@40,10 c@60,10'])
})

test('right-to-left text mirrors the columns', async () => {
  assert.equal(await layout('#set text(dir: rtl)\n#grid(columns: (1fr, 1fr), align: left, [a], [b])'), [
    'b@0,10 a@50,10'
  ])
})

test('headers and the footer repeat, and a header replaces those of its level', async () => {
  const source =
    '#grid(grid.header[H], grid.header(level: 2)[S], [a], [b], [c], grid.header(level: 2)[T], [d], [e], grid.footer[F])'
  assert.equal(await texts(source), ['H S a b F', 'H S c F', 'H T d e F'])
})

test('a row breaks unless a cell forbids it', async () => {
  assert.equal(await texts('#grid([a\\ b\\ c], [d\\ e\\ f\\ g])'), ['a b c d e', 'f g'])
  assert.equal(await texts('#grid([a\\ b\\ c], grid.cell(breakable: false)[d\\ e\\ f\\ g])'), ['a b c', 'd e f g'])
})

test('a cell that spans rows goes on below the repeated header', async () => {
  const source = '#grid(columns: (50pt, 50pt), grid.header[H], grid.cell(rowspan: 2)[a\\ b\\ c\\ d\\ e\\ f], [x], [y])'
  assert.equal(await layout(source), ['H@0,10 a@0,20 x@50,20 b@0,30 y@50,30 c@0,40 d@0,50', 'H@0,10 e@0,20 f@0,30'])
})

test('a cell that breaks counts before the cell beside it', async () => {
  const source =
    '#let n = counter("n")\n#grid(columns: (1fr, 1fr), [a\\ b\\ c\\ d\\ e\\ f\\ g#n.step()], context n.display())'
  assert.match((await texts(source))[0], /^a 1 b/)
})

test('rows that can never fit overflow, and the grid ends', async () => {
  const pages = await texts('#grid(rows: 500pt, grid.header[H], [a], [b], grid.footer[F])')
  assert.equal(pages.join(' ').match(/[ab]/g), ['a', 'b'])
})

test('a table is painted in its elements, with a cell that spans rows in the first of them', async () => {
  const output = String(
    await paged(`${setup}#table(columns: 2, inset: 0pt, table.header[h][i], table.cell(rowspan: 2)[a], [b], [c])`)
  )
  const skeleton = /<table.*<\/table>/s
    .exec(output)[0]
    .replace(/<\/?(?:div|span)[^>]*>| (?:class|style)="[^"]*"|\s+(?=<)/g, '')
  assert.is(
    skeleton,
    '<table><thead><tr><th>h</th><th>i</th></tr></thead><tbody><tr><td rowspan="2">a</td><td>b</td></tr><tr><td>c</td></tr></tbody></table>'
  )
})

test.run()
