import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {failure, repr} from '../support/pipeline.js'

const place = async (source, options) => (await failure(source, options)).excerpt

test('a library function that rejects an item is the place of the error', async () => {
  assert.is(await place('#(2, "x").filter(calc.odd)'), 'calc.odd')
  assert.is(await place('#(a: 1).map(str.rev)'), 'str.rev')
  assert.is(await place('#("x",).any(upper)'), 'upper')
  assert.is(await repr('(-1, 2).map(calc.abs)'), '(1, 2)')
})

test('a receiver of the wrong kind is the place of the error', async () => {
  assert.is(await place('#"no".to-unicode()'), '"no"')
  assert.is(await place('#let way = rtl\n$way.from()$'), 'way')
})

test('a method with a mutating name needs a variable that may change', async () => {
  const files = {'/lib.typ': '#let pop() = 1'}
  assert.is(await repr('import "lib.typ"; lib.pop()', {files}), '1')
  assert.is(await place('#import "lib.typ"\n#context lib.pop()', {files}), 'lib')
  assert.is(await place('#array.pop((1,))'), 'array')
})

test('markers and lower indices may be any value', async () => {
  assert.is(await repr('list(marker: (1, 2)).marker'), '([1], [2])')
  assert.is(await repr('math.binom([n], 1, 2).lower'), '([1], [2])')
})

test('content times one is itself, and a duration takes no plus sign', async () => {
  assert.is(await repr('([a] * 1, +2pt)'), '([a], 2pt)')
  assert.is(await place('#(+duration())'), '+duration()')
})

test("a box's baseline replaces the one around it", async () => {
  const rules = 'set box(baseline: top); set box(baseline: 1pt)'
  assert.match((await failure(`#{${rules}; context panic(box.baseline.keys())}`)).message, '("shift",)')
})

test('an image of no known format is the place of the error, not its path', async () => {
  assert.is(await place('#image("a.txt")', {files: {'/a.txt': 'text'}}), 'image("a.txt")')
})

test('a slip in a part of a stroke gets a hint', async () => {
  assert.match((await failure('#stroke(thicknes: 1pt)')).hints.join(), 'thickness')
})

test.run()
