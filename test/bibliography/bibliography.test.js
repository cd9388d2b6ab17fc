import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {compile, failure, html} from '../support/pipeline.js'

const bib = String.raw`@string{tides = "Journal of Tides"}
@article{ebb, author = {M{\"o}we, Ada and van Dijk, Bo}, title = {On the {EBB} tide}, journal = tides,
  volume = 3, pages = {10--19}, year = 2001, doi = {10.1/ebb}}
@article{flow, author = {M{\"o}we, Ada and van Dijk, Bo}, title = {Flow}, journal = tides, year = 2001}
@book{sea, author = {Cy Krabbe}, title = {The sea}, publisher = {Harbour}, year = 1990}
@inproceedings{talk, author = {{Coast and Sea} and others}, title = {A talk}, crossref = {meeting}}
@proceedings{meeting, title = {Meeting}, year = 2010}`

const bytes = (text) => `bytes(${JSON.stringify(text)})`
const list = (settings = '', data = bib) => `\n#bibliography(${bytes(data)}, title: none, ${settings})`
const plain = (markup) => markup.replace(/<.*?>/g, '').replaceAll('&#x26;', '&')
const parts = (output, tag) =>
  [...output.matchAll(new RegExp(`<${tag}\\b[^>]*>(.*?)</${tag}>`, 'gs'))].map(([, it]) => plain(it))
const cited = async (source, settings) => parts(await html(source + list(settings)), 'p')[0]
const listed = async (source, settings, data) => parts(await html(source + list(settings, data)), 'li')

test('the default style numbers works in the order of their citations', async () => {
  assert.is(await cited('@sea @ebb[p. 4]'), '[1], [2, p. 4]')
  assert.equal(await listed('@sea @ebb'), [
    '[1] C. Krabbe, The sea. Harbour, 1990.',
    '[2] A. Möwe and B. van Dijk, “On the EBB tide,” Journal of Tides, vol. 3, pp. 10–19, 2001, doi: 10.1/ebb.'
  ])
})

test('a citation and its entry link to each other', async () => {
  const output = await html(`@sea${list()}`)
  const [, entry] = /<li id="(.*?)"/.exec(output)
  const [, citation] = /typst-entry-label"><a href="#(.*?)"/.exec(output)
  assert.match(parts(output, 'section').join(), 'Krabbe')
  assert.match(output.split('<section')[0], `href="#${entry}"`)
  assert.match(output.split('<section')[0], `id="${citation}"`)
})

test('each form of citation shows its part', async () => {
  const forms = ['prose', 'author', 'year'].map((form) => `#cite(<sea>, form: "${form}")`).join(' / ')
  assert.is(await cited(forms, 'style: "apa"'), 'Krabbe (1990) / Krabbe / 1990')
  assert.equal(await listed('#cite(<sea>, form: none)', 'style: "apa"'), ['Krabbe, C. (1990). The sea. Harbour.'])
})

test('works that would be cited alike get letters, and groups are sorted and merged', async () => {
  assert.is(await cited('@ebb @sea @flow', 'style: "apa"'), '(Krabbe, 1990; Möwe & Dijk, 2001a; 2001b)')
  assert.match(await cited('@ebb @sea @flow', 'style: "american-physics-society"'), '[1–3]')
  assert.is(await cited('#cite(<sea>, style: "alphanumeric")'), '[Kra90]')
})

test('a note style cites in footnotes, and more briefly the second time', async () => {
  const notes = (await listed('a @sea b @ebb c @sea', 'style: "chicago-notes"')).slice(2)
  assert.match(notes[0], 'Cy Krabbe, The Sea (Harbour, 1990).')
  assert.match(notes[2], 'Krabbe, The Sea.')
})

test('the words of a style are in the language of the text', async () => {
  assert.match((await listed('#set text(lang: "de")\n@ebb'))[0], 'A. Möwe und B. van Dijk, „On the EBB tide“')
})

test('an entry inherits from its crossref, and "others" is et al.', async () => {
  assert.equal(await listed('@talk'), ['[1] Coast and Sea et al., “A talk,” in Meeting, 2010.'])
})

test('a Hayagriva entry takes its journal from its parent', async () => {
  const yaml =
    'a:\n  type: article\n  title: Waves\n  author: Krabbe, Cy\n  date: 2020-05\n  parent: {title: Surf, volume: 2}'
  assert.equal(await listed('@a', '', yaml), ['[1] C. Krabbe, “Waves,” Surf, vol. 2, May 2020.'])
})

test('a citation goes to the next bibliography, whose numbers go on unless it stands alone', async () => {
  const twice = async (settings) => parts(await html(`@sea${list()}\n@ebb${list(settings)}`), 'p')
  assert.equal(await twice(''), ['[1]', '[2]'])
  assert.equal(await twice('group: none'), ['[1]', '[1]'])
})

const style = (layout, macros = '') =>
  `style: ${bytes(`<style class="in-text">${macros}<citation><layout>${layout}</layout></citation><bibliography><layout><text variable="title"/></layout></bibliography></style>`)}`

test('a style of its own decides what a citation shows', async () => {
  const layout =
    '<group delimiter="/"><text variable="title" text-case="uppercase"/><number variable="volume" form="roman"/></group>'
  assert.is(await cited('@ebb', style(layout)), 'ON THE EBB TIDE/iii')
})

test('a macro that calls itself meets a limit', async () => {
  const macro = '<macro name="m"><text macro="m"/></macro>'
  assert.is((await failure(`@ebb${list(style('<text macro="m"/>', macro))}`)).ruleId, 'limit')
})

test('an unknown key or style is reported with a near one', async () => {
  const error = await failure(`#cite(<ebs>)${list()}`)
  assert.is(error.excerpt, 'cite(<ebs>)')
  assert.match(error.hints.join(), '`ebb`')
  assert.match((await failure(list('style: "natur"'))).hints.join(), '`nature`')
})

test('a malformed file is reported at its own line', async () => {
  const faults = {'a.bib': '@book{a,\n  title = {A}\n  year = 1}', 'a.yml': 'a:\n  type: book\n  date: soon'}
  for (const [name, text] of Object.entries(faults)) {
    const files = () => text
    const error = await failure(`#bibliography("${name}")`, {files})
    assert.is(error.line, 3)
    assert.match(error.file, name)
  }
})

test("math that is not Typst's stays as it was written, with a warning", async () => {
  const file = await compile(list('full: true', String.raw`@misc{a, title = {$\frac{1}{2}$ and $x^2$}}`))
  assert.match(String(file), '<msup>')
  assert.match(String(file), String.raw`$\frac{1}{2}$`)
  assert.is(file.messages.length, 1)
})

test.run()
