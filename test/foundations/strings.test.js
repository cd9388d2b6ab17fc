import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {failure, repr} from '../support/pipeline.js'

test('indices count UTF-8 bytes', async () => {
  assert.is(
    await repr('let s = "añ😀z"; (s.len(), s.at(3), s.at(-1), s.slice(1, 7), s.position("z"))'),
    '(8, "😀", "z", "ñ😀", 7)'
  )
})

test('a long string gives the same offsets forwards and backwards', async () => {
  const code =
    'let s = "aé😀" * 40; let at = range(0, 280, step: 7); (at + at.rev()).map(i => s.slice(i + 1, count: 6)).dedup()'
  assert.is(await repr(code), '("é😀",)')
})

test('an index inside a character is an error, even with a default', async () => {
  assert.match((await failure('#"😀".at(2, default: 0)')).reason, 'inside a character')
})

test('clusters stay whole across the windows in which a long text is segmented', async () => {
  const code = '("x" + "🇫🇮" * 100 + "o" + "\\u{308}" * 300 + "\\r\\n").clusters().map(str.len)'
  assert.is(await repr(`let sizes = ${code}; (sizes.len(), sizes.dedup())`), '(103, (1, 8, 601, 2))')
})

test('an empty match right after another does not count', async () => {
  assert.is(await repr('"x--y".split(regex("-*"))'), '("", "x", "y", "")')
})

test('a replacement is literal, or comes from a function of the match', async () => {
  assert.is(await repr('"a1b2".replace(regex("(\\d)"), "$1", count: 1)'), '"a$1b2"')
  assert.is(await repr('"é1".replace(regex("(x)?\\d"), m => repr((m.start, m.captures)))'), '"é(2, (none,))"')
})

test('trim takes a pattern, a side and a count', async () => {
  const code = '("..a..".trim(".", repeat: false), "00700".trim(regex("0"), at: end), "\\u{85} a ".trim())'
  assert.is(await repr(code), '(".a.", "007", "a")')
})

test('a long pattern is found after starts that lead nowhere', async () => {
  const text = '"x" * 40 + "y" + "x"'
  assert.is(await repr(`let s = ${text}; (s.position("x" * 20 + "y"), "x" * 41 in s)`), '(20, false)')
})

test('a search that would take the square of its length meets the limit', async () => {
  const source = '#("x" * 1000 + "y" + "x" * 1000 in "x" * 100000)'
  assert.is((await failure(source, {limits: {work: 1_000_000}})).ruleId, 'limit')
})

test('joining a long string is cheap, and reading the result is paid for', async () => {
  const loop = (use) => `let s = "x" * 100000; for _ in range(1000) { let t = s + "y"; ${use} }`
  const options = {limits: {work: 1_000_000}}
  assert.is(await repr(loop(''), options), 'none')
  assert.is((await failure(`#{${loop('let _ = t.first()')}}`, options)).ruleId, 'limit')
})

test.run()
