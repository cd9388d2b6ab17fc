import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {failure, repr} from '../support/pipeline.js'

test('the math module holds functions, operators, gaps and symbols', async () => {
  assert.is(await repr('math.max'), 'op(text: [max], limits: true)')
  assert.is(await repr('math.quad'), 'h(amount: 1em)')
  assert.is(await repr('math.alpha == sym.alpha'), 'true')
})

test('an accent symbol puts its combining form on the argument', async () => {
  assert.is(await repr('math.tilde[n].accent.to-unicode()'), '771')
  assert.is(await repr('math.accent([v], "→").accent.to-unicode()'), '8407')
})

test('an opening delimiter encloses its argument', async () => {
  assert.is(await repr('math.ceil[y]'), 'lr(body: sequence([⌈], [y], [⌉]))')
})

test('a single delimiter implies its partner', async () => {
  assert.is(await repr('math.vec(delim: "⟨").delim'), '("⟨", "⟩")')
  assert.is(await repr('math.vec(delim: "|").delim'), '("|", "|")')
})

test('short rows of a matrix are filled up', async () => {
  assert.is(await repr('$mat(7; 8, 9)$.body.rows'), '(([7], []), ([8], [9]))')
})

test('`gap` sets both gaps unless one is given', async () => {
  const gaps = '{ let m = math.mat(gap: 2em, row-gap: 1em); (m.row-gap.length, m.column-gap.length) }'
  assert.is(await repr(gaps), '(1em, 2em)')
})

for (const [source, excerpt] of [
  ['#math.accent([x], "xy")', '"xy"'],
  ['#math.cases(delim: "q")', '"q"'],
  ['#math.cases(delim: ("(", ")", "|"))', '("(", ")", "|")'],
  ['#math.class("huge", [x])', '"huge"'],
  ['#math.mat((1, 2), 3)', '3'],
  ['$binom(n)$', 'binom(n)'],
  ['$mat(1, 2; augment: #(hline: -2))$', 'mat(1, 2; augment: #(hline: -2))'],
  ['#set math.equation(number-align: center + top)', 'center + top']
]) {
  test(`${source} fails at ${excerpt}`, async () => {
    assert.is((await failure(source)).excerpt, excerpt)
  })
}

test('an equation that would grow without bound meets a limit', async () => {
  const doubling = '#let x = $a$\n#for _ in range(40) { x = math.frac(x, x) }\n$#x$'
  assert.is((await failure(doubling, {limits: {work: 200_000}})).ruleId, 'limit')
})

test.run()
