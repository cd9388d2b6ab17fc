import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import rehypeStringify from 'rehype-stringify'
import {rehypeTypst, rehypeTypstLayout} from 'rehype-typst-layout'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkTypst from 'remark-typst'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {markdown} from '../support/pipeline.js'

const flat = async (source, options) => (await markdown(source, options)).replaceAll('\n', '')
const words = async (source) => (await flat(source)).replace(/<[^>]*>/g, '')

test('headings keep their level, and take numbers and labels', async () => {
  assert.is(
    await flat('#set heading(numbering: "1.")\n# A <a>\n\n@a'),
    '<h1 id="a"><span class="typst-number">1.</span> A</h1><p><a href="#a">Section\u00a01</a></p>'
  )
})

test('a reference to a heading without a number names it', async () => {
  assert.match(await flat('## The *sea* <sea>\n\n@sea'), '<p><a href="#sea">The <em>sea</em></a></p>')
})

test("show rules reach Markdown's headings, lists, links, code, emphasis and text", async () => {
  assert.is(await words('#show heading: it => [H#it.depth]\n## a'), 'H2')
  assert.is(await words('#show list: it => [#it.children.len() items]\n- a\n- b'), '2 items')
  assert.is(await words('#show link: it => it.dest\n[a][r]\n\n[r]: /b'), '/b')
  assert.is(await words('#show raw.where(lang: "dot"): it => upper(it.text)\n```dot\na\n```'), 'A')
  assert.is(await words('#show emph: upper\n#show "b c": [d]\n*a* b\nc'), 'A d')
})

test('set rules reach paragraphs and lists', async () => {
  assert.match(await flat('#set par(justify: true)\n\na'), /^<p style="[^"]*text-align:justify/)
  assert.match(await flat('#set enum(numbering: "a)")\n1. x'), 'data-marker="a)"')
})

test('a rule in a content block ends with it', async () => {
  assert.is(await words('#[#show "a": "b"\na] a'), 'b a')
})

test('the items of a loop make one list', async () => {
  assert.is(await flat('#for x in (1, 2) [+ #x]'), '<ol><li>1</li><li>2</li></ol>')
})

test('a block alone makes no paragraph, and text around code makes one', async () => {
  assert.is(await flat('#let a = 1\nb\n#a\nc\n\n#quote(block: true)[d]'), '<p>b 1 c</p><blockquote>d</blockquote>')
})

test('an announcement takes blocks of Markdown and a label', async () => {
  assert.match(
    await flat('#figure(caption: [c]): <f>\n[\n  - a\n]\n\n@f'),
    /^<figure[^>]* id="f">.*<li>a<\/li>.*href="#f"/
  )
})

test('a label on the line after a block names it', async () => {
  assert.match(await flat('$\nx\n- y\n$\n<e>\n\n#link(<e>)[a]'), /id="e".*href="#e"/)
})

test("code keeps Markdown's node for the site's highlighter", async () => {
  const processor = unified().use(remarkParse).use(remarkTypst)
  const value = '#let a = 1\n\n```js title=b\n\tc\n```'
  const {type, lang, meta, value: code, data} = (await processor.run(processor.parse(value), value)).children[0]
  assert.equal(
    {type, lang, meta, code, data},
    {type: 'code', lang: 'js', meta: 'title=b', code: '\tc', data: undefined}
  )
})

test('wrap-indent works on a term item', async () => {
  const start = '#import "@preview/wrap-indent:0.1.0": wrap-in, allow-wrapping\n#show terms.item: allow-wrapping\n\n'
  assert.is(await flat(`${start}/ #wrap-in(strong):\n  a\nb`), '<p><strong>a</strong></p><p>b</p>')
})

test('Markdown imports Typst, and either includes the other', async () => {
  const root = mkdtempSync(join(tmpdir(), 'remark-typst-'))
  try {
    writeFileSync(join(root, 'a.typ'), '#let sea = [*sea*]\n#include "b.md"')
    writeFileSync(join(root, 'b.md'), '*b* #(1 + 1) [c][r]\n\n[r]: /c')
    const included = '<p><em>b</em> 2 <a href="/c">c</a></p>'
    const options = {root, path: join(root, 'main.md')}
    assert.is(
      await flat('#import "a.typ": sea\n#sea\n\n#include "a.typ"', options),
      `<p><strong>sea</strong></p>${included}`
    )
    const typstAlone = unified().use(remarkTypst, {root}).use(rehypeTypst).use(rehypeStringify)
    assert.is(String(await typstAlone.process({path: join(root, 'main.typ'), value: '#include "b.md"'})), included)
  } finally {
    rmSync(root, {recursive: true})
  }
})

test("pages show GFM's tables, tasks and footnotes, and warn of what they cannot", async () => {
  const processor = unified().use([
    remarkParse,
    remarkGfm,
    remarkTypst,
    rehypeTypst,
    rehypeTypstLayout,
    rehypeStringify
  ])
  const file = await processor.process(
    '#set page(height: 8cm)\n\n| a |\n| - |\n| b |\n\n- [x] c[^n] ![d](https://example.org/d.png)\n\n[^n]: e'
  )
  const text = file.data.typst.pages[0].runs.map((run) => run.text).join('')
  assert.is(text.replace(/[\s\u2060]/g, ''), 'ab•[x]c1d1e')
  assert.equal(
    file.messages.map(({ruleId}) => ruleId),
    ['invalid-image']
  )
})

test.run()
