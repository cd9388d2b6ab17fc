import {execFileSync} from 'node:child_process'
import {existsSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {evaluate} from '@mdx-js/mdx'
import rehypeSanitize from 'rehype-sanitize'
import rehypeSlug from 'rehype-slug'
import {sanitizeSchema} from 'rehype-typst-layout'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import remarkToc from 'remark-toc'
import remarkTypst from 'remark-typst'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {loosely, render, site} from './sites.js'

const bothOrders = (plugin) => [site([plugin, remarkTypst]), site([remarkTypst, plugin])]

test('GFM passes through, and Typst inside it runs', async () => {
  const source = (value) => `| a |\n| -: |\n| ${value} |\n\n- [x] ~~${value}~~[^n] www.example.org\n\n[^n]: ${value}`
  const expected = await render(site([remarkGfm]), source('2'))
  for (const processor of bothOrders(remarkGfm)) assert.is(await render(processor, source('#(1 + 1)')), expected)
})

test('a GFM table in a figure is counted as a table', async () => {
  assert.match(await render(site([remarkGfm, remarkTypst]), '#figure(caption: [c])[\n| a |\n| - |\n]'), 'Table\u00a01')
})

test('front matter is sys.inputs.frontmatter, and describes the document', async () => {
  for (const processor of bothOrders([remarkFrontmatter, ['yaml', 'toml']])) {
    const file = await processor.process('---\ntitle: "A: b"\ntags: [c]\n---\n#sys.inputs.frontmatter.tags.first()')
    assert.equal([String(file), file.data.typst.title], ['<p>c</p>', 'A: b'])
    assert.is(await render(processor, '+++\nn = 1\n+++\n#sys.inputs.frontmatter.n'), '<p>1</p>')
    assert.equal((await processor.process('---\ntitle: A\nlang: de\n---\nb')).data.typst, {title: 'A', lang: 'de'})
  }
})

test('front matter that cannot be read is an error where it is used', async () => {
  const error = await site([remarkFrontmatter, remarkTypst])
    .process('---\na: [\n---\n#sys.inputs')
    .catch((thrown) => thrown)
  assert.is(error.ruleId, 'invalid-data')
})

test('remark-math keeps double dollars and LaTeX', async () => {
  const latex = '$x$ and $\\frac{a}{b}$ and $mc^2$'
  for (const processor of bothOrders(remarkMath)) {
    assert.match(await render(processor, '$x^2$\n\n$$\n\\pi\n$$'), /<math.*<msup>.*language-math math-display">\\pi/s)
    assert.is(await render(processor, latex), await render(site([remarkMath]), latex))
  }
})

test('directives keep their data, and Typst inside them runs', async () => {
  const named = () =>
    function name(node) {
      if (node.type.endsWith('Directive')) node.data = {hName: node.name, hProperties: node.attributes}
      node.children?.forEach(name)
    }
  const source = ':::aside{id=a}\n#let b = 2\n:kbd[#b]\n:::'
  for (const plugins of [
    [remarkDirective, named, remarkTypst],
    [remarkTypst, remarkDirective, named]
  ]) {
    assert.is(await render(site(plugins), source), '<aside id="a"><p><kbd>2</kbd></p></aside>')
  }
})

test('remark-toc lists the headings that code makes, and its links hold', async () => {
  const html = loosely(
    await render(site([remarkTypst, remarkToc]), '# Contents\n\n# A <sea>\n\n#for x in (1,) [# B #x]')
  )
  assert.match(html, '<ul><li><a href="#sea">A</a></li><li><a href="#b-1">B 1</a></li></ul>')
  assert.match(await render(site([remarkToc, remarkTypst]), '# Contents\n\n# A b\n\n$x$'), /href="#a-b".*id="a-b"/s)
})

test('headings have the ids that rehype-slug gives', async () => {
  const source = '# Ünï `code` & *more*!\n\n# A\n\n# A'
  assert.is(
    await render(site([remarkTypst], [rehypeSlug]), `#let a = 1\n\n${source}`),
    await render(site([], [rehypeSlug]), source)
  )
})

test('rehype-sanitize keeps our output with our schema', async () => {
  const source = '#rect(fill: red)[*a*] $x^2$\n\n/ b: c\n\n#link("https://example.org")'
  const sanitized = site([remarkTypst], [[rehypeSanitize, sanitizeSchema]])
  assert.is(await render(sanitized, source), await render(site([remarkTypst]), source))
  assert.not.match(await render(sanitized, '$x$\n\n<script>a()</script>'), 'script')
})

test('MDX keeps its components, expressions and exports', async () => {
  const jsx = (tag, properties) =>
    typeof tag === 'function' ? tag(properties) : `<${tag}>${[properties.children].flat().join('')}</${tag}>`
  const runtime = {jsx, jsxs: jsx, Fragment: ({children}) => [children].flat().join('')}
  const source = 'export const a = 1\n\n#let b = { 2 }\n\n<Note>\n  #strong[#b] and {a}\n</Note>'
  const {default: Content} = await evaluate(source, {...runtime, remarkPlugins: [remarkTypst]})
  assert.is(Content({components: {Note: ({children}) => `[${children}]`}}).trim(), '[<p><strong>2</strong> and 1</p>]')
})

test('evaluated Typst that is written as Markdown gives the same elements when it is read again', async () => {
  const source = '#box(fill: red)[*a* \\*] $x^2$\n\n#block(inset: 1pt)[- b]'
  const written = await render(unified().use([remarkParse, remarkTypst, remarkStringify]), source)
  const shape = (html) => loosely(html).replace(/ ?(<\/?div[^>]*>) ?/g, '$1')
  assert.is(shape(await render(site([]), written)), shape(await render(site([remarkTypst]), source)))
})

test('remark-cli evaluates Typst, or formats it', () => {
  const cli = createRequire(import.meta.url)
    .resolve.paths('remark-cli')
    .map((folder) => join(folder, 'remark-cli/cli.js'))
    .find(existsSync)
  const cwd = fileURLToPath(new URL('../..', import.meta.url))
  const run = (use, input) =>
    execFileSync(process.execPath, [cli, '--no-config', '--quiet', '--use', use], {cwd, input, encoding: 'utf8'})
  assert.is(run('remark-typst', '# A\n\n#for x in (1,2) [- *#x*]'), '# A\n\n* *1*\n* *2*\n')
  assert.match(run('remark-typst', '/ a: $x$'), /^<dl.*<math/s)
  assert.is(run('remark-typst=evaluate:false', '#emph( [_a_] )'), '#emph([*a*])\n')
})

test.run()
