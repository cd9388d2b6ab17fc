import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {failure, html} from '../support/pipeline.js'

const markers = async (source) => [...(await html(source)).matchAll(/data-marker="([^"]*)"/g)].map((match) => match[1])

test('a plain list needs no class', async () => {
  assert.is(await html('- a\n- b'), '<ul><li>a</li><li>b</li></ul>')
})

test('an explicit number restarts the count', async () => {
  assert.is(await html('5. a\n+ b'), '<ol><li value="5">a</li><li>b</li></ol>')
})

test('the items of a wide list are paragraphs', async () => {
  assert.is(await html('+ a\n\n+ b'), '<ol><li><p>a</p></li><li><p>b</p></li></ol>')
})

test('a reversed list keeps a start of 1', async () => {
  assert.is(await html('#enum(start: 1, reversed: true)[a]'), '<ol start="1" reversed><li>a</li></ol>')
})

test('each level takes its own counting symbol', async () => {
  assert.equal(await markers('#set enum(numbering: "(I.a)")\n+ a\n  + b\n+ c'), ['(I)', '(a)', '(II)'])
})

test('`full` shows the numbers of the outer items', async () => {
  assert.equal(await markers('#set enum(numbering: "A.1", full: true)\n3. a\n   + b'), ['C', 'C.1'])
})

test('a reversed list counts down to one', async () => {
  assert.equal(await markers('#enum(numbering: "i", reversed: true)[a][b][c]'), ['iii', 'ii', 'i'])
})

test('bullets cycle with depth', async () => {
  assert.equal(await markers('#set list(marker: ("x", "y"))\n- a\n  - b\n    - c'), ['x', 'y', 'x'])
})

test('a marker in one style stays in the attribute', async () => {
  assert.match(
    await html('#list(marker: strong[!])[a]'),
    '<li data-marker="!" style="--typst-marker-font-weight:bold">'
  )
})

test('a marker that is more than text is an element', async () => {
  assert.match(await html('#list(marker: [*!*?])[a]'), '<div class="typst-marker"><strong>!</strong>?</div>')
})

test('a marker is shown anew for each item', async () => {
  const source = '#let c = counter("c")\n#list(marker: c.step() + context c.display("A"))[a][b]'
  assert.equal(await markers(source), ['A', 'B'])
})

test('a separator of terms is a marker of the description', async () => {
  assert.match(await html('#terms(separator: "=", ("a", "b"))'), '<dt>a</dt><dd data-marker="=">b</dd>')
})

test('a list needs a marker, and terms need items', async () => {
  assert.is((await failure('#list(marker: ())')).excerpt, '()')
  assert.is((await failure('#terms[a]')).excerpt, '[a]')
})

test.run()
