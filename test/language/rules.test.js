import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {compile, failure, html} from '../support/pipeline.js'

const text = async (source) => (await html(source)).replace(/<[^>]*>/g, '').replaceAll('\n', '|')

test('a set rule holds to the end of its block, and `if` turns it off', async () => {
  assert.is(
    await text('#[#set text(lang: "de");#context text.lang] #set text(lang: "fr") if false;#context text.lang'),
    'de en'
  )
})

test('the line ending that ends a statement is no space', async () => {
  assert.is(await text('a#let x = 1\nb#let y = 2;\nc'), 'ab c')
})

test('show rules apply innermost first, each once', async () => {
  assert.is(await text('#show strong: it => [1#it]\n#show strong: it => [2#it]\n*a*'), '21a')
})

test('selectors: fields, synthesized fields, labels, and everything', async () => {
  assert.is(await text('#show heading.where(level: 2): [two]\n= a\n== b'), 'a|two')
  assert.is(await text('#show <x>: [found]\n*a*<x> *b*'), 'found b')
  assert.is(await text('#show: body => [(#body)]\na'), '(a)')
})

test('a show-set rule is seen by the element and its rules', async () => {
  assert.is(await text('#show heading: it => [#it.numbering]\n#show heading: set heading(numbering: "I")\n= a'), 'I')
})

test('a show-set rule on items stays on each item, and does not become the style of their list', async () => {
  assert.is(await text('#show enum.item: set text(20pt)\n#show enum: it => context text.size\n+ a\n+ b'), '11pt')
})

test('a text rule matches across elements of one style, and not its own output', async () => {
  assert.is(await html('#show "a b": it => strong[#it, #it]\nxa #"b"y'), '<p>x<strong>a b, a b</strong>y</p>')
  assert.is(await text('#show regex("\\\\d+"): it => [#(2 * int(it.text))]\n1 and 21, #strong[4]2'), '2 and 42, 84')
})

test('a paragraph with thousands of matches is no runaway rule', async () => {
  assert.is(await text(`#show "a": "b"\n${'a '.repeat(3000)}`), 'b '.repeat(3000).trim())
})

test('a paragraph is the same whether it is reused or realized again', async () => {
  const body = '#show "b": emph\na  *b #[c ] * #h(1em, weak: true) "d" \\ e #context here().page()'
  assert.is(await html(`#show par: set par(linebreaks: auto)\n${body}`), await html(body))
})

test('plain text takes a short cut, with the same result as under a rule that changes nothing', async () => {
  const body = '- a\n- b *c*\n+ d\n#table[e][f g]#box[h] $"i"$\n= j'
  assert.is(await html(`#show text: it => it\n${body}`), await html(body))
})

test('everyday elements are located only once they are asked for, with the same answers', async () => {
  assert.is(await text('#context query(strong).len() *a* *b* #context counter(strong).get().first()'), '2 a b 2')
})

test('counters and states are read where they stand, and at the end', async () => {
  const source = `#let (c, s) = (counter("c"), state("s", ()))
    #context c.final().len()#c.step()#c.step(level: 2)#s.update(it => it + (1,))#context c.display("1.a")#context s.get().len()`
  assert.is(await text(source), '21.a1')
})

test('queries see before, after and within', async () => {
  const names = (selector) => `#context query(selector(metadata).${selector}).map(it => it.value).join()`
  const source = `#metadata("a")#box[#metadata("b")]<x>#metadata("c")${['before(<x>)', 'after(<x>)', 'within(<x>)'].map(names).join(' ')}`
  assert.is(await text(source), 'a bc b')
})

test('an error that later passes mend is no error, and one that stays is', async () => {
  assert.is(await text('#context query(<a>).first().value #metadata(5)<a>'), '5')
  const {excerpt, hints} = await failure('#context locate(<intor>) #metadata(5)<intro>')
  assert.equal([excerpt, hints], ['locate(<intor>)', ['did you mean `intro`?']])
})

test('a document that never settles gets a warning', async () => {
  const file = await compile('#let s = state("s", 0)\n#context s.update(s.final() + 1)')
  assert.equal(
    file.messages.map((it) => it.ruleId),
    ['no-convergence']
  )
})

test('a state can hold functions and still settle', async () => {
  const file = await compile('#let s = state("s")\n#context s.update(_ => x => x + 1)\n#context (s.get())(1)')
  assert.equal([String(file), file.messages], ['<p>2</p>', []])
})

test('what a show rule locates in a block that the first pass skips is still found', async () => {
  const rule = '#show "mark": it => [#metadata(1)<m>#it]\n'
  const count = '#context query(<m>).len()'
  assert.is(await text(`${rule}${count}\n#block[mark]\n#block(block[mark])`), '2|mark|mark')
  assert.is(await text(`${count}\n#block[#metadata(1)<m>mark]\n#block(block[#metadata(1)<m>mark])`), '2|mark|mark')
})

test('heavy work in a context is done again only when what it read has changed', async () => {
  const calls = []
  const scope = {note: (name) => void calls.push(name)}
  const heavy = (name, read) => `#context { note("${name}"); let _ = range(5000).sum(); ${read} }`
  const source = `#let s = state("s", 0)\n${heavy('fixed', 'text.lang')} ${heavy('reading', 's.final()')}#s.update(7)`
  assert.is(await html(source, {scope}), '<p>en 7</p>')
  assert.equal(calls, ['fixed', 'reading', 'reading'])
})

test('context is needed where a value depends on its place', async () => {
  assert.is((await failure('#counter("c").get()')).ruleId, 'needs-context')
})

test.run()
