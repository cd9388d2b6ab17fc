import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {compile, failure, html} from '../support/pipeline.js'

/** The text of each row's cells, joined by bars. */
async function rows(source) {
  const all = (await html(source)).matchAll(/<tr.*?<\/tr>/g)
  return [...all].map(([row]) => [...row.matchAll(/<t[dh][^>]*>(.*?)<\/t[dh]>/g)].map((cell) => cell[1]).join('|'))
}

test('cells flow around those with a position, and gaps are filled', async () => {
  const source =
    '#table(columns: 3, table.cell(x: 1, y: 0)[p], [a], [b], table.cell(x: 2)[q], table.cell(y: 2)[r], [c])'
  assert.equal(await rows(source), ['a|p|b', 'c||q', 'r||'])
})

test('a header has its rows to itself', async () => {
  assert.equal(await rows('#table(columns: 2, [a], table.header[h], [b])'), ['a|', 'h|', 'b|'])
})

test('cells go on beside their neighbour if the header between them has a position', async () => {
  assert.equal(await rows('#table(columns: 2, [a], table.header(table.cell(y: 1)[h]), [b])'), ['a|b', 'h|'])
})

test('given row sizes make rows without cells', async () => {
  assert.equal(await rows('#table(rows: 3, [a])'), ['a', '', ''])
})

test('a show rule sees the position, and settings folded with those of the table', async () => {
  const file =
    await compile(`#show table.cell.where(x: 1): it => [#metadata(repr((it.y, it.align, it.fill, it.stroke.top, it.inset.top))) <seen>]
#table(columns: 2, align: (left, right), fill: (x, y) => luma(x), stroke: red, [a], table.cell(align: top, inset: (left: 0pt), stroke: (top: 2em))[b])`)
  const seen = file.data.typst.metadata.seen.replace(/\s+/g, ' ')
  assert.is(seen, '( 0, right + top, luma(0.39%), 22pt + rgb("#ff4136"), 0% + 5pt, )')
})

const mistakes = [
  ['two cells in one place', '#table([a], table.cell(x: 0, y: 0)[b])', 'table.cell(x: 0, y: 0)[b]'],
  ['a span past the last column', '#grid(columns: 2, [a], grid.cell(colspan: 2)[b])', 'grid.cell(colspan: 2)[b]'],
  ['a full row', '#grid([a], grid.cell(y: 0)[b])', 'grid.cell(y: 0)[b]'],
  ['a cell in the rows of a header', '#grid(columns: 2, grid.header[h], grid.cell(y: 0)[b])', 'grid.cell(y: 0)[b]'],
  ['rows after the footer', '#table(table.footer[f], [a])', 'table.footer[f]'],
  ['a line outside the table', '#table([a], table.hline(y: 5))', 'table.hline(y: 5)']
]

for (const [name, source, excerpt] of mistakes) {
  test(`the error points at ${name}`, async () => {
    const error = await failure(source)
    assert.equal([error.ruleId, error.excerpt], ['cell-position', excerpt])
  })
}

test('the number of cells is bounded', async () => {
  for (const cell of ['y: 4000000000', 'rowspan: 4000000000', 'y: 9223372036854775807']) {
    assert.is((await failure(`#table(columns: 9, table.cell(${cell})[a])`)).ruleId, 'limit')
  }
})

test.run()
