import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {compile, failure, html} from '../support/pipeline.js'

const ids = async (source) => [...(await html(source)).matchAll(/ id="([^"]*)"/g)].map((match) => match[1])
const words = async (source) => (await html(source)).replace(/<[^>]*>/g, '').replaceAll('\u00a0', '~')

test('a heading has its label as its id, or else a slug that is unique', async () => {
  assert.equal(await ids('= Go on\n= Go on\n= Last <go-on-1>\n= ?'), ['go-on', 'go-on-2', 'go-on-1', 'section'])
})

test('a repeated label gives an id only where a link needs one', async () => {
  assert.equal(await ids('a <x>\n\nb <x>'), [])
  assert.equal(await ids('a <x>\n\nb <x>\n\n#context link(query(<x>).last().location())[c]'), ['x-1'])
})

test('a link to something that shows nothing leads to its surroundings', async () => {
  const page = await html('a #metadata(1) <m>\n\n#link(<m>)[b]')
  assert.match(page, 'id="m"')
  assert.match(page, 'href="#m"')
})

test('a reference drops the ends of the pattern', async () => {
  assert.is(await words('#set heading(numbering: "(1)")\n= A <a>\n@a, @a[Part], @a[]'), '(1) A\nSection~1, Part~1, 1')
})

test('figures are counted by kind', async () => {
  const source = '#figure([], caption: [a])#figure(`x`, caption: [b])#figure([], caption: [c])'
  assert.is(await words(source), 'Figure~1: a\nxListing~1: b\nFigure~2: c')
})

test('a figure of its own kind needs a supplement', async () => {
  assert.match((await failure('#figure([], kind: "map")')).message, 'supplement')
})

test('a reference to an element without a number says how to give it one', async () => {
  const error = await failure('= A <a>\n@a')
  assert.is(error.excerpt, '@a')
  assert.match(error.message, 'no number')
})

test('a page reference says page 1 on a flowing page', async () => {
  assert.is(await words('#set page(numbering: "i")\na <a> #ref(<a>, form: "page")'), 'a page~i')
})

test('a note inside a note takes the next number', async () => {
  assert.is(await words('a#footnote[b#footnote[c]] d#footnote[e]'), 'a1 d3\n1b22c3e')
})

test('a footnote cannot refer to itself', async () => {
  assert.match((await failure('#footnote(<a>) <a>')).message, 'itself')
})

test('an outline stops at its depth and skips what is not outlined', async () => {
  const page = await html('#outline(title: none, depth: 2)\n= A\n== B\n=== C\n#heading(outlined: false)[D]')
  assert.equal(page.match(/href="[^"]*"/g), ['href="#a"', 'href="#b"'])
})

test('a rule can rebuild an entry from its parts', async () => {
  const rule = '#show outline.entry: it => [#it.body() (#it.prefix())]'
  assert.is(await words(`#set heading(numbering: "I")\n${rule}\n#outline(title: none)\n= A`), 'A (I)\nI A')
})

test('the file has the metadata and the headings', async () => {
  const source = `#set document(title: [A _title_], author: ("X", "Y"), date: datetime(year: 2001, month: 2, day: 3))
#set text(lang: "de", region: "ch")
== Erste *Worte*`
  const {title, author, date, lang, headings} = (await compile(source)).data.typst
  assert.equal([title, author, date, lang], ['A title', ['X', 'Y'], '2001-02-03', 'de-CH'])
  assert.equal(headings, [{depth: 2, text: 'Erste Worte', id: 'erste-worte'}])
})

test.run()
