import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {failure, repr} from '../support/pipeline.js'

test('absolute units convert exactly', async () => {
  assert.is(await repr('(2.54cm == 1in, 4mm + 6mm == 1cm, 3in.pt())'), '(true, true, 216.0)')
})

test('a length and a ratio add up to a relative length', async () => {
  assert.is(await repr('25% - 2pt + 1em'), '25% + -2pt + 1em')
  assert.is(await repr('((25% + 2pt) * 2).length'), '4pt')
})

test('a relative length equals its only part', async () => {
  assert.is(await repr('(3pt + 0% == 3pt, 3% + 0pt == 3%, 0% == 0pt)'), '(true, true, false)')
})

test('quantities of one kind divide to a float', async () => {
  assert.is(await repr('(1cm / 5mm, 3em / 2em, 90deg / 180deg, 1fr / 4fr)'), '(2.0, 1.5, 0.5, 0.25)')
})

test('points and em have no order and no quotient', async () => {
  assert.is((await failure('#(3pt < 1em)')).excerpt, '3pt < 1em')
  assert.match((await failure('#(3pt / 1em)')).message, 'font size')
})

test('dividing by a zero quantity fails', async () => {
  assert.is((await failure('#(3pt / 0mm)')).ruleId, 'division-by-zero')
})

test('alignments add across axes only', async () => {
  assert.is(await repr('(bottom + start).inv()'), 'end + top')
  assert.is((await failure('#(left + end)')).excerpt, 'left + end')
})

test('a direction knows its sides', async () => {
  assert.is(await repr('(direction.to(top), rtl.start(), btt.sign())'), '(btt, right, -1)')
})

test.run()
