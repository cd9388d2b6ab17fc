import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {compile, failure, html, repr} from '../support/pipeline.js'

const setting = async (rule, name) =>
  (await compile(`#set text(${rule})\n#context [#metadata(repr(text.${name}))<result>]`)).data.typst.metadata.result

test('settings are read back in their normal form', async () => {
  assert.is(await setting('weight: 600', 'weight'), '"semibold"')
  assert.is(await setting('font: ("Inter",)', 'font'), '"inter"')
  assert.is(await setting('stylistic-set: (4, 2, 4)', 'stylistic-set'), '(2, 4)')
  assert.is(await setting('lang: "DE", region: "ch"', 'region'), '"CH"')
  assert.is(await setting('2em', 'size'), '22pt')
})

test('a bad setting is reported on its value', async () => {
  for (const value of [
    'lang: "de-AT"',
    'features: ("toolong",)',
    'dir: btt',
    'font: (name: "a", covers: regex("ab"))'
  ]) {
    assert.is((await failure(`#set text(${value})`)).excerpt, value.slice(value.indexOf(' ') + 1))
  }
})

test('only what the author set becomes CSS, and a size in em stays relative', async () => {
  assert.is(await html('a #text(1.5em, red)[b]'), '<p>a <span style="font-size:1.5em;color:#ff4136">b</span></p>')
  assert.is(await html('a #text(9pt)[b]'), '<p>a <span style="font-size:9pt">b</span></p>')
  assert.is(await html('a #text(lang: "he")[b]'), '<p>a <span lang="he" dir="rtl">b</span></p>')
})

test('the name of a font cannot end its declaration', async () => {
  const output = await html(`a #text(font: "x';color:red;\\"<")[b]`)
  assert.match(output, 'font-family:&#x27;x\\27 \\3b color:red\\3b \\22 \\3c &#x27;,serif')
})

test('quotes open, close, nest, and become apostrophes and primes', async () => {
  assert.is(await html(`"It's 1984"`), '<p>“It’s 1984”</p>')
  assert.is(await html(`("a 'b'") 5'9"`), '<p>(“a ‘b’”) 5′9″</p>')
})

test('quotes follow the language, the region and the settings', async () => {
  const quoted = async (rules) => (await html(`${rules}\n"a"`)).replace(/<.*?>/g, '')
  assert.is(await quoted('#set text(lang: "de")'), '„a“')
  assert.is(await quoted('#set text(lang: "de", region: "CH")'), '«a»')
  assert.is(await quoted('#set text(lang: "de")\n#set smartquote(alternative: true)'), '»a«')
  assert.is(await quoted('#set smartquote(quotes: "[]")'), '[a]')
  assert.is(await quoted('#set smartquote(enabled: false)'), '"a"')
})

test('supplements are in the language of the text', async () => {
  assert.match(await html('#set text(lang: "fi")\n#figure([a], caption: [b])'), 'Kuva')
})

test('case changes strings at once, and content where it is shown', async () => {
  assert.is(await repr('upper("straße")'), '"STRASSE"')
  assert.is(await html('#lower[A *B*]'), '<p>a <strong>b</strong></p>')
})

test('decorations and scripts become elements', async () => {
  assert.is(await html('a#sub[b]#super[c]#strike[d]'), '<p>a<sub>b</sub><sup>c</sup><s>d</s></p>')
  assert.match(await html('a #underline(stroke: 2pt, offset: 3pt)[b]'), 'thickness:2pt;text-underline-offset:3pt')
})

test('blind text has the number of words asked for, and ends a sentence', async () => {
  assert.is(await repr('(lorem(0), lorem(5))'), '("", "Lorem ipsum dolor sit amet.")')
  assert.is(await repr('lorem(5000).split(" ").filter(word => word != "–").len()'), '5000')
  assert.is(await repr('lorem(3000).starts-with(lorem(900).slice(0, -1))'), 'true')
  assert.is((await failure('#lorem(9999999999)')).ruleId, 'limit')
})

test.run()
