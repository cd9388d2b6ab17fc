import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {compile} from '../support/pipeline.js'
import {layout, pagesOf, rejection, texts} from './support.js'

const sizes = async (source) =>
  (await pagesOf(source)).map(({width, height}) => [Math.round(width), Math.round(height)])

test('a page rule starts a new page, of its size', async () => {
  assert.equal(await sizes('a\n#set page("a5", flipped: true)\nb'), [
    [100, 50],
    [595, 420]
  ])
})

test('an automatic page fits its content', async () => {
  assert.equal(await sizes('#set page(width: auto, height: auto, margin: 5pt)\n#block(width: 20pt, height: 30pt)'), [
    [30, 40]
  ])
})

test('bleed is added around the page', async () => {
  assert.equal(await sizes('#set page(bleed: 5pt)\na'), [[110, 60]])
  assert.equal(await layout('#set page(bleed: 5pt)\na'), ['a@5,15'])
})

test('inside and outside margins swap with each page', async () => {
  assert.equal(await layout('#set page(margin: (inside: 30pt, outside: 5pt))\na #pagebreak() b'), ['a@30,10', 'b@5,10'])
})

test('weak page breaks make no empty pages, and parity does', async () => {
  assert.equal(await texts('#pagebreak(weak: true) a #pagebreak(weak: true) #pagebreak(weak: true) b'), ['a', 'b'])
  assert.equal(await texts('a #pagebreak(to: "odd") b'), ['a', '', 'b'])
})

test('page numbers follow the counter and know the total', async () => {
  const source = '#set page(margin: (bottom: 20pt), numbering: "1/1")\na #pagebreak() #counter(page).update(7) b'
  assert.equal(await texts(source), ['a 1/7', 'b 7/7'])
})

test('a header sees the state before the page, and a footer after it', async () => {
  const source = `#let now = context counter("c").display()
#set page(margin: (y: 20pt), header: now, footer: now)
#counter("c").step() a`
  assert.equal(await texts(source), ['0 a 1'])
})

test('a heading that breaks the page lies after the break', async () => {
  const source = '#show heading: it => pagebreak() + it.body\n#context locate(heading).page()\n= b'
  assert.equal(await texts(source), ['2', 'b'])
})

test('what starts a page lies no lower than the margin, to the last digit', async () => {
  const page = (paper) => `#page(paper: "${paper}", margin: auto, [#block[]<${paper}>
#context if locate(<${paper}>).position().y <= 2.5 / 21 * page.width [top]])`
  const papers = ['a3', 'a4', 'a5', 'a6', 'a7', 'a8', 'us-letter', 'us-legal', 'iso-b5']
  assert.equal(
    await texts(papers.map(page).join('')),
    papers.map(() => 'top')
  )
})

test('an outline has the pages of its headings', async () => {
  const source = '#set outline.entry(fill: none)\n#outline(title: none)\n#pagebreak(to: "odd")\n= b'
  assert.is((await texts(source))[0].replace(/[^a-z\d]/g, ''), 'b3')
})

test('the number of pages is limited', async () => {
  for (const source of ['#for _ in range(9) { pagebreak() }', '#block(height: 1e12pt)']) {
    assert.is((await rejection(source, {limits: {pages: 5}})).ruleId, 'limit')
  }
})

test('a page cannot grow without end', async () => {
  assert.match((await rejection('#set page(height: auto)\na #v(float.inf * 1pt)')).reason, 'infinitely large')
})

test('content in a container follows what later passes learn', async () => {
  const source = `#let total = context counter("c").final().first()
#block(box(total)) #list(marker: none, total) #block(strong[a])
#counter("c").update(4) #context query(strong).len()`
  assert.equal(await texts(source), ['4 4 a 1'])
})

test('a flowing page measures with the layout stage', async () => {
  const file = await compile('#context [#metadata(measure(pad(2pt, rect(width: 7pt))).width.pt())<width>]')
  assert.is(file.data.typst.metadata.width, 11)
})

test.run()
