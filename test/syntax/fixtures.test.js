// `UPDATE=1 node test/syntax/fixtures.test.js` writes the expected trees anew.
import {deepStrictEqual} from 'node:assert'
import {readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {fromTypst} from 'mdast-typst'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {outline, throughMicromark} from './trees.js'

const folder = new URL('../../fixtures/syntax/', import.meta.url)

for (const name of readdirSync(folder).filter((each) => /\.(typ|md)$/.test(each))) {
  const source = readFileSync(new URL(name, folder), 'utf8')
  const isTypst = name.endsWith('.typ')

  test(`${name} has its tree`, () => {
    const {children} = isTypst ? fromTypst(source) : throughMicromark(source)
    const lines = children.map((node) => `${node.position.start.line}:${node.position.start.column} ${outline(node)}\n`)
    const expected = new URL(name.replace(/\w+$/, 'txt'), folder)
    if (process.env.UPDATE) writeFileSync(expected, lines.join(''))
    assert.fixture(lines.join(''), readFileSync(expected, 'utf8'))
  })

  if (!isTypst) continue
  test(`${name} has the same tree through micromark`, () => {
    deepStrictEqual(throughMicromark(source, {syntax: 'typst'}), fromTypst(source))
  })
}

test.run()
