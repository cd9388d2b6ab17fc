import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {lines, runs, sizeOf, widthOf} from '../support/lines.js'

const near = (actual, expected) => assert.ok(Math.abs(actual - expected) < 0.03, `${actual} is not ${expected}`)

test('kerning narrows a pair unless it is turned off', async () => {
  near(await widthOf('#text(kerning: false)[AV]'), (await widthOf('A')) + (await widthOf('V')))
  assert.ok((await widthOf('AV')) < (await widthOf('#text(kerning: false)[AV]')) - 0.5)
})

test('tracking goes between letters, and spacing replaces the width of a space', async () => {
  near(await widthOf('#text(tracking: 2pt)[mmm]'), (await widthOf('mmm')) + 4)
  near(await widthOf('#text(spacing: 10pt)[m m]'), (await widthOf('mm')) + 10)
})

test('the edges give a line its height', async () => {
  near((await sizeOf('#text(100pt)[x]')).height, 65.8)
  near((await sizeOf('#text(top-edge: 9pt, bottom-edge: -2pt)[x]')).height, 11)
  const bounds = async (text) => (await sizeOf(`#text(top-edge: "bounds", bottom-edge: "bounds")[${text}]`)).height
  assert.ok((await bounds('x')) < (await bounds('xy')))
})

test('a superscript is raised and reduced as it is told', async () => {
  const [base, raised] = await runs('x#super(baseline: -4pt, size: 0.5em)[m]')
  near(base.y - raised.y, 4)
  near(await widthOf('#super(size: 0.5em)[m]'), (await widthOf('m')) / 2)
})

test('`baseline` moves text and leaves its line as it is', async () => {
  const [base, lowered] = await runs('x#text(baseline: 3pt)[y]')
  near(lowered.y - base.y, 3)
  assert.is((await sizeOf('x#text(baseline: 3pt)[y]')).height, (await sizeOf('x')).height)
})

test('the bundled serif gets small capitals that keep their text', async () => {
  assert.equal(await lines('#smallcaps[Hill]'), ['Hill'])
  const [small, lower, upper] = [await widthOf('#smallcaps[ill]'), await widthOf('ill'), await widthOf('ILL')]
  assert.ok(lower < small && small < upper)
})

test('right-to-left words swap places, and stay in reading order in the data', async () => {
  const found = await runs('a אב *גד* b')
  assert.equal(found.map((run) => run.text.trim()).filter(Boolean), ['a', 'אב', 'גד', 'b'])
  const x = (text) => found.find((run) => run.text.includes(text)).x
  assert.ok(x('a') < x('גד') && x('גד') < x('אב') && x('אב') < x('b'))
})

test('a right-to-left paragraph starts at the right', async () => {
  const [run] = await runs('#set text(lang: "he")\nאב', 100)
  near(run.x + (await widthOf('אב')), 100)
})

test('a quarter of an em goes between ideographs and letters', async () => {
  near((await widthOf('#text(10pt)[山a山]')) - (await widthOf('#text(10pt, cjk-latin-spacing: none)[山a山]')), 5)
})

test('two wide marks in a row lose half a square', async () => {
  near(await widthOf('#text(10pt, lang: "zh")[山。」山]'), 35)
})

test('smart quotes open and close across styles', async () => {
  assert.equal(await lines('"a *b*" it\'s'), ['“a b” it’s'])
})

test.run()
