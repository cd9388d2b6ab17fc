import remarkParse from 'remark-parse'
import remarkTypst from 'remark-typst'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {compile, failure, markdown} from '../support/pipeline.js'
import {loosely, plainSite, render, typstSite} from './sites.js'

const prose = [
  '#hashtag #math #fff #1 #text #true',
  '#include <stdio.h>\n\n#include "stdio.h"',
  'use #if and #for, #import that, or #let it be',
  'the #context matters',
  '$5 and $6',
  '5$/6$',
  'from 5 $ to 6 $',
  '$HOME/$USER',
  ['$', '{a}/$', '{b}'].join(''),
  '$ cd site\n$ make',
  '$$x$$ and $\\frac{a}{b}$',
  '@someone, a@b.c and @scope/name',
  'a <div> and <b>c</b>',
  '#todo: [x] done, #tag[1] and #tag[a](b)',
  'https://example.org/#link(a)',
  'run ```npm install```'
]
const manuals = [
  'Editor#text() and Array#map(fn)',
  '### #repeat(count)',
  '## add <name>',
  '#[derive(Debug)] and #{name}'
]

test('prose that looks like Typst keeps its tree, and is not evaluated', async () => {
  const processor = unified().use(remarkParse).use(remarkTypst)
  for (const source of [...prose, ...manuals, '- [a](#a)\n  + [b](#b)', '- a\n    + b']) {
    const tree = processor.parse(source)
    assert.equal(tree, unified().use(remarkParse).parse(source), source)
    assert.is(await processor.run(tree), tree, source)
  }
})

test('it also stays text in a document that has code', async () => {
  for (const source of prose) {
    const expected = loosely(await render(plainSite, source))
    assert.is(loosely(await render(typstSite, `#let a = 1\n\n${source}`)), expected, source)
  }
})

test('a bare name counts from where the document defines it, or if the host does', async () => {
  assert.is(await markdown('#a\n#let a = 1\n#a'), '<p>#a 1</p>')
  assert.is(await markdown('#for x in (1,) [#x] #x'), '<p>1 #x</p>')
  assert.is(await markdown('#site.name #other', {scope: {site: {name: 'Tides'}}}), '<p>Tides #other</p>')
})

test('after a wildcard import, a name counts if the import has it', async () => {
  assert.is(
    await markdown('#import calc: *\n#calc.floor(pi) #hashtag #math #inf'),
    await markdown('3 #hashtag #math #calc.inf')
  )
})

test('a mention is a reference only if something has its label', async () => {
  const source = '#figure([a], caption: [b]) #label("f")\n\n@f and @someone'
  assert.match(await markdown(source), '<p><a href="#f">Figure\u00a01</a> and @someone</p>')
})

test('a broken statement at the start of a line is an error at its place', async () => {
  const error = await failure('a\n\n> #set text(', {syntax: 'markdown'})
  assert.equal([error.line, error.column, error.ruleId], [3, 12, 'unclosed-delimiter'])
})

test('an undefined call is an error on a line of its own, and a warning within a sentence', async () => {
  assert.is((await failure('#strng[a]', {syntax: 'markdown'})).excerpt, 'strng')
  const file = await compile('See #strng[a].', {syntax: 'markdown'})
  assert.is(String(file), '<p>See #strng[a].</p>')
  assert.equal(
    file.messages.map(({ruleId, column}) => [ruleId, column]),
    [['stays-text', 5]]
  )
})

test('a plus under a bullet numbers its list', async () => {
  assert.match(await markdown('- a\n  + b'), '<ol>')
})

test('a backslash keeps anything as text', async () => {
  assert.is(await markdown('\\#emph[a] \\$x\\$ #emph[b]'), '<p>#emph[a] $x$ <em>b</em></p>')
})

test.run()
