import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {useSite} from './support.js'

const test = suite('Astro')
useSite(test, 'astro')

test('pages, a collection and Markdown are built, and follow an imported file in the next build', async ({site}) => {
  site.write('src/pages/bare.typ', '#set document(title: "A < B")\nNo layout.')
  site.edit('src/notes/pendulum.svg', '</svg>', `<!--${'too big to inline '.repeat(300)}--></svg>`)
  await site.build('build')
  assert.match(site.read('dist/about/index.html'), /<title>About these notes<\/title>.*<strong>Aside\.<\/strong>/s)
  assert.match(site.read('dist/bare/index.html'), /<title>A &#60; B<\/title>.*<p>No layout\.<\/p>/s)
  assert.match(site.read('dist/index.html'), '<time>2025-03-14</time> · Timing a swing where gravity is 9.81 m/s².')
  assert.match(site.read('dist/notes/well/index.html'), /<math.*a well of 19\.6 metres/s)

  const note = site.read('dist/notes/pendulum/index.html')
  assert.match(note, /<a href="#some-lengths">Some lengths<\/a>.*<h2 id="some-lengths">/s)
  assert.match(site.read(`dist${/<img src="([^"]+)"/.exec(note)[1]}`), '<title>A pendulum</title>')
  const styles = [...note.matchAll(/<link rel="stylesheet" href="([^"]+)"/g)].map(([, url]) => site.read(`dist${url}`))
  assert.match(note + styles.join(''), '.typst-equation')
  assert.match(site.read(`dist${/url\(([^)]+\.woff)\)/.exec(note + styles.join(''))[1]}`), /^wOFF/)

  site.edit('src/typst/parts.typ', '9.81', '1.62')
  await site.build('build')
  assert.match(site.read('dist/index.html'), 'gravity is 1.62')
  assert.match(site.read('dist/notes/well/index.html'), 'a well of 3.2 metres')
})

test('an error in the Markdown of a collection stops the build, at its line in the file', async ({site}) => {
  site.edit('src/notes/well.md', '#depth(2)', '#depth(tw0)')
  assert.is(await site.start('build'), 1)
  assert.match(site.output, 'src/notes/well.md:16:54: `tw0` is not defined')
})

test('the server follows an imported file, through an error and back', async ({site}) => {
  const get = await site.serve('dev')
  const shows = (path, text) => site.until(async () => (await get(path)).includes(text))
  await shows('/about/', 'Aside.')
  await shows('/notes/well/', '19.6 metres')

  site.edit('src/typst/parts.typ', /9\.81(.*)Aside/s, '1.62$1Remark')
  await shows('/about/', 'Remark.')
  await shows('/notes/pendulum/', 'Remark.')
  await shows('/notes/well/', '3.2 metres')
  await shows('/', 'gravity is 1.62')

  site.edit('src/typst/parts.typ', '#body]', '#bdy]')
  await site.until(async () => !(await get('/about/')).includes('Remark.'))
  await site.says('src/typst/parts.typ:9:14: `bdy` is not defined')

  site.edit('src/typst/parts.typ', '#bdy]', 'Mended #body]')
  await shows('/about/', 'Mended')
  await shows('/notes/pendulum/', 'Mended')
  await shows('/notes/well/', 'Mended')
})

test.run()
