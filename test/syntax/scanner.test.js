import {fromTypst} from 'mdast-typst'
import {highlightTypst} from 'micromark-typst'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {firstError, outline} from './trees.js'

const markup = (source, options) => outline(fromTypst(source, options))
const code = (source) => markup(source, {mode: 'code'})
const math = (source) => markup(source, {mode: 'math'})
const raw = (source) => fromTypst(source).children[0]

function error(source, options) {
  const {ruleId, position} = firstError(fromTypst(source, options))
  return `${ruleId} ${position.start.line}:${position.start.column} ${source.slice(position.start.offset, position.end.offset)}`.trim()
}

test('a text run takes single spaces before letters, and nothing that means more', () => {
  assert.is(markup('one two, 3  four'), '"one two, 3" _ "four"')
  assert.is(markup("it's -- a_b"), '"it" SmartQuote() "s" _ Shorthand("–") _ "a" "_b"')
})

test('a marker starts an item only at the start of a line', () => {
  assert.is(markup('a - b\n- c'), '"a" _ "-" _ "b" _ list(listItem("c"))')
})

test('an item reaches as far as lines are indented beyond its marker', () => {
  assert.is(markup('- a\n\n b\nc'), 'list(listItem(spread "a" ¶ "b")) _ "c"')
})

test('neighbouring items share a list and remember what parts them', () => {
  const [list] = fromTypst('3. a\n\n+ b').children
  assert.equal([list.start, list.spread, list.children[0].typstNumber], [3, true, '3'])
  assert.is(outline(list.children[1].before), '¶')
})

test('a heading ends at its label and keeps a depth beyond six', () => {
  assert.is(markup('======= a <b>'), 'heading(6 7 "a") _ Label("b")')
})

test('a link leaves the punctuation after it', () => {
  assert.is(fromTypst('https://a.b/(c).').children[0].url, 'https://a.b/(c)')
})

test('raw text loses its common indentation and its outer lines', () => {
  assert.is(raw('```c\n    a\n      b\n  ```').value, '  a\n    b')
  assert.equal([raw('```c `x` ```').lang, raw('```c `x` ```').value], ['c', '`x`'])
})

test('strings and raw text mean the same with any line endings', () => {
  assert.is(code('"a\r\nb" + `c\rd`'), 'Binary("+" String("a\\nb") inlineCode("c\\nd"))')
})

test('operators bind as in Typst', () => {
  assert.is(
    code('a = not b in c or -d * 2'),
    'Binary("=" a Binary("or" Unary("not" Binary("in" b c)) Binary("*" Unary("-" d) 2)))'
  )
})

test('what follows parentheses decides what they are', () => {
  assert.is(code('(a, b)'), 'Array(a b)')
  assert.is(code('(a, b: 1) => a'), 'Closure(Parameters(a Named(b 1)) a)')
  assert.is(code('(a, ..) = b'), 'DestructuringAssignment(Destructuring(a Sink()) b)')
})

test('a line ending stops code, unless the next line goes on with a dot or else', () => {
  assert.is(code('a\n.b\n-c'), 'FieldAccess(a b) Unary("-" c)')
  assert.is(markup('#a\n.b'), 'Embedded(a) _ ".b"')
})

test('an integer keeps all its digits, and is a float beyond 64 bits', () => {
  assert.is(code('9223372036854775807'), '9223372036854775807')
  assert.is(code('9223372036854775808'), 'Float("9223372036854775808")')
})

test('comments in code stay on the node after them', () => {
  const [call] = fromTypst('f(/* a */ x, /* b */)', {mode: 'code'}).children
  assert.is(call.arguments.children[0].comments[0].value, '/* a */')
  assert.is(call.arguments.trailingComments[0].value, '/* b */')
})

test('an operand in math sheds its parentheses, and takes a factorial or its own arguments', () => {
  assert.is(math('(a)/n!'), 'MathFraction(Math("a" parenthesized) Math("n" "!"))')
  assert.is(math('x_f(y)'), 'MathAttach("x" Math("f" MathDelimited("(" "y" ")")))')
})

test('scripts chain on one base, and repeat to the right', () => {
  assert.is(math("a'_b^c"), 'MathAttach("a" MathPrimes(1) "b" "c")')
  assert.is(math('a^b^c'), 'MathAttach("a" MathAttach("b" "c"))')
})

test('the arguments of a call in math keep their separators and empty places', () => {
  assert.is(
    math('vec(,k: x;)'),
    'MathCall(vec MathArguments(Math() MathSeparator(",") Named(k "x") MathSeparator(";")))'
  )
})

test('an equation is a block with a space at both ends', () => {
  assert.equal(
    ['$ x $', '$ x$', '$ $'].map((source) => raw(source).block),
    [true, false, false]
  )
})

test('an announcement takes a label and chains', () => {
  assert.is(
    markup('#a(1): <l> #b: [c]'),
    'Embedded(Call(a Arguments(1) Announcement(":" _ Label("l") _ Call(b Arguments() Announcement(":" _ ContentBlock("c"))))))'
  )
})

test('what only starts like an announcement is what it is in Typst', () => {
  for (const source of ['#a: #b: c', '#a[b]: [c]', '#a: [0, 1)', '= #a:\n[b]', '/ #a: [b]', '#"a": [b]']) {
    assert.is(markup(source), markup(source, {announcements: false}), source)
  }
})

test('an error has its rule and place, and parsing goes on after it', () => {
  assert.is(error('a\n*b\n\nc'), 'unclosed-delimiter 2:1 *')
  assert.is(error('#(1 +\n)'), 'missing-syntax 1:6')
  assert.is(error('#f(a: 1, a: 2)'), 'duplicate-name 1:10 a')
  assert.is(error('#(1, b: 2)'), 'mixed-collection 1:6 b: 2')
  assert.is(error('#let (a + 1) = 2'), 'invalid-pattern 1:7 a + 1')
  assert.is(error('#3px'), 'invalid-number 1:2 3px')
  assert.is(markup('#let = 1\nb'), 'Error("#let = 1") _ "b"')
})

test('a tree without problems has no list of them, and a warning is not fatal', () => {
  assert.is(fromTypst('a').data, undefined)
  assert.equal(
    fromTypst('**').data.typstErrors.map(({fatal}) => fatal),
    [false]
  )
})

test('nesting and chains end in an error, not in a stack overflow', () => {
  for (const unit of ['#[', '[', '#(', '$#', '- ', '#a: ']) {
    const source = `#[${unit.repeat(50_000)}[x]`
    assert.ok(
      fromTypst(source).data.typstErrors.some(({ruleId}) => ruleId === 'nesting-limit'),
      unit
    )
  }
  assert.match(error(`#(${'1+'.repeat(50_000)}1)`), /^nesting-limit/)
  assert.match(error('#((((1))))', {maxDepth: 3}), /^nesting-limit/)
})

test('highlighting tags nest from the outside in', () => {
  const tagged = (text, mode) =>
    highlightTypst(text, {mode}).flatMap(({start, end, tags}) =>
      tags.length > 0 ? `${text.slice(start, end)}:${tags.join('+')}` : []
    )
  assert.equal(tagged('/ _a_: #b'), [
    '/:listMarker',
    '_:listTerm+emphasis',
    'a:listTerm+emphasis',
    '_:listTerm+emphasis',
    '::punctuation',
    '#:interpolated',
    'b:interpolated'
  ])
  assert.equal(tagged('x.len(1)', 'code'), [
    '.:punctuation',
    'len:function',
    '(:punctuation',
    '1:number',
    '):punctuation'
  ])
})

test.run()
