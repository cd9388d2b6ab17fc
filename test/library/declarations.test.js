import {readdirSync, readFileSync} from 'node:fs'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const library = new URL('../../packages/mdast-typst-eval/src/library/', import.meta.url)

/** Each declaration in a source, and whether a doc comment stands above it or above the statement that holds it. */
function declarationsIn(source) {
  const lines = source.split('\n')
  return lines.flatMap((line, index) => {
    if (!/\bdefine(Function|Element)(<.*>)?\(/.test(line)) return []
    let start = index
    while (start > 0 && !/^(export|const|function|class)\b/.test(lines[start])) start--
    return {
      line: index + 1,
      documented: lines.slice(Math.max(0, start - 1), index).some((it) => it.trimEnd().endsWith('*/'))
    }
  })
}

test('the walk tells a documented declaration from a bare one', () => {
  const source = "/** One. */\nconst a = defineFunction(\n  'a'\n)\n\n// Two.\nconst b =\n  defineElement('b')"
  assert.equal(declarationsIn(source), [
    {line: 2, documented: true},
    {line: 8, documented: false}
  ])
})

test('every function and element has a doc comment', () => {
  const declarations = readdirSync(library, {recursive: true})
    .filter((path) => path.endsWith('.ts'))
    .flatMap((path) => declarationsIn(readFileSync(new URL(path, library), 'utf8')).map((it) => ({...it, path})))
  assert.ok(declarations.length > 250)
  assert.equal(
    declarations.filter((it) => !it.documented).map((it) => `${it.path}:${it.line}`),
    []
  )
})

test.run()
