import * as micromarkTypst from 'micromark-typst'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {firstError, outline, throughMicromark} from './trees.js'

const tree = (source, options) => outline(throughMicromark(source, options))
const plain = (source) => outline(throughMicromark(source, {}, {}))

const extensions = {...micromarkTypst}
const samples = {
  typstCode: ['#f(1)', 'paragraph(Embedded(Call(f Arguments(1))))'],
  typstAnnouncement: ['#f: [a]', 'paragraph(Embedded(Call(f Arguments() Announcement(":" _ ContentBlock("a")))))'],
  typstMath: ['$x$', 'paragraph(Equation("x"))'],
  typstEnum: ['+ a', 'list(ordered 1 listItem(paragraph("a")))'],
  typstTerms: ['/ a: b', 'Terms(TermItem(Term("a") Description("b")))'],
  typstRaw: ['a ```js b```', 'paragraph("a " inlineCode("js" "b"))'],
  typstLabel: ['a <b-c>', 'paragraph("a " Label("b-c"))'],
  typstReference: ['@a', 'paragraph(Reference("a"))']
}

for (const [name, [source, expected]] of Object.entries(samples)) {
  test(`${name} works alone, and leaves the other constructs to Markdown`, () => {
    const alone = (text) => outline(throughMicromark(text, {}, extensions[name]()))
    assert.is(alone(source), expected)
    assert.is(tree(source), expected)
    for (const [other, [text]] of Object.entries(samples)) {
      if (other !== name && !(name === 'typstCode' && other === 'typstAnnouncement'))
        assert.is(alone(text), plain(text))
    }
  })
}

test('each construct can be turned off', () => {
  const off = {code: '#f(1)', math: '$x$', enum: '+ a', terms: '/ a: b', raw: 'a ```js b```', labels: 'a <b-c> @d'}
  for (const [name, source] of Object.entries(off))
    assert.is(tree(source, {constructs: {[name]: false}}), plain(source))
})

test('code spans blank lines and markers, in a quote or an item, with any line ending', () => {
  const lines = ['x #f(', '\t1,', '', '- 2', ') y', 'z']
  const inner = 'paragraph("x " Embedded(Call(f Arguments(1 Unary("-" 2)))) " y\\nz")'
  for (const ending of ['\n', '\r\n', '\r']) {
    assert.is(tree(lines.join(ending)), inner)
    assert.is(tree(lines.map((line) => `> ${line}`).join(ending)), `blockquote(${inner})`)
    assert.is(tree(`-\t${lines.join(`${ending}\t`)}`), `list(listItem(${inner}))`)
  }
})

test('the blocks after code are read as usual', () => {
  assert.is(
    tree('#let a = (\n\n)\n- b\n> c'),
    'paragraph(Embedded(Let(a Array()))) list(listItem(paragraph("b"))) blockquote(paragraph("c"))'
  )
  assert.is(tree('#f(\n\n- b'), plain('#f(\n\n- b'))
})

test('positions in a quote are those of the file', () => {
  const source = '> #f(\n>   a)'
  const [
    {
      children: [
        {
          children: [{expression}]
        }
      ]
    }
  ] = throughMicromark(source).children
  assert.equal(expression.arguments.children[0].position.start, {line: 2, column: 5, offset: source.indexOf('a')})
})

test('a content block holds Markdown, whatever its indentation', () => {
  assert.is(
    tree('#f[*a* `]`]'),
    'paragraph(Embedded(Call(f Arguments(ContentBlock(emphasis("a") " " inlineCode("]"))))))'
  )
  assert.match(tree('#f[\n      # a\n\n      b\n]'), 'ContentBlock(_ heading(1 "a") paragraph("b") _)')
  assert.match(
    tree('#f([- a], [-], [5$], [6$])'),
    'ContentBlock(list(listItem(paragraph("a")))) ContentBlock("-") ContentBlock("5$")'
  )
})

test('a description ends where its indentation does', () => {
  assert.is(tree('/ a: b\n  c\nd'), 'Terms(TermItem(Term("a") Description("b\\nc"))) paragraph("d")')
  assert.match(tree('/ #f(k: 1): b'), 'Term(Embedded(Call(f Arguments(Named(k 1)))))')
})

test('an announcement does not take the text of a link', () => {
  assert.is(tree('#a: [b](c)'), 'paragraph(Embedded(a) ": " link("c" "b"))')
})

test('a broken statement is an error only at the start of a line', () => {
  assert.is(firstError(throughMicromark('a\n#set text')).position.start.line, 2)
  assert.is(tree('a #set text'), plain('a #set text'))
})

test('accept has the last word', () => {
  assert.is(tree('#a #b', {accept: ({value}) => value === '#b'}), 'paragraph("#a " Embedded(b))')
})

test('endless nesting stays within bounds', () => {
  assert.is(firstError(throughMicromark(`#let a = ${'[#f'.repeat(2000)}`)).ruleId, 'nesting-limit')
  assert.ok(tree('/ a: '.repeat(500)).split('Terms(').length < 30)
})

test.run()
