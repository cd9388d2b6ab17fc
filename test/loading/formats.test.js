import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {compile, failure, repr} from '../support/pipeline.js'

const inline = (format, text) => `${format}(bytes(${JSON.stringify(text)}))`
const serving = (text) => ({files: () => new TextEncoder().encode(text)})

test('numbers keep their type and keys their order', async () => {
  const expected = '(z: 1.0, "1": 9007199254740993, __proto__: 2)'
  assert.is(await repr(inline('json', '{"z": 1.0, "1": 9007199254740993, "__proto__": 2}')), expected)
  assert.is(await repr(inline('yaml', 'z: 1.0\n1: 9007199254740993\n__proto__: 2')), expected)
  assert.is(await repr(inline('toml', 'z = 1.0\n1 = 9007199254740993\n__proto__ = 2')), expected)
})

test('what is encoded reads back the same', async () => {
  const value = '(b: (1, 2.0, 1e30, int.min), "1": ("0b1", "no\\n", "\'\\"\\\\", "007"), t: ((x: true), (y: (:))))'
  for (const format of ['json', 'yaml', 'toml', 'cbor']) {
    assert.is(await repr(`${format}(bytes(${format}.encode(${value})))`), await repr(value), format)
  }
})

test('content is encoded as its fields, and other values as their repr', async () => {
  assert.is(await repr('json(bytes(json.encode(([a], 2pt))))'), '((func: "text", text: "a"), "2pt")')
})

test('every line ending gives the same data', async () => {
  const texts = {
    csv: 'a,"b\nc"\n\n1,2\n',
    yaml: 'a: |\n  b\n  c\n',
    toml: 'a = """\nb\nc"""\n',
    xml: '<a>\nb</a>',
    json: '[\n1]'
  }
  for (const [format, text] of Object.entries(texts)) {
    const [first, ...others] = await Promise.all(
      ['\n', '\r\n', '\r'].map((end) => repr(inline(format, text.replaceAll('\n', end))))
    )
    assert.equal(others, [first, first], format)
  }
})

test('a malformed file is marked at its own line', async () => {
  const texts = {
    csv: 'a\r\nb\r\nc,d',
    json: '[\r\n1,\r\n]',
    yaml: 'a: 1\nb: 2\nc: *x',
    toml: 'a=1\nb=2\na=3',
    xml: '<a>\n\n</b>'
  }
  for (const [format, text] of Object.entries(texts)) {
    const {line, ruleId} = await failure(`#${format}("data")`, serving(text))
    assert.equal([line, ruleId], [3, 'invalid-data'], format)
  }
})

test('XML has namespaces and entities of its own', async () => {
  const root = `${inline('xml', '<!DOCTYPE a [<!ENTITY e "x&#33;">]><n:a xmlns:n="u" k="&e;">&e;</n:a>')}.first()`
  assert.is(await repr(`${root}.values()`), '("u", "a", (k: "x!"), ("x!",))')
})

test('expansion bombs and deep nesting end in a limit error', async () => {
  const levels = (write) => Array.from({length: 40}, (_, index) => write(`e${index + 1}`, `e${index}`)).join('\n')
  const codes = [
    inline('yaml', `e0: &e0 x\n${levels((name, last) => `${name}: &${name} [*${last}, *${last}]`)}`),
    inline(
      'xml',
      `<!DOCTYPE a [<!ENTITY e0 "x">${levels((name, last) => `<!ENTITY ${name} "&${last};&${last};">`)}]><a>&e40;</a>`
    ),
    'json(bytes("[" * 9000))',
    'yaml(bytes("- " * 9000))',
    'toml(bytes("a = " + "[" * 9000 + "]" * 9000))',
    'xml(bytes("<a>" * 9000))',
    'cbor(bytes((0x81,) * 9000))'
  ]
  for (const code of codes) assert.is((await failure(`#${code}`)).ruleId, 'limit', code.slice(0, 30))
})

test('`decode` still works, with a warning', async () => {
  const file = await compile('#csv.decode("a;b", delimiter: ";").first().last() #json.decode("7")')
  assert.match(String(file), 'b 7')
  assert.equal(
    file.messages.map((it) => it.ruleId),
    ['deprecated', 'deprecated']
  )
})

test.run()
