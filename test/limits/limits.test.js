// Each document runs in a process of its own, whose heap is capped. Passing the cap would end it with another status.
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {run} from '../support/command.js'

const doubled = (start, step, times = 64) => `#let x = ${start}\n#for _ in range(${times}) { x = ${step} }\n`
const yamlBomb = [
  'a0: &a0 [x, x]',
  ...Array.from({length: 40}, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)
].join('\\n')
const entities = Array.from({length: 30}, (_, n) => `<!ENTITY e${n + 1} '&e${n};&e${n};&e${n};'>`).join('')

const documents = {
  'an endless loop': ['#let i = 0\n#while i >= 0 { i += 1 }', 'limits.work'],
  'a constant condition': ['#while true {}', 'endless'],
  'an endless loop that gathers content': ['#let i = 0\n#while i >= 0 [#i *a*]', 'limits.'],
  'an endless loop that gathers dictionaries': [
    '#let a = ()\n#while a != none { a.push((k: a.len(), v: (1, 2), c: [#a.len()])) }',
    'limits.'
  ],
  'endless recursion': ['#let f(n) = f(n + 1)\n#f(0)', 'limits.callDepth'],
  'branching recursion': ['#let f(n) = if n > 0 { f(n - 1); f(n - 1) }\n#f(60)', 'limits.work'],
  'recursion through eval': ['#let s = "eval(s, scope: (s: s))"\n#eval(s, scope: (s: s))', 'limits.callDepth'],
  'an endless show rule': ['#show heading: it => heading(it.body)\n= a', 'nested more than 64'],
  'an endless show rule in containers': ['#show block: it => box(block(it.body))\n#block[a]', 'limits.nesting'],
  'an endless context': ['#let f() = context f()\n#f()', 'nested more than 64'],
  'a repeated string': ['#("a" * 9999999999)', 'limits.valueSize'],
  'a huge range': ['#range(9999999999)', 'limits.valueSize'],
  'a doubled string': [doubled('"ab"', 'x + x'), 'limits.valueSize'],
  'a doubled array': [doubled('(1,)', 'x + x'), 'limits.valueSize'],
  'doubled content': [`${doubled('[a]', '[#x#x]')}#x`, 'limits.'],
  'doubled containers': [`${doubled('[a]', 'box[#x#x]')}#x`, 'limits.'],
  'a long text shown many times': ['#let x = text("a" * 9999999)\n#(x * 9999)', 'limits.'],
  'the repr of a doubled tree': [`${doubled('(1,)', '(x, x)')}#repr(x)`, 'limits.'],
  'the comparison of doubled trees': [
    `${doubled('(1,)', '(x, x)')}#let y = x\n${doubled('(1,)', '(x, x)')}#(x == y)`,
    'limits.'
  ],
  'a doubled tree as metadata': [`${doubled('(1,)', '(x, x)')}#metadata(x)<a>`, 'limits.'],
  'a doubled title': [`${doubled('[a]', '[#x#x]')}#set document(title: x)`, 'limits.'],
  'a deeply nested value': [`${doubled('()', '(x,)', 200000)}#repr(x)`, 'limits.'],
  'deeply nested content': [`${doubled('[a]', 'emph(x)', 200000)}#x`, 'nested'],
  'open brackets': [`#${'['.repeat(100000)}`, 'limits.nesting'],
  'open parentheses': [`#${'('.repeat(100000)}`, 'limits.nesting'],
  'a YAML bomb': [`#repr(yaml(bytes("${yamlBomb}")))`, 'limits.'],
  'an XML bomb': [`#xml(bytes("<!DOCTYPE a [<!ENTITY e0 'x'>${entities}]><a>&e30;</a>"))`, 'limits.'],
  'too many pages': ['#for _ in range(99999) { pagebreak() }', 'limits.pages', '--paged'],
  'too large an input': ['a'.repeat(2000), 'limits.inputSize', '--limit=inputSize=1000'],
  'too large an output': ['#lorem(1000)', 'limits.outputSize', '--limit=outputSize=1000']
}

const build = (input, ...flags) => run(['-', '--fragment', ...flags], {input, node: ['--max-old-space-size=900']})

for (const [name, [input, limit, ...flags]] of Object.entries(documents)) {
  test(`${name} ends in an error that names the limit`, async () => {
    const {status, stderr} = await build(input, ...flags)
    assert.match(stderr.split('\n')[0], /^<stdin>[\d:]*: error: /)
    assert.match(stderr.split('\n')[0], limit)
    assert.is(status, 1)
  })
}

test('a regular expression that would backtrack for ever gives its answer', async () => {
  const {stdout} = await build('#(("a" * 5000 + "b").match(regex("^(a+)+$")) == none)')
  assert.match(stdout, 'true')
})

test('thousands of set rules in a row are no nesting', async () => {
  const {stdout} = await build(`${'#set text(size: 11pt)\n'.repeat(5000)}end`)
  assert.match(stdout, 'end')
})

test.run()
