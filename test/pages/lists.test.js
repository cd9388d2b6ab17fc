import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {layout, texts} from './support.js'

const marker = '#set list(marker: box(width: 10pt, align(left)[m]), body-indent: 5pt)\n'

test('a body starts after the indent, the marker and the gap', async () => {
  assert.equal(await layout(`${marker}#set list(indent: 7pt, spacing: 3pt)\n- a\n- b`), [
    'm@7,10 a@22,10 m@7,23 b@22,23'
  ])
})

test('a marker stands on the first baseline of its body', async () => {
  assert.equal(await layout(`${marker}- #block(inset: (top: 8pt))[a]`), ['m@0,18 a@15,18'])
})

test('a vertical alignment replaces the baseline', async () => {
  assert.equal(await layout(`${marker}#set list(marker-align: bottom)\n- a \\ b`), ['a@15,10 m@0,20 b@15,20'])
})

test('a broken item has one marker', async () => {
  assert.equal(await texts(`${marker}#v(30pt)\n- a \\ b \\ c \\ d`), ['m a b', 'c d'])
})

test('numbers are aligned to the widest', async () => {
  const source = '#set enum(numbering: n => box(width: n * 10pt, align(left)[#n]), body-indent: 0pt)\n+ a\n+ b'
  assert.equal(await layout(source), ['1@10,10 a@20,10 2@0,20 b@20,20'])
})

test('a tight list keeps close to its paragraph', async () => {
  const spaced = `${marker}#set par(spacing: 20pt)\n`
  assert.equal(await layout(`${spaced}a\n- b`), ['a@0,10 m@0,20 b@15,20'])
  assert.equal(await layout(`${spaced}a\n\n- b`), ['a@0,10 m@0,40 b@15,40'])
})

test("a term's description hangs", async () => {
  const source = '#set terms(indent: 5pt, hanging-indent: 20pt, separator: linebreak())\n/ a: b'
  assert.equal(await layout(source), ['a@5,10 b@25,20'])
})

test.run()
