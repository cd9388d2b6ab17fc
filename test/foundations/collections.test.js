import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {failure, repr} from '../support/pipeline.js'

test('a range may run backwards, include its end, or lie beyond 53 bits', async () => {
  assert.is(await repr('range(4, 0, step: -2, inclusive: true)'), '(4, 2, 0)')
  assert.is(await repr('range(int.max - 1, int.max)'), '(9223372036854775806,)')
})

test('sorting with `by` is stable', async () => {
  assert.is(await repr('("x", "bb", "a", "cc").sorted(key: str.len, by: (a, b) => a >= b).join(" ")'), '"bb cc x a"')
})

test('dedup goes by equality', async () => {
  assert.is(await repr('(2, 2.0, "2", decimal(2), (a: 1, b: 2), (b: 2, a: 1)).dedup()'), '(2, "2", (a: 1, b: 2))')
})

test('`none` is a value, not a missing one', async () => {
  assert.is(
    await repr('((none,).first(default: 1), (a: none).at("a", default: 1), ().last(default: none))'),
    '(none, none, none)'
  )
})

test('what would be huge or endless ends in a limit error', async () => {
  const doubled = 'let a = (1,); for _ in range(60) { a = (a, a) };'
  const codes = [
    'range(9999999999)',
    'range(9000).windows(4500)',
    '("a" * 9000).replace("", "b" * 9000)',
    '0.to-bytes(size: 9999999999)',
    `${doubled} a.flatten()`,
    `${doubled} cbor.encode(a)`,
    'let a = (); for _ in range(9000) { a = (a,) }; repr(a)',
    '("a" * 9000 + "b").ends-with(regex("a+"))'
  ]
  for (const code of codes) assert.is((await failure(`#{${code}}`, {limits: {work: 1_000_000}})).ruleId, 'limit', code)
})

test.run()
