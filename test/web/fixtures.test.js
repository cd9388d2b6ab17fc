// Each `.typ` file in fixtures/html has its HTML beside it. `UPDATE=1 npm test` writes those anew.
import {readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {fromHtml} from 'hast-util-from-html'
import rehypeSanitize from 'rehype-sanitize'
import rehypeStringify from 'rehype-stringify'
import {rehypeTypst, sanitizeSchema} from 'rehype-typst-layout'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkTypst from 'remark-typst'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const folder = new URL('../../fixtures/html/', import.meta.url)
const stringify = (tree) => unified().use(rehypeStringify).stringify(tree)

async function hastOf(name, ...plugins) {
  const path = fileURLToPath(new URL(name, folder))
  const file = {path, value: readFileSync(path)}
  const processor = unified().use(remarkParse).use(remarkTypst).use(plugins)
  return processor.run(processor.parse(file), file)
}

/** Elements and text as nested arrays. */
function shape(node, readText) {
  if (node.type === 'text') return readText(node.value)
  const children = []
  for (const child of node.children.map((it) => shape(it, readText))) {
    if (typeof child === 'string' && typeof children.at(-1) === 'string') children.push(children.pop() + child)
    else if (child !== '') children.push(child)
  }
  return [node.tagName ?? 'root', ...children]
}

const startTags = (tree) => stringify(tree).match(/<[^>]*>/g)

for (const name of readdirSync(folder).filter((it) => it.endsWith('.typ'))) {
  test(`${name} gives the HTML beside it`, async () => {
    const expected = new URL(name.replace(/typ$/, 'html'), folder)
    const actual = `${stringify(await hastOf(name, rehypeTypst))}\n`
    if (process.env.UPDATE) writeFileSync(expected, actual)
    assert.fixture(actual, readFileSync(expected, 'utf8'))
  })

  test(`a browser's parser gives back the tree of ${name}`, async () => {
    const tree = await hastOf(name, rehypeTypst)
    assert.equal(shape(fromHtml(stringify(tree), {fragment: true}), String), shape(tree, String))
  })

  test(`remark-rehype gives the same elements for ${name}`, async () => {
    const [ours, plain] = [await hastOf(name, rehypeTypst), await hastOf(name, remarkRehype)]
    const withoutLineFeeds = (text) => text.replaceAll('\n', '')
    assert.equal(shape(plain, withoutLineFeeds), shape(ours, withoutLineFeeds))
    assert.equal(startTags(plain), startTags(ours))
  })

  // That one is about the author's own elements, which a schema cannot know.
  if (name === 'elements.typ') continue
  test(`the sanitize schema keeps all of ${name}`, async () => {
    const cleaned = await hastOf(name, rehypeTypst, [rehypeSanitize, sanitizeSchema])
    assert.fixture(stringify(cleaned), stringify(await hastOf(name, rehypeTypst)))
  })
}

test.run()
