import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {compile, failure, repr} from '../support/pipeline.js'

test('modifiers may come in any order', async () => {
  assert.is(
    await repr('(sym.arrow.double.l, sym.arrow.l.double, sym.control.dc.two, emoji.cat).map(str).join()'),
    '"⇐⇐␒🐈\\u{fe0f}"'
  )
})

test('a removed name works, and the warning gives the current one', async () => {
  const file = await compile('#sym.diff #sym.plus.circle')
  assert.match(String(file), '∂ ⊕')
  assert.equal(
    file.messages.map((it) => it.reason.split(': ')[1]),
    ['write `partial`', 'write `plus.o`']
  )
})

test('removed names are not listed', async () => {
  assert.is(await repr('("diff" in dictionary(sym), "circle" in repr(sym.plus))'), '(false, false)')
})

test('a variant may be given once only', async () => {
  assert.is((await failure('#symbol(("a.b", "1"), ("b.a", "2"))')).excerpt, '("b.a", "2")')
})

test.run()
