import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {layout, rejection, texts} from './support.js'

test('weak spacing collapses to the largest, and vanishes at the edges', async () => {
  const weak = (size) => `#v(${size}pt, weak: true)`
  assert.equal(await layout(`${weak(9)} a ${weak(5)}${weak(8)} b`), ['a@0,10 b@0,28'])
})

test("a block's spacing wins over larger paragraph spacing", async () => {
  assert.equal(await layout('#set par(spacing: 20pt)\na #block(above: 3pt)[b]'), ['a@0,10 b@0,23'])
})

test('fractions share what is left of the region', async () => {
  assert.equal(await layout('a #v(1fr) b #v(3fr) c'), ['a@0,10 b@0,25 c@0,50'])
})

test('weak fractions collapse', async () => {
  assert.equal(await layout('a #v(1fr, weak: true)#v(3fr, weak: true) b #v(1fr) c'), ['a@0,10 b@0,35 c@0,50'])
})

test('what follows content at the bottom stays below it', async () => {
  assert.equal(await layout('a #align(bottom)[b] c'), ['a@0,10 b@0,40 c@0,50'])
})

test('no line is left alone at the top or bottom of a page', async () => {
  assert.equal(await texts('#v(40pt) a \\ b \\ c'), ['', 'a b c'])
  assert.equal(await texts('#v(20pt) a \\ b \\ c \\ d'), ['a b', 'c d'])
  assert.equal(await texts('#set text(costs: (widow: 0%))\n#v(20pt) a \\ b \\ c \\ d'), ['a b c', 'd'])
})

test('a sticky block moves with what follows it', async () => {
  assert.equal(await texts('a #v(30pt) #block(sticky: true)[b] c'), ['a', 'b c'])
})

test('sticky blocks that fill a page stay', async () => {
  assert.equal(await texts('#block(sticky: true, height: 50pt)[a] b'), ['a', 'b'])
})

test('a fixed height goes on in the next region', async () => {
  assert.equal(await layout('#v(30pt) #block(height: 35pt)[a] b'), ['a@0,40', 'b@0,25'])
})

test('a block that never fits overflows', async () => {
  assert.equal(await layout('a #block(height: 80pt, breakable: false)[b] c'), ['a@0,10', 'b@0,10', 'c@0,10'])
})

test('each piece of a broken block has its inset', async () => {
  assert.equal(await layout('#block(inset: 10pt)[a \\ b \\ c \\ d]'), ['a@10,20 b@10,30', 'c@10,20 d@10,30'])
})

test('columns fill in turn, and in the direction of the text', async () => {
  const columns = '#set columns(gutter: 20pt)\n#set page(columns: 2)\n#set align(left)\n'
  assert.equal(await layout(`${columns}a #colbreak() b`), ['a@0,10 b@60,10'])
  assert.equal(await layout(`#set text(dir: rtl)\n${columns}a #colbreak() b`), ['b@0,10 a@60,10'])
})

test('placed content takes no room', async () => {
  assert.equal(await layout('#place(bottom, dx: 50%)[a] b'), ['b@0,10 a@50,50'])
})

test('a float pushes earlier text down', async () => {
  assert.equal(await layout('a #place(top, float: true, clearance: 5pt)[b] c'), ['b@0,10 a@0,25 c@0,35'])
})

test('a float that does not fit waits, and a flush waits for it', async () => {
  const float = '#place(top, float: true, clearance: 0pt, block(height: 30pt)[f])'
  assert.equal(await texts(`a \\ b \\ c ${float} d`), ['a b c d', 'f'])
  assert.equal(await texts(`a \\ b \\ c ${float} #place.flush() d`), ['a b c', 'f d'])
})

test('a float of the parent spans the columns', async () => {
  const float = '#place(top + left, float: true, scope: "parent", clearance: 0pt)[f]'
  assert.equal(await layout(`#set page(columns: 2)\na #colbreak() b ${float}`), ['f@0,10 a@0,20 b@52,20'])
})

test('a box stands on the baseline of its first line, unless told otherwise', async () => {
  assert.equal(await layout('#box(width: 10pt)[a \\ b]c'), ['a@0,10 c@10,10 b@0,20'])
  assert.equal(await layout('#box(width: 10pt, baseline: bottom)[a \\ b]c'), ['a@0,10 b@0,20 c@10,20'])
})

test('a stack runs in any direction', async () => {
  assert.equal(await layout('#stack(dir: btt, spacing: 5pt)[a][b]'), ['b@0,10 a@0,25'])
  assert.equal(await layout('#stack(dir: ltr, box(width: 10pt)[a], 1fr, box(width: 10pt)[b])'), ['a@0,10 b@90,10'])
})

test('a transform takes up room only with reflow', async () => {
  const turned = (reflow) => `#rotate(90deg, reflow: ${reflow}, box(width: 30pt, height: 5pt)) a`
  assert.equal(await layout(turned(false)), ['a@0,15'])
  assert.equal(await layout(turned(true)), ['a@0,40'])
})

test('repeat fills its width, and needs one', async () => {
  assert.equal(await layout('#repeat(box(width: 30pt)[a])'), ['a@0,10 a@35,10 a@70,10'])
  assert.is((await rejection('#set page(width: auto)\n#repeat[a]')).excerpt, 'repeat[a]')
})

test('hidden content keeps its room', async () => {
  assert.equal(await layout('#hide(block[a]) b'), ['b@0,20'])
})

test('layout gives the size of the container', async () => {
  assert.equal(await texts('#block(width: 60%, height: 20pt, layout(size => [#size.width.pt()/#size.height.pt()]))'), [
    '60/20'
  ])
})

test('a page cannot break inside a container', async () => {
  assert.is((await rejection('#block(pagebreak())')).excerpt, 'pagebreak()')
})

test('deeply nested lists are laid out within a small budget', async () => {
  const source = '#set page(width: auto)\n#range(24).fold([a], (body, _) => list(marker: none, body-indent: 1pt, body))'
  assert.equal(await layout(source, {limits: {work: 500_000}}), ['a@24,10'])
})

test.run()
