import fc from 'fast-check'
import {tsImport} from 'tsx/esm/api'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const {Pattern, setSubject, startLine} = await tsImport(
  '../../packages/mdast-typst-eval/src/library/text/highlight/matcher.ts',
  import.meta.url
)

/** The text of the match at the start, and of its groups. */
function match(source, text) {
  startLine(0, 1e7)
  setSubject(text, 0)
  const offsets = new Pattern(source).matchAt(0)
  return offsets?.flatMap((start, index) =>
    index % 2 ? [] : [offsets[index + 1] < 0 ? null : text.slice(start, offsets[index + 1])]
  )
}

test('it has the syntax that JavaScript lacks', () => {
  assert.equal(match('a++a', 'aaa'), undefined)
  assert.equal(match('(?>a|ab)c', 'abc'), undefined)
  assert.equal(match('(?x) a \\h+ # digits\n z', 'aF0z'), ['aF0z'])
  assert.equal(match('a(?i)b(?-i:c)', 'aBc'), ['aBc'])
  assert.equal(match('[[:alpha:]&&[^b]]+', 'éab'), ['éa'])
  assert.equal(match('(?<pair>\\((?:x|\\g<pair>)*\\))', '(x(x))x')[0], '(x(x))')
  assert.equal(match('\\G(\\w)(x)?\\1', 'aa'), ['aa', 'a', null])
  assert.equal(match('.{,2}(?<=a😀)', 'a😀b'), ['a😀'])
})

test('it agrees with JavaScript on the syntax that they share', () => {
  const {pattern} = fc.letrec((tie) => ({
    atom: fc.constantFrom('a', 'b', 'ab', '[ab]', '[^a]', '.', '\\w'),
    pattern: fc.oneof(
      {maxDepth: 4},
      tie('atom'),
      fc.constantFrom('\\b', '^', '$'),
      fc.tuple(tie('pattern'), tie('pattern')).map((parts) => parts.join('')),
      fc.tuple(tie('pattern'), tie('pattern')).map((parts) => `(?:${parts.join('|')})`),
      fc.tuple(fc.constantFrom('=', '!', '<=', '<!'), tie('pattern')).map(([kind, body]) => `(?${kind}${body})`),
      fc
        .tuple(tie('pattern'), tie('atom'), fc.constantFrom('*', '+', '?', '*?', '+?', '{2}', '{1,2}?'))
        .map(([body, atom, sign]) => `(?:${body}${atom})${sign}`)
    )
  }))
  const text = fc.string({unit: fc.constantFrom('a', 'b', ' '), maxLength: 7})
  fc.assert(
    fc.property(
      pattern,
      text,
      (source, subject) => match(source, subject)?.[0] === new RegExp(source, 'y').exec(subject)?.[0]
    ),
    {seed: 1, numRuns: 5000}
  )
})

test.run()
