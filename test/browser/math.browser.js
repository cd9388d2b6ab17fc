import {fromHtml} from 'hast-util-from-html'
import {mathFontFace} from 'rehype-typst-layout'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {useBrowser, wholePage} from '../support/browser.js'
import {html, paged} from '../support/pipeline.js'

const show = useBrowser(test)

async function showFlowing(source, options) {
  const fragment = await html(source)
  const font = await mathFontFace(fromHtml(fragment, {fragment: true}))
  const page = await show(wholePage(`<style>${font}</style>${fragment}`), options)
  await page.evaluate(() => document.fonts.ready)
  return page
}

const boxes = (page, selector) =>
  page.$$eval(selector, (elements) => elements.map((element) => element.getBoundingClientRect().toJSON()))

test('with the embedded font, parentheses grow around a matrix', async () => {
  const page = await showFlowing('$ mat(1; 2; 3; 4) $')
  const [[open], [table]] = [await boxes(page, 'mo'), await boxes(page, 'mtable')]
  assert.ok(open.height >= table.height - 1 && table.height > 50)
})

test('lines meet at their alignment point', async () => {
  const page = await showFlowing('$ a + b + c &= 1 \\ d &= 22222 $')
  const [first, second] = await boxes(page, 'mtd:nth-child(2) > mo')
  assert.ok(Math.abs(first.left - second.left) < 0.5)
})

test('on a phone, a wide block scrolls in its own box and a long inline equation wraps', async () => {
  const sum = `${'x_1 + '.repeat(30)}y`
  const page = await showFlowing(`#set math.equation(numbering: "(1)")\n$ ${sum} $\nText $${sum}$.`, {width: 390})
  assert.is(await page.evaluate(() => document.documentElement.scrollWidth), 390)
  assert.ok(await page.$eval('math[display]', (math) => math.scrollWidth > math.clientWidth && math.tabIndex === 0))
  assert.ok(new Set((await boxes(page, 'p math > mrow')).map((box) => Math.round(box.top))).size > 2)
})

test('on pages, an equation overlaps no neighbouring line', async () => {
  const inline = [
    'display(sum_(k=1)^n a/b)',
    'mat(1, 2; 3, 4; 5, 6)',
    'sqrt(x^2/y)',
    'underbrace(a b c, n)',
    'hat(A)_i^j'
  ]
  const blocks = ['integral_0^1 (a/b)^2 dif x', 'a &= 1/2 \\ &= cases(1, 2/3, 4)', 'root(3, 1/(1/x))']
  const lines = [...inline.map((it) => `$${it}$ \\ $"Theorem"$ \\`), ...blocks.map((it) => `$ ${it} $ $"Theorem"$`)]
  const page = await show(
    wholePage(String(await paged(`#set page(height: auto)\n#set text(22pt)\n${lines.join('\n')}`)))
  )
  await page.evaluate(() => document.fonts.ready)
  const painted = await boxes(page, 'math')
  assert.is(painted.length, 2 * lines.length)
  for (const [index, box] of painted.slice(1).entries()) {
    assert.ok(
      painted[index].bottom <= box.top + 1,
      `equation ${index} ends ${painted[index].bottom - box.top}px too low`
    )
  }
})

test.run()
