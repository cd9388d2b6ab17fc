import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {useSite} from './support.js'

const test = suite('Eleventy')
useSite(test, 'eleventy')

test('templates give front matter, and get the data cascade', async ({site}) => {
  site.write('src/late.typ', '#sys.inputs.page.url\n#metadata((mood: "late")) <frontmatter>')
  await site.build()
  const index = site.read('_site/index.html')
  assert.match(index, '<title>Bread by the numbers</title>')
  assert.match(index, /<a href="\/recipes\/country-loaf\/">Country loaf<\/a>.*?18 hours/s)
  assert.match(site.read(`_site${/<img src="([^"]+)"/.exec(index)[1]}`), '<title>A loaf</title>')
  const stylesheet = site.read(`_site${/href="(\/typst\/style[^"]+)"/.exec(index)[1]}`)
  assert.match(stylesheet, '.typst-equation')
  assert.match(site.read(`_site/typst/${/url\(([^)]+\.woff)\)/.exec(stylesheet)[1]}`), /^wOFF/)
  assert.match(site.read('_site/recipes/focaccia/index.html'), /<h1>Focaccia<\/h1>.*>640<.*rise for 4 hours/s)
  assert.match(site.read('_site/late/index.html'), '<p>/late/</p>')
  assert.match(site.output, 'late.typ: Eleventy does not see `mood`')
})

test('an error is shown at its line in the file, front matter included', async ({site}) => {
  site.edit('src/recipes/focaccia.typ', '#ingredients(', '#ingredient(')
  assert.is(await site.start(), 1)
  assert.match(site.output, 'src/recipes/focaccia.typ:7:2: `ingredient` is not defined')
  assert.match(site.output, /7 \| #ingredient\(.*\n.* \| {2}\^{10}\n/)
})

for (const flags of [['--watch'], ['--watch', '--incremental']]) {
  test(`${flags.join(' ')} follows an imported file and a data file`, async ({site}) => {
    site.write('src/note.txt', 'first')
    site.write('src/note.typ', '#read("note.txt")')
    site.start(...flags)
    await site.says('Watching')
    // Eleventy says that it watches a moment before it does, so the file is saved until the change is seen.
    const saveUntil = async (path, text, output) => {
      let saved = 0
      await site.until(() => {
        if (Date.now() - saved > 3000) {
          site.write(path, text)
          saved = Date.now()
        }
        return site.read(output).includes('Changed')
      })
    }
    const changed = site.read('src/_includes/recipe.typ').replace('Grams', 'Changed')
    await saveUntil('src/_includes/recipe.typ', changed, '_site/recipes/focaccia/index.html')
    await saveUntil('src/note.txt', 'Changed', '_site/note/index.html')
  })
}

test.run()
