import {copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {widthOf} from '../support/lines.js'
import {paged} from '../support/pipeline.js'

const dejaVu = (name) => createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/DejaVu${name}.ttf`)
const ruleIds = async (source, options) => (await paged(source, options)).messages.map((message) => message.ruleId)
const folder = mkdtempSync(join(tmpdir(), 'fonts-'))
const own = {fontPaths: [folder]}

test.before(() => {
  mkdirSync(join(folder, 'more'))
  for (const name of ['Serif', 'Serif-Bold', 'SerifCondensed'])
    copyFileSync(dejaVu(name), join(folder, 'more', `${name}.ttf`))
  writeFileSync(join(folder, 'broken.otf'), 'OTTO and nothing else')
})
test.after(() => rmSync(folder, {recursive: true}))

test('a missing font is named once, at its set rule, and another is used', async () => {
  const {messages} = await paged('a\n#set text(font: "Nonesuch")\nb *c*\n\nd')
  assert.is(messages.length, 1)
  assert.match(messages[0].message, 'nonesuch')
  assert.is(messages[0].line, 2)
  assert.is(await widthOf('#text(font: "Nonesuch")[abc]'), await widthOf('abc'))
})

test('fonts are found in the folders below a font path', async () => {
  assert.equal(await ruleIds('#text(font: "DejaVu Serif")[a]', own), [])
  assert.equal(await ruleIds('#text(font: "DejaVu Serif")[a]'), ['unknown-font'])
})

test('the nearest weight and stretch are chosen', async () => {
  const width = (settings) => widthOf(`#text(font: "DejaVu Serif", ${settings})[minimum]`, own)
  const [regular, bold] = [await width('weight: 400'), await width('weight: 700')]
  assert.ok(regular < bold)
  assert.is(await width('weight: 500'), regular)
  assert.is(await width('weight: 900'), bold)
  assert.ok((await width('stretch: 75%')) < regular)
})

test('fonts can be given as bytes', async () => {
  const source = '#text(font: "DejaVu Serif")[minimum]'
  assert.is(await widthOf(source, {fonts: [readFileSync(dejaVu('Serif'))]}), await widthOf(source, own))
})

test('a source of fonts that cannot be read gives a warning', async () => {
  assert.equal(await ruleIds('a', {fontPaths: [join(folder, 'absent')]}), ['unreadable-font'])
  assert.equal(await ruleIds('a', {fonts: [new Uint8Array(40)]}), ['unreadable-font'])
})

test('a font that is cut short does not stop the document', async () => {
  const bytes = readFileSync(dejaVu('Serif'))
  const file = await paged('#text(font: "DejaVu Serif")[abc]', {fonts: [bytes.subarray(0, bytes.length - 70_000)]})
  assert.is(file.data.typst.pages[0].runs.map((run) => run.text).join(''), 'abc')
})

test('`covers` takes some characters from another font', async () => {
  const mixed = await widthOf('#text(font: ((name: "DejaVu Sans", covers: regex("[0-9]")), "Libertinus Serif"))[m8]')
  assert.is(mixed, await widthOf('m#text(font: "DejaVu Sans")[8]'))
})

test('fallback finds any font that has a character, unless it is off', async () => {
  assert.equal(await ruleIds('Ա'), [])
  assert.equal(await ruleIds('#text(fallback: false)[Ա]'), ['missing-glyph'])
})

test('text that no font has is kept for the browser', async () => {
  const file = await paged('山川')
  assert.match(file.messages[0].message, 'U+5C71')
  assert.match(String(file), '山川')
})

test.run()
