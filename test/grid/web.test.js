import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {html} from '../support/pipeline.js'

const inside = async (source) => (await html(source)).replace(/^<div[^>]*>|<\/div>$/g, '')

test('a table with default looks needs no styles', async () => {
  assert.is(
    await inside('#table(columns: 2, table.header[a][b], table.cell(colspan: 2)[c], table.footer[d])'),
    '<table class="typst-table"><thead><tr><th>a</th><th>b</th></tr></thead><tbody><tr><td colspan="2">c</td></tr></tbody>' +
      '<tfoot><tr><td>d</td><td></td></tr></tfoot></table>'
  )
})

test('what most cells share is written once', async () => {
  assert.is(
    await inside('#table(inset: 2pt, align: right, stroke: none, [a], [b], table.cell(inset: 0pt)[c])'),
    '<table class="typst-table" style="--typst-inset:2pt;text-align:right;--typst-line:none"><tbody>' +
      '<tr><td>a</td></tr><tr><td>b</td></tr><tr><td style="padding:0">c</td></tr></tbody></table>'
  )
})

test('a line wins over the stroke of a cell, and takes from it what it leaves open', async () => {
  const output = await html('#table(stroke: none, table.hline(stroke: 3pt), table.cell(stroke: (top: 1pt + blue))[a])')
  assert.match(output, '--typst-line-top:3pt solid #0074d9')
})

test('a grid keeps its tracks, gutters and spans', async () => {
  assert.is(
    await html(
      '#grid(columns: (20pt, auto, 1fr), gutter: 4pt, grid.cell(rowspan: 2)[a], [b], [c], grid.cell(colspan: 2)[d])'
    ),
    '<div class="typst-grid typst-block" style="grid-template-columns:20pt auto minmax(0,1fr);column-gap:4pt;row-gap:4pt">' +
      '<div style="grid-area:span 2/span 1">a</div><div>b</div><div>c</div><div style="grid-area:span 1/span 2">d</div></div>'
  )
})

test('columns of running text stack on a phone, and labels stay beside theirs', async () => {
  assert.match(await html('#grid(columns: (1fr, 160pt), lorem(30), lorem(30))'), 'typst-stacks')
  assert.not.match(await html('#grid(columns: (auto, 1fr), [2020], lorem(30))'), 'typst-stacks')
})

test('the keyboard can reach a table that will scroll', async () => {
  assert.match(await html('#table(columns: 12, ..range(12).map(_ => [column]))'), 'tabindex="0"')
  assert.not.match(await html('#table(columns: 2, [a], [b])'), 'tabindex')
})

test('bare words in cells still obey rules and wrappers', async () => {
  assert.match(await html('#show "b c": emph\n#table([a b c], [d])'), '<td>a <em>b c</em></td></tr><tr><td>d</td>')
  assert.match(await html('#show text: strong\n#table("a")'), '<td><strong>a</strong></td>')
  assert.match(await html('#emph(table[a])'), '<td><em>a</em></td>')
  assert.match(await html('#upper(table[ a  b ])'), '<td>A B</td>')
  assert.not.match(await html('#hide(table[secret])'), 'secret')
})

test.run()
