import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {compile, failure, html, repr} from '../support/pipeline.js'

const files = {
  '/lib.typ': '#let a = 1\n#let text = "shadow"\n#let twice(x) = 2 * x\nBody',
  '/again.typ': '#import "lib.typ": *'
}

test('integers are exact to 64 bits, and overflow is an error', async () => {
  assert.is(await repr('9007199254740992 + 1'), '9007199254740993')
  assert.is(await repr('(0 * -1, 7 / 2, 6 / 2)'), '(0, 3.5, 3.0)')
  assert.is((await failure('#(4611686018427387904 * 2)')).ruleId, 'overflow')
})

test('a closure captures values, not variables', async () => {
  assert.is(await repr('let x = 1; let f() = x; x = 2; (f(), x)'), '(1, 2)')
  assert.is(await repr('let fs = (); for i in (1, 2) { fs.push(() => i) }; fs.map(f => f())'), '(1, 2)')
  assert.is((await failure('#let x = ()\n#let f() = x.push(1)\n#f()')).excerpt, 'x')
})

test('parameters: defaults, patterns and a sink in the middle', async () => {
  assert.is(
    await repr('let f((a, b), ..rest, z, k: 0) = (a, rest, z, k); f((1, 2), 3, q: 5, 4, k: 9)'),
    '(1, arguments(q: 5, 3), 4, 9)'
  )
})

test('break, continue and return keep what was joined before them', async () => {
  assert.is(await repr('for i in range(9) { if i == 1 { continue }; str(i); if i == 3 { "!"; break } }'), '"023!"')
  assert.is(await repr('let f() = { "a"; return; "b" }; f()'), '"a"')
})

test('destructuring assigns to places', async () => {
  assert.is(await repr('let d = (k: (0, 0)); let r; (d.k.at(1), ..r) = (5, 6, 7); (d, r)'), '((k: (0, 5)), (6, 7))')
})

test('wildcard imports shadow earlier names, yield to later ones, and pass on', async () => {
  assert.is(
    await repr('let a = 0; let b = 2; import "lib.typ": *; a += 10; (a, b, text, (() => twice(a))())', {files}),
    '(11, 2, "shadow", 22)'
  )
  assert.is(await repr('import "again.typ": *; let twice = 3; (a, twice, rgb == std.rgb)', {files}), '(1, 3, true)')
  assert.is(await html('#include "lib.typ"', {files}), '<p>Body</p>')
})

test('a cycle of imports is an error', async () => {
  const cycle = {'/a.typ': '#import "b.typ"', '/b.typ': '#import "a.typ"'}
  assert.is((await failure('#import "a.typ"', {files: cycle})).ruleId, 'cyclic-import')
})

test('names such as __proto__ are ordinary', async () => {
  assert.is(
    await repr('let __proto__ = (constructor: 1); __proto__.insert("__proto__", 2); __proto__'),
    '(constructor: 1, __proto__: 2)'
  )
  for (const source of [
    '#constructor',
    '#(:).toString',
    '#calc.__proto__',
    '#[a].constructor',
    '#"a".constructor()',
    '#sys.inputs.valueOf'
  ]) {
    assert.match((await failure(source)).reason, /not defined|has no/)
  }
  const {metadata} = (await compile('#metadata(("__proto__": (x: 1)))<__proto__>')).data.typst
  assert.is(JSON.stringify(metadata), '{"__proto__":{"__proto__":{"x":1}}}')
  assert.is({}.x, undefined)
})

test('an error has a range, a rule, a hint and a trace', async () => {
  const error = await failure('#let f(d) = d.colour\n#f((color: 1))')
  assert.equal([error.excerpt, error.ruleId, error.hints], ['colour', 'unknown-field', ['did you mean `color`?']])
  assert.equal(
    error.trace.map(({description, place}) => [description, place.start.line]),
    [['a call of `f`', 2]]
  )
  assert.equal((await failure('#heading(levle: 1)[a]')).hints, ['did you mean `level`?'])
})

test('`scope` gives values and functions, as copies', async () => {
  const site = {tags: ['a'], ratio: 0.5, born: new Date('2020-02-03T04:05:06Z')}
  const scope = {
    site,
    add: (a, b, named) => a + b + (named?.more ?? 0),
    same: (it) => it,
    broken: () => assert.unreachable('no')
  }
  assert.is(
    await repr('let s = site; s.tags.push(1); (s.tags, s.ratio, s.born.year(), add(1, 2, more: 4))', {scope}),
    '(("a", 1), 0.5, 2020, 7)'
  )
  assert.equal(site.tags, ['a'])
  assert.is(await html('#same[*a*]', {scope}), '<p><strong>a</strong></p>')
  assert.is((await failure('#broken()', {scope})).excerpt, 'broken()')
})

test('an announcement is a call, and text where its callee is no function', async () => {
  assert.is(await html('#emph: #strong: [a]'), await html('#emph(strong[a])'))
  assert.is(await repr('[#strong: <a> [x]].label'), '<a>')
  assert.is(await html('#let name = "Ada"\n#name: [b]'), '<p>Ada: [b]</p>')
  assert.is(await html('#emph("a"): [b]', {announcements: false}), '<p><em>a</em>: [b]</p>')
  assert.match((await failure('#emph("a"): [b]')).hints[0], '\\:')
})

test('wrap-indent nests, and an inline wrapper makes no paragraph break', async () => {
  const head = '#import "@preview/wrap-indent:0.1.0": *\n#show terms.item: allow-wrapping\n'
  assert.is(
    await html(`${head}/ #wrap-in(emph):\n  a\n  / #wrap-in(strong): b\nc`),
    '<p><em>a <strong>b</strong></em> c</p>'
  )
  assert.match(await html(`${head}/ Term: text`), '<dt>Term</dt>')
})

test.run()
