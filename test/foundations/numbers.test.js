import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {compile, failure, repr} from '../support/pipeline.js'

test('integers are exact to 64 bits', async () => {
  assert.is(await repr('calc.pow(3, 39)'), '4052555153018976267')
  assert.is(await repr('int("-7fffffffffffffff", base: 16) - 1 == int.min'), 'true')
  assert.is(await repr('int.from-bytes(int.max.to-bytes(endian: "big"), endian: "big")'), '9223372036854775807')
  assert.is((await failure('#calc.pow(3, 40)')).ruleId, 'overflow')
})

test('each kind of division rounds in its own way', async () => {
  const all = (a, b) => `(calc.quo, calc.div-euclid, calc.rem, calc.rem-euclid).map(f => f(${a}, ${b}))`
  assert.is(await repr(all(-9, -4)), '(2, 3, -1, 3)')
  assert.is(await repr(all('-9.0', 4)), '(-3, -3.0, -1.0, 3.0)')
  assert.is(await repr(all(-90_000_000_001, 30_000_000_000)), '(-4, -4, -1, 29999999999)')
})

test('decimals keep their digits', async () => {
  const code =
    '(decimal("0.10") + decimal("0.2"), decimal(10) / 4, -decimal(0), calc.round(decimal("-2.45"), digits: 1))'
  assert.is(await repr(`${code}.map(str).join(" ")`), '"0.30 2.50 −0 −2.5"')
  assert.is(await repr('str(decimal(2) / 3)'), '"0.6666666666666666666666666667"')
})

test('a decimal from a float literal comes with a warning', async () => {
  assert.equal(
    (await compile('#decimal(0.1)')).messages.map((it) => it.ruleId),
    ['imprecise-decimal']
  )
})

test('an argument outside a domain is marked', async () => {
  assert.is((await failure('#calc.log(8, base: 0)')).excerpt, '0')
  assert.is((await failure('#calc.max(1, 2, "3")')).excerpt, '"3"')
})

test('the error function is exact to the last digit', async () => {
  assert.is(await repr('(calc.erf(0.5), calc.erf(-7))'), '(0.5204998778130465, -1.0)')
})

test('dates know their weeks', async () => {
  const pattern =
    '[weekday repr:short] [day padding:none] [month repr:long] \\\\[[year base:iso_week]-W[week_number]\\\\]'
  assert.is(await repr(`datetime(year: 2021, month: 1, day: 3).display("${pattern}")`), '"Sun 3 January [2020-W53]"')
})

test('a date gains a time when it moves by part of a day', async () => {
  assert.is(
    await repr('(datetime(year: 24, month: 3, day: 1) - duration(hours: 1)).display()'),
    '"0024-02-29 23:00:00"'
  )
})

test('numbering writes each system', async () => {
  assert.is(await repr('numbering("A.i.α.א.一.*", 28, 49, 26, 115, 10010, 8)'), '"AB.xlix.κστ.קטו.一万零一十.††"')
  assert.is(await repr('numbering("(1)", 1, 2, 3)'), '"(1(2(3)"')
})

test('a number that a system lacks is shown in digits, with a warning', async () => {
  const file = await compile('#numbering("⓵", 11)')
  assert.match(String(file), '11')
  assert.equal(
    file.messages.map((it) => it.ruleId),
    ['numbering-range']
  )
})

test.run()
