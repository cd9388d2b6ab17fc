import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {buildPlayground, serve} from '../../playground/build.js'
import {launchBrowser} from '../support/browser.js'
import {folder} from '../support/folder.js'

const test = suite('The playground')
let browser
let server
let page
let faults

test.before(async () => {
  // It is served below a path, as on a static host.
  const site = folder()
  await buildPlayground(join(site, 'playground'))
  server = await serve(site)
  browser = await launchBrowser()
})
test.before.each(async () => {
  page = await browser.newPage({viewport: {width: 1200, height: 800}})
  page.setDefaultTimeout(60_000)
  faults = []
  page.on('pageerror', (error) => faults.push(error.message))
  await page.goto(`${server.url}playground/`)
  await settled()
})
test.after.each(() => page.context().close())
test.after(() => Promise.all([browser?.close(), server?.close()]))

const preview = () => page.frameLocator('#preview')
const settled = () =>
  page
    .locator('#status')
    .getByText(/\d (ms|error)/)
    .waitFor()
const choose = (name) => page.getByRole('radio', {name, exact: true}).check()
const source = () => page.locator('#editor .cm-content')

async function enter(text) {
  await source().click()
  await page.keyboard.press('ControlOrMeta+a')
  await page.keyboard.insertText(text)
}

test('every example compiles in every view, without a problem', async () => {
  for (const name of await page.locator('#examples option:enabled').allTextContents()) {
    await page.selectOption('#examples', name)
    for (const view of ['Web page', 'Pages', 'HTML', 'Tree']) {
      await choose(view)
      await settled()
      assert.is(await page.textContent('#problems'), '', `${name}, ${view}`)
    }
  }
  assert.equal(faults, [])
})

test('the four views follow the text', async () => {
  await enter('= Sum\n#(20 + 22) *apples* $alpha^2$ #emoji.cat #"a7".find(regex("[0-9]"))')
  await preview()
    .getByText(/42 apples.*🐈.* 7/u)
    .waitFor()
  assert.is(await preview().locator('msup mi').textContent(), 'α')
  await choose('Pages')
  await preview().locator('.typst-page').getByText('apples').waitFor()
  await choose('HTML')
  await page.locator('#html').getByText('<h2 id="sum">Sum</h2>').waitFor()
  await choose('Tree')
  await page
    .locator('#tree summary')
    .filter({hasText: /^heading/})
    .first()
    .getByRole('button')
    .click()
  assert.is(await page.evaluate(() => String(getSelection())), '= Sum')
})

test('Typst is coloured, and in Markdown only where it is Typst', async () => {
  await enter('#let a = "b"\n\n#for and **bold**')
  assert.equal(await source().locator('.tag-string').allTextContents(), ['"b"'])
  await choose('Markdown')
  await preview().getByText('#for and bold').waitFor()
  await settled()
  assert.is((await source().locator('.tag-keyword').allTextContents()).join(''), '#let')
})

test('an error is underlined at its range, and the last good page stays', async () => {
  await enter('#let total = 1\nWe have #totl.')
  await page.locator('#problems').getByText('did you mean `total`').waitFor()
  assert.equal(await source().locator('.cm-lintRange-error').allTextContents(), ['totl'])
  assert.is(await preview().locator('h1').textContent(), 'Typst, as a web page')
})

for (const view of ['Web page', 'Pages']) {
  test(`a click in the view "${view}" puts the cursor in the word`, async () => {
    await enter('= Head\n\nFirst words.\n\nThen *mmmmmm* again.')
    await choose(view)
    await settled()
    await preview().getByText('mmmmmm', {exact: true}).last().click()
    await page.locator('#editor .cm-focused').waitFor()
    await page.keyboard.insertText('|')
    assert.match(await source().textContent(), /Then \*m+\|m+\* again/)
  })
}

test('the link holds the document, its language and its view', async () => {
  await choose('Markdown')
  await choose('HTML')
  await enter('# Grüße 👋')
  await page.click('#share')
  await page
    .locator('#share')
    .getByText(/Copied|address/)
    .waitFor()
  const link = page.url()
  await page.goto('about:blank')
  await page.goto(link)
  await page.locator('#html').getByText('<h1>Grüße 👋</h1>').waitFor()
  await page.goto(link.slice(0, -6))
  await preview().getByText('cut off or damaged').waitFor()
})

test('the preview has no origin, and loads nothing that a document names', async () => {
  const answered = []
  page.on('response', (response) => answered.push(response.url()))
  await enter(
    `#html.elem("img", attrs: (src: "${server.url}named.png", alt: "Named")) #link("${server.url}away")[Away]`
  )
  await preview().getByText('Away').click()
  await preview()
    .getByAltText('Named')
    .evaluate((image) => image.decode().catch(() => undefined))
  assert.is(
    await preview()
      .locator('body')
      .evaluate(() => window.origin),
    'null'
  )
  assert.equal(
    answered.filter((url) => /named|away/.test(url)),
    []
  )
})

test('typing goes on while a document is stuck, and the worker is replaced', async () => {
  // A WebAssembly module whose function `f` loops for ever, which no limit can interrupt.
  const header = '0,97,115,109,1,0,0,0,1,5,1,96,0,1,127,3,2,1,0,5,3,1,0,1'
  const body = '7,14,2,6,109,101,109,111,114,121,2,0,1,102,0,0,10,11,1,9,0,3,64,12,0,11,65,0,11'
  await enter(`#plugin(bytes((${header},${body}))).f()`)
  const replaced = page.waitForEvent('worker')
  await enter('Still here.')
  await replaced
  await preview().getByText('Still here.').waitFor()
})

test('it fits a phone, and axe-core finds no fault', async () => {
  await page.setViewportSize({width: 360, height: 700})
  assert.is(await page.evaluate(() => document.documentElement.scrollWidth), 360)
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core'), 'utf8'))
  const {violations} = await page.evaluate(() => window.axe.run({iframes: false}))
  assert.equal(
    violations.map(({id, nodes}) => `${id}: ${nodes[0].html}`),
    []
  )
})

test.run()
