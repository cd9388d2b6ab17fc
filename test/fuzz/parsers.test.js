// Damaged files must give a result or a message, whichever reader gets them.
import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import fc from 'fast-check'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {compile, paged} from '../support/pipeline.js'

const numRuns = Number(process.env.FUZZ_RUNS ?? 60)
const seed = Number(process.env.FUZZ_SEED ?? 1)
const hex = (digits) => Buffer.from(digits.replaceAll(' ', ''), 'hex')

const bib =
  '@string{p = "Press"}\n@book{k, author = {M{\\"u}ller, A. and van Dam, Jr., B.}, title = {On $x$ \\emph{it}}, publisher = p # "!", date = {2020-01-02}, pages = {1--2}}'
const csl = `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0"><info><title>T</title><id>t</id></info>
<macro name="a"><names variable="author"><name and="text" initialize-with="."/><substitute><text variable="title"/></substitute></names></macro>
<citation collapse="year" disambiguate-add-year-suffix="true"><layout prefix="(" suffix=")"><text macro="a"/><date variable="issued"><date-part name="year"/></date></layout></citation>
<bibliography><sort><key macro="a"/></sort><layout><choose><if type="book"><group delimiter=", "><text macro="a"/><number variable="page" form="roman"/></group></if></choose></layout></bibliography></style>`
const theme = `<plist><dict><key>settings</key><array><dict><key>settings</key><dict><key>foreground</key><string>#123</string></dict></dict>
<dict><key>scope</key><string>keyword, string - comment</string><key>settings</key><dict><key>fontStyle</key><string>bold</string></dict></dict></array></dict></plist>`
const syntax = `name: X\nfile_extensions: [x]\nscope: source.x\nvariables: {w: '[a-z]+'}\ncontexts:
  main: [{match: '({{w}})(?=\\()', captures: {1: keyword}, push: in}, {include: in}]
  in: [{meta_scope: string}, {match: '\\)|$', pop: true}, {match: '(?x) \\d+ # n', scope: constant, set: main}]`
const pdf =
  '%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj\n3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 9 9]>>endobj\ntrailer<</Root 1 0 R>>'
const cited = (more = '') => `@k #bibliography("f.bib"${more})`

/** By the name of the file that is damaged: a sound file, and a document that reads it. */
const readers = {
  'f.json': ['{"a": [1, -2.5e3, "\\u00e9\\n", null, true], "b": {}}', '#json.encode(json("f.json"))'],
  'f.csv': ['a,"b ""c"""\r\n1,"2\n3"\n', '#csv("f.csv", row-type: dictionary)'],
  'f.yaml': ['a: &x [1, 0x2, {b: ~}]\nc: *x\nd: |\n  text\n', '#yaml.encode(yaml("f.yaml"))'],
  'f.toml': ['a = 1\nb.c = [1.5, "x"]\n[[d]]\ne = 2020-01-02T03:04:05Z\n', '#toml.encode(toml("f.toml"))'],
  'f.xml': ['<!DOCTYPE a [<!ENTITY e "x">]><a xmlns:n="u" b="&e;"><n:c/><![CDATA[d]]>&#65;</a>', '#xml("f.xml")'],
  'f.cbor': [hex('a2 6161 83 01 20 f93c00 6162 42 0102'), '#cbor.encode(cbor("f.cbor"))'],
  regex: ['(?i)(?P<n>a|[b-d&&[^c]]{1,2}?)\\b\\p{L}*(?:\\x{e9}|$)', '#"ab é".matches(regex(read("regex")))'],
  format: [
    '[year repr:last_two]-[month repr:short] \\[[day padding:none]',
    '#datetime(year: 1, month: 2, day: 3).display(read("format"))'
  ],
  'f.bib': [bib, cited()],
  'f.yml': [
    'k:\n  type: article\n  title: T\n  author: ["A, B"]\n  date: 2020-01\n  page-range: 1-2\n  parent: {type: periodical, title: P, volume: 3}\n',
    '@k #bibliography("f.yml")'
  ],
  'f.csl': [csl, cited(', style: "f.csl"')],
  'f.tmTheme': [theme, '#raw("#let a = \\"b\\"", lang: "typ", theme: "f.tmTheme")'],
  'f.sublime-syntax': [syntax, '#raw("f(1) g(", lang: "x", syntaxes: "f.sublime-syntax")'],
  code: [
    'fn a<T>(b: &str) { /* c */ `d` r#"e"# <f g="h"> """i""" }',
    '#for lang in ("rust", "js", "py", "html", "sh") { raw(read("code"), lang: lang) }'
  ],
  'f.svg': [
    '<svg xmlns="http://www.w3.org/2000/svg" width="2cm" viewBox="0 0 4 4"><a href="u"><path d="M0 0"/></a></svg>',
    '#image("f.svg")'
  ],
  'f.png': [
    hex(
      '89504e470d0a1a0a 0000000d 49484452 00000002 00000002 0802000000 fdd49a73 00000009 70485973 00000b13 00000b13 01 009a9c18 00000000 49454e44 ae426082'
    ),
    '#image("f.png")'
  ],
  'f.jpg': [
    hex('ffd8 ffe0 0010 4a46494600 0101 01 0048 0048 0000 ffc0 000b 08 0002 0002 01 011100 ffd9'),
    '#image("f.jpg")'
  ],
  'f.gif': [hex('474946383961 0200 0200 000000 3b'), '#image("f.gif")'],
  'f.pdf': [pdf, '#image("f.pdf")']
}

const insertion = fc.oneof(
  fc.uint8Array({maxLength: 4}),
  fc
    .constantFrom('', ...'{}[]()<>"\'\\,:=&#$%*?|-/\n0', '99999999999', '1e999', 'é😀', '__proto__')
    .map((it) => Buffer.from(it))
)
const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(8), insertion), {minLength: 1, maxLength: 3})

function damaged(sound, changes) {
  return changes.reduce((bytes, [at, length, inserted]) => {
    const start = at % (bytes.length + 1)
    return Buffer.concat([bytes.subarray(0, start), inserted, bytes.subarray(start + length)])
  }, Buffer.from(sound))
}

const onlyMessages = (error) => assert.ok('fatal' in error, error.stack)

for (const [name, [sound, source]] of Object.entries(readers)) {
  test(`a damaged ${name}`, async () => {
    const read = (contents) => compile(source, {files: {'f.bib': bib, [name]: contents}, limits: {work: 5_000_000}})
    await read(sound)
    const property = fc.asyncProperty(
      edits,
      async (changes) => void (await read(damaged(sound, changes)).catch(onlyMessages))
    )
    await fc.assert(property, {seed, numRuns, endOnFailure: true, includeErrorInReport: true})
  })
}

test('a damaged font', async () => {
  const sound = readFileSync(createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSerifCondensed.ttf'))
  // The directory of tables comes first, and says where all else is.
  const overwrites = fc.array(fc.tuple(fc.noBias(fc.nat(400)), fc.nat(255)), {minLength: 1, maxLength: 6})
  const property = fc.asyncProperty(overwrites, async (changes) => {
    const font = Uint8Array.from(sound)
    for (const [at, byte] of changes) font[at] = byte
    await paged('#set text(font: "DejaVu Serif")\n#underline[Waffle] $x$', {fonts: [font]}).catch(onlyMessages)
  })
  await fc.assert(property, {seed, numRuns: numRuns / 4, endOnFailure: true, includeErrorInReport: true})
})

test.run()
