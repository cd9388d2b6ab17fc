import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {compile, failure, html, repr} from '../support/pipeline.js'

const bytes = (text) => `bytes(${JSON.stringify(text)})`
const raw = (text, settings) => `#raw(${JSON.stringify(text)}, block: true, ${settings})`

/** The coloured pieces, as `role:text` or `#colour:text`. */
async function colored(source) {
  const pieces = (await html(source)).matchAll(/color:(?:var\(--typst-code-(\w+),#\w+\)|(#\w+))">(.*?)<\/span>/g)
  return [...pieces].map(([, role, color, text]) => `${role ?? color}:${text}`)
}

const syntax = (contexts) => `syntaxes: ${bytes(`scope: source.toy\nfile_extensions: [toy]\n${contexts}`)}, lang: "toy"`

const theme = `<plist><dict><key>settings</key><array>
<dict><key>settings</key><dict><key>foreground</key><string>#111111</string></dict></dict>
<dict><key>scope</key><string>keyword, string</string><key>settings</key><dict><key>foreground</key><string>#F00</string></dict></dict>
<dict><key>scope</key><string>keyword.operator</string><key>settings</key><dict><key>foreground</key><string>#111111</string></dict></dict>
</array></dict></plist>`

test('code is highlighted by the name or the extension of its language', async () => {
  const expected = ['keyword:return', 'string:"a"', 'comment:# b']
  assert.equal(await colored(raw('return "a" # b', 'lang: "Python"')), expected)
  assert.equal(await colored(raw('return "a" # b', 'lang: "py"')), expected)
  assert.equal(await colored(raw('return "a"', 'lang: "no-such-language"')), [])
})

test('a string goes on over lines, until the same mark that began it', async () => {
  const pieces = await colored(raw('cat <<END\nif\nEND\nif', 'lang: "sh"'))
  assert.equal(
    pieces.filter((piece) => piece.endsWith(':if')),
    ['string:if', 'keyword:if']
  )
})

test("Typst's own languages are highlighted in their three modes", async () => {
  assert.match(await html(raw('*a*', 'lang: "typ"')), '<strong>a</strong>')
  assert.equal(await colored(raw('let a', 'lang: "typc"')), ['keyword:let'])
  assert.equal(await colored(raw('a^2', 'lang: "typm"')), ['escape:^'])
})

test('a rule that changes nothing gives the same text and colours as no rule', async () => {
  const source = raw('def f():\n\n  return 1', 'lang: "py"')
  const observed = `#show raw.line: it => it\n${source}`
  const text = async (it) => (await html(it)).replace(/<.*?>/g, '')
  assert.is(await text(observed), await text(source))
  assert.equal(await colored(observed), ['#d73948:def', '#4b69c6:f', '#d73948:return', '#b60157:1'])
  assert.equal(await colored(source), ['keyword:def', 'name:f', 'keyword:return', 'constant:1'])
})

test('lines have their number and their text, with tabs as spaces', async () => {
  const rule = '#show raw.line: it => [#it.number/#it.count:#it.text]\n'
  assert.match(await html(rule + raw('a\tb\r\nc', 'tab-size: 4')), '1/2:a   b\n2/2:c')
  assert.is(await repr('raw("a").has("lines")'), 'false')
})

test('a theme colours by its most exact selector, and leaves the colour of plain text alone', async () => {
  assert.equal(await colored(raw('if a + "b": c', `lang: "py", theme: ${bytes(theme)}`)), ['#ff0000:if', '#ff0000:"b"'])
  assert.equal(await colored(raw('if a', 'lang: "py", theme: none')), [])
})

test('a syntax definition has contexts, variables, captures and a prototype', async () => {
  const definition = `variables: {name: '[a-z]+'}
contexts:
  prototype: [{match: ';.*', scope: comment}]
  main:
    - {match: '(to) ({{name}})', captures: {1: keyword, 2: entity.name}}
    - {match: '<(\\w)', push: quoted}
  quoted:
    - meta_scope: string
    - meta_include_prototype: false
    - {match: '\\1>', pop: true}`
  const pieces = await colored(raw('to go <x;y>x> ;z', syntax(definition)))
  assert.equal(pieces, ['keyword:to', 'name:go', 'string:&#x3C;x;y>x>', 'comment:;z'])
})

test('an escape leaves an embedded context, however deep it is', async () => {
  const definition = `contexts:
  main: [{match: '\\[', embed: inner, escape: '\\]'}, {match: k, scope: keyword}]
  inner: [{match: '"', push: [{meta_scope: string}, {match: '"', pop: true}]}]`
  assert.equal(await colored(raw('[k"a]k', syntax(definition))), ['string:"a', 'keyword:k'])
})

test('a pattern that backtracks without end leaves the code plain, with a warning', async () => {
  const code = `${'a'.repeat(60)}!`
  const file = await compile(raw(code, syntax("contexts: {main: [{match: '(a|aa)+$', scope: keyword}]}")))
  assert.match(String(file), `>${code}</code>`)
  assert.is(file.messages[0].ruleId, 'highlighting')
})

test('contexts that enter each other without taking text come to an end', async () => {
  assert.match(await html(raw('abc', syntax("contexts: {main: [{match: '', push: main}]}"))), '>abc</code>')
})

test('a bad theme or syntax is reported on its argument', async () => {
  assert.is((await failure('#set raw(theme: bytes("<a/>"))')).excerpt, 'bytes("<a/>")')
  assert.match((await failure(raw('a', syntax("contexts: {main: [{match: '(a'}]}")))).message, 'is not closed')
})

test.run()
