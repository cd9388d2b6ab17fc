import {fromTypst, toTypst, typstToMarkdown} from 'mdast-typst'
import {toMarkdown} from 'mdast-util-to-markdown'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {html} from '../support/pipeline.js'
import {throughMicromark} from './trees.js'

const again = (source, mode) => toTypst(fromTypst(source, {mode}), {mode})
const converted = (markdown) => toTypst(unified().use(remarkParse).use(remarkGfm).parse(markdown))
const rewritten = (markdown) => toMarkdown(throughMicromark(markdown), {extensions: [typstToMarkdown()]})

test('markup is written as it was, and code in one style', () => {
  assert.is(again('= A <a>\n- *b* -- "c" // d\n\n  e\n'), '= A <a>\n- *b* -- "c" // d\n\n  e\n')
  assert.is(again('#f( 1,k:2 )[a];b #x;y'), '#f(1, k: 2)[a]b #x;y')
  assert.is(again('let a=1;a // b', 'code'), 'let a = 1\na\n// b')
  assert.is(again('a _ b / (c)', 'math'), 'a_b/(c)')
})

test('a changed tree gets the escapes and parentheses that it needs', () => {
  const tree = fromTypst('x #(a * b)')
  tree.children[0].value = '- #1 // <a>'
  tree.children[2].expression.expression.left = fromTypst('c + d', {mode: 'code'}).children[0]
  assert.is(toTypst(tree), '\\- \\#1 \\// \\<a> #((c + d) * b)')
})

test('an item keeps its lines when the code before it moves its marker', () => {
  assert.is(again('#f(1,2,[- a\n         b])'), '#f(1, 2, [- a\n            b])')
})

test('Markdown converts to Typst', () => {
  assert.is(
    converted('# A\n\n*b* **c** d**e**f `g`\n\n3. h\n   - i\n4. j'),
    '= A\n\n_b_ *c* d#strong[e]f `g`\n\n3. h\n  - i\n+ j\n'
  )
  assert.is(converted('[a][r] ~~b~~[^n]\n\n[r]: /u\n[^n]: c'), '#link("/u")[a] #strike[b]#footnote[c]<footnote-1>\n')
  assert.is(
    converted('> a\n\n---\n\n![b](c.png)'),
    '#quote(block: true)[\n  a\n]\n\n#divider()\n\n#image("c.png", alt: "b")\n'
  )
  assert.is(converted('| a |\n| -: |\n| b |'), '#table(columns: 1, align: (right,), table.header([a]), [b])\n')
})

test('converted text shows the same characters', async () => {
  const text = '= a #b $c$ @d ~ -- ... _e https:/f /* g ]'
  assert.is(await html(converted(text)), `<p>${text}</p>`)
})

test('a lone marker in an item stays text', () => {
  assert.is(converted('- /'), '- \\/\n')
  assert.is(converted('- a\n/'), '- a\n  \\/\n')
})

test('an escaped letter does not swallow the marker after it', () => {
  assert.is(again('\\u{41}_b_'), '\\u{41}_b_')
})

test('HTML has no meaning in Typst, and is kept in a comment', () => {
  assert.is(converted('a <b>c */</b>'), 'a /* <b> */c \\*\\//* </b> */\n')
})

test('a node that cannot be written is named', () => {
  assert.throws(() => toTypst({type: 'root', children: [{type: 'widget'}]}), /widget/)
})

test('Typst in Markdown is written back, and text that looks like it is escaped', () => {
  const source = '#let a = 1\n#f[\n  * b\n\n  c\n] $x^2$ <l> @l\n\n/ d: e\n  f\n\n\\#g \\$h\\$ \\@i\n'
  assert.is(rewritten(source), source)
})

test('emphasis that must be a call does not start a list or heading', () => {
  assert.is(converted('*/ 1*é **2. a**b'), '#emph[\\/ 1]é #strong[2\\. a]b\n')
})

test.run()
