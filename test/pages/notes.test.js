import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {layout, rejection, texts} from './support.js'

const plain = `#set footnote.entry(separator: none, clearance: 0pt, gap: 0pt)
#show footnote: box()
#show footnote.entry: it => text(10pt, { set par(leading: 0pt); it.note.body })
`

test('footnotes stand at the bottom, in order', async () => {
  assert.equal(await layout(`${plain}a#footnote[x#footnote[y]]#footnote[z]`), ['a@0,10 x@0,30 y@0,40 z@0,50'])
})

test('a line moves to the page where its footnote can start', async () => {
  assert.equal(await texts(`${plain}a #v(30pt) b#footnote[x]`), ['a', 'b x'])
})

test('a long footnote goes on at the bottom of the next page', async () => {
  assert.equal(await layout(`${plain}#v(20pt) a#footnote[w \\ x \\ y \\ z]\n\nb`), [
    'a@0,30 w@0,40 x@0,50',
    'b@0,10 y@0,40 z@0,50'
  ])
})

test('a footnote that never fits overflows', async () => {
  const pages = await texts(`${plain}a#footnote(block(height: 90pt, breakable: false)[x])\n\nb`)
  assert.is(pages.join(' ').split(/ +/).sort().join(''), 'abx')
})

test('a counter in a footnote counts where the mark stands', async () => {
  const source = `${plain}a#footnote[x#counter("c").update(7)]\n\n#context counter("c").display()`
  assert.equal(await texts(source), ['a 7 x'])
})

test('footnotes that nest for ever end with an error', async () => {
  assert.is(
    (await rejection('#let again() = footnote(context again())\n#again()', {limits: {nesting: 20}})).ruleId,
    'limit'
  )
})

const numbered =
  '#set page(margin: (left: 30pt))\n#set par.line(numbering: "1", number-margin: end, number-clearance: 2pt)\n'

test('lines are numbered through the document, or on each page', async () => {
  assert.equal(await layout(`${numbered}a #pagebreak() b`), ['a@30,10 1@102,10', 'b@30,10 2@102,10'])
  assert.equal(await texts(`${numbered}#set par.line(numbering-scope: "page")\na #pagebreak() b`), ['a 1', 'b 1'])
})

test('lines side by side share a number', async () => {
  assert.equal(await texts(`${numbered}#stack(dir: ltr)[a][b]\nc`), ['a b 1 c 2'])
})

test.run()
