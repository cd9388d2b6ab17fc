import rehypeStringify from 'rehype-stringify'
import {rehypeTypst, rehypeTypstLayout} from 'rehype-typst-layout'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkTypst from 'remark-typst'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {paged} from '../support/pipeline.js'

const paginate = (markdown, options) =>
  unified()
    .use(remarkParse)
    .use(remarkGfm)
    .use(remarkRehype)
    .use(rehypeTypstLayout, options)
    .use(rehypeStringify)
    .process(markdown)

const runAt = (file, text, page = 0) => file.data.typst.pages[page].runs.find((run) => run.text.includes(text))
const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="80"/>'

test('Markdown is paginated with the paper, margins and numbers of the options', async () => {
  const file = await paginate('words\n\n'.repeat(30), {paper: 'a6', margin: {x: '1in', y: 50}, numbering: 'i'})
  const {pages} = file.data.typst
  assert.equal([pages.length, Math.round(pages[0].width)], [2, 298])
  assert.is(runAt(file, 'words').x, 72)
  assert.ok(runAt(file, 'ii', 1).y > pages[1].height - 50)
  assert.is(String(file).match(/class="typst-page[ "]/g).length, 2)
})

test('the font options choose the text', async () => {
  const file = await paginate('a\\\nb', {font: 'DejaVu Sans Mono', fontSize: 100, margin: 0})
  assert.equal(file.messages, [])
  assert.is(Math.round(runAt(file, 'a').y), 76)
})

test("a document's own rules win over the options", async () => {
  const {data} = await paged('#set page(width: 50pt)\na', {layout: {paper: 'a6'}})
  assert.equal([data.typst.pages[0].width, Math.round(data.typst.pages[0].height)], [50, 420])
})

test('a wrong option is named', async () => {
  for (const options of [{paper: 'a44'}, {margin: '2 parsecs'}, {margin: {middle: 1}}]) {
    const error = await paginate('a', options).catch((reason) => reason)
    assert.instance(error, TypeError)
    assert.match(error.message, `\`${Object.keys(options)[0]}\``)
  }
})

test('the structure of Markdown is kept', async () => {
  const html = String(await paginate('# Title\n\n> quoted\n\n7. *item*\n\n[link](https://example.com/)'))
  for (const tag of ['h1', 'blockquote', 'ol', 'li', 'em', 'p']) assert.match(html, new RegExp(`<${tag}[ >]`))
  assert.match(html, '>7.<')
  assert.match(html, 'href="https://example.com/"')
})

test("a table's cells line up", async () => {
  const file = await paginate('| one | two |\n| - | - |\n| three | four |')
  assert.is(runAt(file, 'two').x, runAt(file, 'four').x)
  assert.is(runAt(file, 'three').y, runAt(file, 'four').y)
})

test('a footnote moves to the foot of its page', async () => {
  const file = await paginate('a[^n] b[^n]\n\n[^n]: note', {margin: 0})
  const [{height, runs}] = file.data.typst.pages
  assert.is(Math.round(runAt(file, 'note').y), Math.round(height))
  assert.is(runs.map(({text}) => text.trim()).join(''), 'a1b11note')
})

test('an image in a data URL takes its room, and a remote one leaves its description', async () => {
  const file = await paginate(`![](data:image/svg+xml,${encodeURIComponent(svg)})a ![far](https://example.com/a.png)`, {
    margin: 0
  })
  assert.equal([runAt(file, 'a').x, runAt(file, 'far').y], [30, 60])
  assert.equal(
    file.messages.map(({ruleId}) => ruleId),
    ['invalid-image']
  )
})

test('with remarkTypst, Markdown without Typst reads its images', async () => {
  const files = () => new TextEncoder().encode(svg)
  const file = await unified()
    .use(remarkParse)
    .use(remarkTypst, {files})
    .use(rehypeTypst)
    .use(rehypeTypstLayout, {margin: 0})
    .use(rehypeStringify)
    .process({path: 'post.md', value: '![](shape.svg)a'})
  assert.is(runAt(file, 'a').x, 30)
})

test('a Typst document reaches the pages through remark-rehype too', async () => {
  const file = await unified()
    .use(remarkParse)
    .use(remarkTypst)
    .use(remarkRehype)
    .use(rehypeTypstLayout)
    .use(rehypeStringify)
    .process({path: 'note.typ', value: 'a #pagebreak() b'})
  assert.is(file.data.typst.pages.length, 2)
})

test.run()
