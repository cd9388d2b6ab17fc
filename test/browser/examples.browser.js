import {readdirSync, readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import axe from 'axe-core'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {useBrowser, wholePage} from '../support/browser.js'
import {html} from '../support/pipeline.js'

const root = fileURLToPath(new URL('../../examples/', import.meta.url))
const show = useBrowser(test)

async function open(name, options) {
  const path = root + name
  return show(wholePage(await html(readFileSync(path, 'utf8'), {path, root})), options)
}

/** Some computed properties of the first element that a locator finds. */
function computed(locator, names) {
  return locator.first().evaluate((node, list) => list.map((name) => getComputedStyle(node)[name]), names)
}

for (const name of readdirSync(root).filter((file) => file.endsWith('.typ'))) {
  test(`${name} scrolls sideways on a phone only inside tables, code and equations`, async () => {
    const page = await open(name, {width: 390})
    const found = await page.evaluate(() => ({
      width: document.documentElement.scrollWidth,
      scrolling: [...document.querySelectorAll('main *')]
        .filter((node) => /auto|scroll/.test(getComputedStyle(node).overflowX) && node.scrollWidth > node.clientWidth)
        .filter((node) => !node.matches('table, pre, code, math, :has(table, pre, math)'))
        .map((node) => node.outerHTML.slice(0, 80))
    }))
    assert.equal(found, {width: 390, scrolling: []})
  })

  test(`axe-core finds no serious fault in ${name}`, async () => {
    const page = await open(name)
    await page.evaluate(axe.source)
    const {violations} = await page.evaluate(() => globalThis.axe.run())
    const serious = violations.filter(({impact}) => impact === 'serious' || impact === 'critical')
    assert.equal(
      serious.map(({id, nodes}) => `${id}: ${nodes[0].html}`),
      []
    )
  })
}

test('the CV has the colours, padding and corners that its author set', async () => {
  const page = await open('cv.typ')
  const names = ['backgroundColor', 'paddingLeft', 'borderRadius']
  assert.equal(await computed(page.locator('div:has(h1)'), names), ['rgb(26, 82, 118)', '24px', '5.33333px'])
  assert.equal(await computed(page.getByText('Rust'), names), ['rgb(228, 234, 239)', '8px', '4px'])
  assert.equal(await computed(page.locator('h1'), ['color']), ['rgb(255, 255, 255)'])
  assert.equal(await computed(page.getByText('Education'), ['color']), ['rgb(26, 82, 118)'])
})

test('the dates in the CV end at the right edge, on the line of their role', async () => {
  for (const width of [1200, 390]) {
    const page = await open('cv.typ', {width})
    const [main, role, dates] = await Promise.all(
      [page.locator('main'), page.getByText('Senior engineer'), page.getByText('2022 – now')].map((it) =>
        it.boundingBox()
      )
    )
    assert.is(Math.round(dates.x + dates.width), Math.round(main.x + main.width))
    assert.ok(Math.abs(dates.y + dates.height / 2 - role.y - role.height / 2) < 2)
  }
})

test('the theorem in the paper has a rule on its left only', async () => {
  const page = await open('paper.typ')
  const theorem = page.locator('div:has(>strong:text("Theorem 1"))')
  assert.equal(await computed(theorem, ['borderLeftColor', 'borderLeftStyle', 'borderTopStyle']), [
    'rgb(140, 45, 25)',
    'solid',
    'none'
  ])
})

test('the columns of the flyer stand side by side, and on a phone one below the other', async () => {
  const offset = async (width) => {
    const page = await open('flyer.typ', {width})
    const [first, second] = await Promise.all(
      ['What to expect', 'What to bring'].map((it) => page.getByText(it).boundingBox())
    )
    return [Math.sign(Math.round(second.x - first.x)), Math.sign(Math.round(second.y - first.y))]
  }
  assert.equal(await offset(1200), [1, 0])
  assert.equal(await offset(390), [0, 1])
})

test.run()
