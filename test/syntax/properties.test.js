import {deepStrictEqual} from 'node:assert'
import fc from 'fast-check'
import {fromTypst, toTypst, typstToMarkdown} from 'mdast-typst'
import {toMarkdown} from 'mdast-util-to-markdown'
import {highlightTypst} from 'micromark-typst'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {markdownSource, mutated, settings, soup, typstSource} from './arbitraries.js'
import {bare, firstError, throughMicromark} from './trees.js'

const anyTypst = fc.oneof(soup, mutated('.typ'), typstSource)
const anyMarkdown = fc.oneof(soup, mutated('.md'), markdownSource)
const holds = (arbitrary, check) => fc.assert(fc.property(arbitrary, check), settings)

/** Lines are indented anew where code that is written differently moves an item's marker. */
function unindented(tree) {
  const isSpace = ({type}) => type === 'typstSpace' || type === 'typstParbreak'
  return JSON.parse(JSON.stringify(bare(tree)), (_, node) =>
    node && isSpace(node) ? {...node, value: node.value.replace(/(?<=[\r\n])[ \t]+$/, '')} : node
  )
}

test('the tokens of any text cover it without gaps, in every mode', () => {
  holds(fc.tuple(anyTypst, fc.constantFrom('markup', 'code', 'math')), ([source, mode]) => {
    const tokens = highlightTypst(source, {mode})
    assert.is(tokens.map(({start, end}) => source.slice(start, end)).join(''), source)
  })
})

test('the nodes of any text cover it without gaps, and an error holds its source', () => {
  holds(anyTypst, (text) => {
    const source = text.replace(/^\ufeff/, '').replaceAll('\0', '\ufffd')
    let offset = 0
    const tree = fromTypst(source)
    for (const {position} of tree.children) {
      assert.is(position.start.offset, offset)
      offset = position.end.offset
    }
    assert.is(offset, source.length)
    JSON.stringify(tree, (_, node) => {
      if (node?.type !== 'typstError') return node
      assert.is(node.value, source.slice(node.position.start.offset, node.position.end.offset))
      assert.ok(firstError(tree))
    })
  })
})

test('any tree can be written, in every mode', () => {
  holds(fc.tuple(anyTypst, fc.constantFrom('markup', 'code', 'math')), ([source, mode]) => {
    assert.type(toTypst(fromTypst(source, {mode}), {mode}), 'string')
  })
})

test('micromark gives the tree of the fast path', () => {
  holds(anyTypst, (source) => {
    // micromark offers no construct a file that is only a short indentation.
    fc.pre(!/^\ufeff?[ \t]+$/.test(source))
    deepStrictEqual(throughMicromark(source, {syntax: 'typst'}), fromTypst(source))
  })
})

test('Typst that is written parses to the same tree', () => {
  holds(anyTypst, (source) => {
    const tree = fromTypst(source)
    fc.pre(!firstError(tree))
    deepStrictEqual(unindented(fromTypst(toTypst(tree))), unindented(tree))
  })
})

test('any Markdown parses, and converts to Typst without a syntax error', () => {
  holds(anyMarkdown, (source) => {
    const tree = throughMicromark(source)
    assert.type(toMarkdown(tree, {extensions: [typstToMarkdown()]}), 'string')
    if (!firstError(tree)) assert.is(firstError(fromTypst(toTypst(tree)))?.message, undefined)
  })
})

test('Markdown with no candidate accepted is plain Markdown', () => {
  holds(anyMarkdown, (source) => {
    deepStrictEqual(bare(throughMicromark(source, {accept: () => false})), bare(throughMicromark(source, {}, {})))
  })
})

test('Markdown that is written parses to the same tree', () => {
  holds(markdownSource, (source) => {
    const tree = throughMicromark(source)
    fc.pre(!firstError(tree))
    deepStrictEqual(bare(throughMicromark(toMarkdown(tree, {extensions: [typstToMarkdown()]}))), bare(tree))
  })
})

test.run()
