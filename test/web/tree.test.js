import rehypeStringify from 'rehype-stringify'
import {rehypeTypst} from 'rehype-typst-layout'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkToc from 'remark-toc'
import remarkTypst from 'remark-typst'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {failure, html} from '../support/pipeline.js'

const typst = () => unified().use(remarkParse).use(remarkTypst, {syntax: 'typst'})

test('nodes point at their source', async () => {
  const source = '= Head\n\nSome *bold* words\n\n- an item'
  const processor = typst()
  const [heading, paragraph, list] = (await processor.run(processor.parse(source), source)).children
  const excerpt = ({position}) => source.slice(position.start.offset, position.end.offset)
  assert.equal([heading, paragraph, list].map(excerpt), ['= Head', 'Some *bold* words', '- an item'])
  assert.equal(paragraph.children.map(excerpt), ['Some ', '*bold*', ' words'])
  assert.equal(paragraph.children[1].position.start, {line: 3, column: 6, offset: 13})
})

test('remark-toc finds the headings, whatever the document sets', async () => {
  const processor = typst().use(remarkToc).use(rehypeTypst).use(rehypeStringify)
  const page = String(await processor.process('#set text(red)\n= Contents\n= First <one>'))
  assert.match(page, '<a href="#one">First</a>')
})

test('on plain Markdown, rehypeTypst is remark-rehype', async () => {
  const run = async (plugin) =>
    String(await unified().use(remarkParse).use(plugin).use(rehypeStringify).process('- [a]\n\n> b\n\n[a]: /x'))
  assert.is(await run(rehypeTypst), await run(remarkRehype))
})

test('emphasis around paragraphs goes inside each', async () => {
  assert.is(await html('#emph[a\n\nb]'), '<p><em>a</em></p>\n<p><em>b</em></p>')
})

test('a style is written once, around all that shares it', async () => {
  assert.is(await html('a #text(red)[b *c* d]'), '<p>a <span style="color:#ff4136">b <strong>c</strong> d</span></p>')
})

test('a long row of set rules still adds up', async () => {
  const page = await html(`#set text(red)\n#set text(10pt)\n${'#set text(1em + 1pt)\na\n\n'.repeat(60)}= b`)
  const [paragraph, heading] = page.split('\n').slice(-2)
  assert.is(paragraph, '<p style="color:#ff4136;font-size:70pt">a</p>')
  assert.match(heading, 'color:#ff4136;font-size:98pt')
})

test('a page break leaves a gap between two things that show', async () => {
  assert.is(
    await html('#pagebreak()a#pagebreak()b#pagebreak()'),
    '<p>a</p>\n<div class="typst-pagebreak"></div>\n<p>b</p>'
  )
})

test('a space at the end of emphasis goes after it', async () => {
  assert.is(await html('#strong[a #emph[b ]]c'), '<p><strong>a <em>b</em></strong> c</p>')
})

test('an IPv6 address keeps its brackets', async () => {
  assert.match(await html('#link("http://[2001:db8::1]/")[a]'), 'href="http://[2001:db8::1]/"')
})

test('an empty link is kept', async () => {
  assert.is(await html('#link("/a")[]'), '<p><a href="/a"></a></p>')
})

test('the inner of two links gives way', async () => {
  assert.is(await html('#link("/a")[a #link("/b")[b]]'), '<p><a href="/a">a <span>b</span></a></p>')
})

test('only a paragraph that follows another is indented', async () => {
  const page = await html('#set par(first-line-indent: 1em)\na\n\nb\n= c\nd')
  assert.equal(
    page.match(/<p[^>]*>/g).map((tag) => tag.includes('text-indent:1em')),
    [false, true, false]
  )
})

test('a tight list keeps close to its paragraph unless a blank line parts them', async () => {
  assert.is(await html('a\n- b'), '<p>a</p>\n<ul class="typst-attached"><li>b</li></ul>')
  assert.is(await html('a\n\n- b'), '<p>a</p>\n<ul><li>b</li></ul>')
})

test('a heading that a rule rebuilds keeps its role', async () => {
  assert.match(await html('#show heading: it => block(it.body)\n== A'), /<div [^>]*role="heading" aria-level="3"/)
  assert.match(
    await html('#show heading: it => [#it.body.]\n= Run in\nText'),
    /aria-level="2">.*Run in\..*<\/span> Text/
  )
})

test('a divider obeys the settings of lines', async () => {
  assert.is(await html('#divider()'), '<hr>')
  assert.match(await html('#show divider: set line(stroke: 2pt + red)\n#divider()'), 'border-top:2pt solid #ff4136')
})

test('a hidden heading leaves no text in its id', async () => {
  assert.not.match(await html('#hide[= Secret]'), /secret/i)
})

test('typed attributes are written as HTML spells them', async () => {
  assert.is(
    await html('#html.div(hidden: true, inert: false, translate: false, dir: rtl, class: ("a", "b"), tabindex: -1)'),
    '<div hidden translate="no" dir="rtl" class="a b" tabindex="-1"></div>'
  )
  assert.match(await html('#html.img(srcset: ((src: "a.png", density: 1.5),))'), 'srcset="a.png 1.5x"')
})

test('a typed attribute refuses a value of another type, and a void element a body', async () => {
  assert.is((await failure('#html.td(colspan: 0)')).excerpt, '0')
  assert.is((await failure('#html.div(href: "a")')).excerpt, 'href: "a"')
  assert.is((await failure('#html.elem("br")[a]')).excerpt, 'html.elem("br")[a]')
})

test.run()
