import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {launchBrowser} from '../support/browser.js'
import {useSite} from './support.js'

const test = suite('Vite')
useSite(test, 'vite')

let browser
test.before(async () => {
  browser = await launchBrowser()
})
test.after(() => browser?.close())

async function open(site) {
  const page = await browser.newPage()
  page.setDefaultTimeout(60_000)
  await page.goto(site.url)
  return page
}

async function assertWhole(page) {
  await page.getByText('377 mm').waitFor()
  assert.is(await page.title(), 'A season of rain')
  assert.equal(await page.locator('header a').allTextContents(), ['Months', 'Mean'])
  await page.locator('img').evaluate((image) => image.decode())
  assert.match(await page.locator('math').evaluate((math) => getComputedStyle(math).fontFamily), 'STIX Two Math')
  assert.is(await page.evaluate(async () => (await document.fonts.load('1em "STIX Two Math"')).length), 1)
}

test('a built page has the document, its image, the stylesheet and the math font', async ({site}) => {
  await site.build('build')
  await site.serve('preview')
  await assertWhole(await open(site))
})

test('options reach the document, and an image of the public folder keeps its URL', async ({site}) => {
  site.edit('vite.config.js', 'typst()]', "typst({paged: {paper: 'a6'}, inputs: {who: 'Guest'}})], base: '/site/'")
  site.write('public/a drop.svg', site.read('drop.svg'))
  site.write('report.typ', '#sys.inputs.who #image("/public/a drop.svg", width: 1cm)')
  await site.build('build')
  const script = site.read(`dist/${/src="\/site\/([^"]+)"/.exec(site.read('dist/index.html'))[1]}`)
  assert.match(script, /class="typst-page.*width:297\.6.*Guest.*"\/site\/a%20drop\.svg"/s)
})

test('an error stops the build, at its place', async ({site}) => {
  site.edit('report.typ', '*#total', '*#totl')
  assert.is(await site.start('build'), 1)
  assert.match(site.output, /report\.typ:8:\d+: `totl` is not defined\n {2}hint: did you mean `total`/)
  assert.match(site.output, /8 \| #box.*\n.*\^{4}\n/)
})

test('the open page follows a data file, and an import that is first missing and then wrong', async ({site}) => {
  await site.serve()
  const page = await open(site)
  await assertWhole(page)
  site.edit('rain.csv', '48', '148')
  await page.getByText('477 mm').waitFor()

  site.edit('report.typ', '= Mean', '#include "more.typ"')
  await page.locator('vite-error-overlay').getByText('there is no file /more.typ').first().waitFor()
  site.write('more.typ', '\n#oops')
  await page.locator('vite-error-overlay').getByText('more.typ:2:2: `oops` is not defined').first().waitFor()
  site.write('more.typ', 'More rain.')
  await page.getByText('More rain.').waitFor()
})

test.run()
