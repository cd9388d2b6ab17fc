import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {lines, runs, widthOf} from '../support/lines.js'
import {paged} from '../support/pipeline.js'

/** On a page without width, a line ends wherever it may. */
const pieces = (source) => lines(source, 0.1)

test('a ragged line takes as many words as fit', async () => {
  const width = await widthOf('one two three')
  assert.equal(await lines('one two three four', width + 0.01), ['one two three', 'four'])
  assert.equal(await lines('one two three four', width - 0.01), ['one two', 'three four'])
})

test('lines end after spaces and dashes, but not inside numbers or before closing marks', async () => {
  assert.equal(await pieces('well-known (so?) 3.5% a~b'), ['well-', 'known', '(so?)', '3.5%', 'a\u00a0b'])
})

test('guillemets hold on to their words across spaces', async () => {
  assert.equal(await pieces('dit « oui » hier'), ['dit', '« oui »', 'hier'])
})

test('ideographs break anywhere but before a stop', async () => {
  assert.equal(await pieces('山川。海'), ['山', '川。', '海'])
})

test('a URL breaks between its parts', async () => {
  assert.equal(await pieces('https://ab.org/x1'), ['https://', 'ab.', 'org/', 'x', '1'])
})

test('words are divided by the patterns of their language', async () => {
  assert.equal(await pieces('#set text(hyphenate: true)\nwonderful'), ['won-', 'der-', 'ful'])
  assert.equal(await pieces('#set text(hyphenate: true, lang: "de")\nZuckerdose'), ['Zu-', 'cker-', 'do-', 'se'])
  assert.equal(await pieces('#set text(hyphenate: true, lang: "qaa")\nwonderful'), ['wonderful'])
})

test('justification turns hyphenation on, and `hyphenate` turns it off again', async () => {
  assert.equal(
    await pieces('#set par(justify: true, linebreaks: "simple")\nwonderful #text(hyphenate: false)[wonderful]'),
    ['won-', 'der-', 'ful', 'wonderful']
  )
})

test('a soft hyphen shows only at a break', async () => {
  assert.equal(await pieces('ab-?cd'), ['ab\u00ad-', 'cd'])
  assert.is(await widthOf('mm-?mm'), await widthOf('mmmm'))
})

test("Portuguese repeats a compound's hyphen on the next line", async () => {
  assert.equal(await pieces('#set text(lang: "pt")\nbeija-flor'), ['beija-', '-flor'])
})

test('the optimizer avoids a last line of one word, at the cost that is set', async () => {
  const width = (await widthOf('mm mm mm mm mm mm mm i')) + 0.5
  const source = (runt) =>
    `#set par(linebreaks: "optimized")\n#set text(costs: (runt: ${runt}))\nmm mm mm mm mm mm mm i mm`
  assert.is((await lines(source('0%'), width)).at(-1), 'mm')
  assert.is((await lines(source('100%'), width)).at(-1), 'i mm')
})

test('a justified line reaches the margin, and the last line does not', async () => {
  const [, second, third, last] = await runs('#set par(justify: true)\na *b* #linebreak(justify: true) c *d*', 100)
  assert.is((second.x + (await widthOf('*b*'))).toFixed(1), '100.0')
  assert.is(third.x, 0)
  assert.ok(last.x < 10)
})

test('a stop hangs into the margin', async () => {
  const start = async (overhang) => (await runs(`#set text(overhang: ${overhang})\n#align(right)[end.]`))[0].x
  assert.is(((await start(true)) - (await start(false))).toFixed(1), (0.8 * (await widthOf('.'))).toFixed(1))
})

test('a stop does not hang over when a space in another style follows it', async () => {
  const start = async (word) => (await runs(`#align(right)[${word} ${'m'.repeat(30)}]`))[0].x
  assert.is((await start('#text(red)[end.]')).toFixed(1), (200 - (await widthOf('end.'))).toFixed(1))
})

test('the first line is indented after a paragraph, and a hanging indent moves the others', async () => {
  const starts = async (source) => (await runs(source)).map((run) => run.x)
  assert.equal(await starts('#set par(first-line-indent: 9pt)\na\n\nb \\ c'), [0, 9, 0])
  assert.equal(await starts('#set par(first-line-indent: (amount: 9pt, all: true))\na'), [9])
  assert.equal(await starts('#set par(hanging-indent: 7pt)\na \\ b'), [0, 7])
})

test('fractional spaces share the room, and weak ones vanish at the ends of a line', async () => {
  const found = await runs('#h(9pt, weak: true)#box(width: 20pt)[a]#h(1fr)#box(width: 20pt)[b]#h(3fr)', 120)
  assert.equal(
    found.map((run) => run.x),
    [0, 40]
  )
})

test('a block in a paragraph is left out with a warning', async () => {
  const file = await paged('#par[a #block[b]]')
  assert.equal(
    file.messages.map((message) => message.ruleId),
    ['ignored-in-paragraph']
  )
})

test.run()
