import fc from 'fast-check'
import {tsImport} from 'tsx/esm/api'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {failure, repr} from '../support/pipeline.js'

const load = (path) => tsImport(`../../packages/mdast-typst-eval/src/values/regex/${path}.ts`, import.meta.url)
const [{parseRegex}, {NativeEngine}, {LinearEngine}] = await Promise.all(['parse', 'native', 'linear'].map(load))
const budget = {spend() {}, allocateText() {}, checkItems() {}}
const find = (pattern, text) => repr(`${JSON.stringify(text)}.find(regex(${JSON.stringify(pattern)}))`)

function matches(search, text) {
  const found = []
  for (let match = search(0); match; ) {
    found.push(match)
    const next = match.end > match.start ? match.end : match.end + (text.codePointAt(match.end) > 0xffff ? 2 : 1)
    match = next <= text.length && search(next)
  }
  return found
}

test('the native and the linear engine agree', () => {
  const joined = (part, separator, minLength) =>
    fc.array(part, {minLength, maxLength: 3}).map((it) => it.join(separator))
  const leaf = fc.constantFrom('a', 'b', '.', '[^a]', '\\w', '\\b', '\\B', '^', '$', '😀', '[a-c&&[^b]]')
  const count = fc.constantFrom('', '', '', '*', '+', '?', '*?', '??', '{2}', '{1,2}')
  const choice = (atom) =>
    joined(
      joined(
        fc.tuple(atom, count).map((it) => it.join('')),
        '',
        1
      ),
      '|',
      1
    )
  const pattern = choice(
    fc.oneof(
      leaf,
      leaf,
      choice(leaf).map((it) => `(${it})`)
    )
  )
  const text = fc.array(fc.constantFrom('a', 'b', 'c', ' ', '\n', '😀'), {maxLength: 7}).map((it) => it.join(''))
  let compared = 0
  const agree = (source, subject) => {
    const tree = parseRegex(source)
    const native = new NativeEngine(tree).searcher(subject, budget)
    if (!native) return
    compared++
    assert.equal(matches(native, subject), matches(new LinearEngine(tree).searcher(subject, budget), subject))
  }
  fc.assert(fc.property(pattern, text, agree), {numRuns: 3000, seed: 1})
  assert.ok(compared > 200)
})

test('the native engine takes only what cannot blow up', () => {
  const isNative = (source, length) =>
    Boolean(new NativeEngine(parseRegex(source)).searcher('a'.repeat(length), budget))
  assert.ok(isNative('\\s+', 100_000))
  assert.ok(isNative('^\\d+$', 100_000))
  assert.ok(isNative('\\d+px', 20))
  assert.not(isNative('\\d+px', 100_000))
  assert.not(isNative('(a+)+b', 30))
  assert.not(isNative('(?:a|a)*b', 30))
})

test('a pattern that would backtrack for ever simply finds nothing', async () => {
  assert.is(await repr('("a" * 20000).find(regex("(a*)*b"))'), 'none')
})

test('the syntax is that of Rust', async () => {
  assert.is(await find('[a-z--[aeiou]]+', 'astro'), '"str"')
  assert.is(await find('[[:upper:]]\\p{greek}', 'aΩBλ'), '"Bλ"')
  assert.is(await find('(?x) a \\d+ # digits', 'a٣4'), '"a٣4"')
  assert.is(await find('(?i:a)b', 'AB Ab'), '"Ab"')
  assert.is(await find('\\<é\\w*', 'café école'), '"école"')
  assert.is(await find('(?U)a+', 'aaa'), '"a"')
})

test('what Rust lacks is an error on the pattern', async () => {
  for (const pattern of ['"a(?=b)"', '"(a)\\\\1"', '"a{"', '"[z-a]"', '"(a{999}){999}"']) {
    const {excerpt, ruleId} = await failure(`#regex(${pattern})`)
    assert.equal([excerpt, ruleId], [pattern, 'invalid-regex'])
  }
})

test.run()
