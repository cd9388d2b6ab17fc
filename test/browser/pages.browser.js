import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {useBrowser, wholePage} from '../support/browser.js'
import {paged} from '../support/pipeline.js'

const show = useBrowser(test)
const PIXELS_PER_POINT = 4 / 3

const article = `#set page(paper: "a5", numbering: "1", header: [A running _head_])
#set par(justify: true)
#set heading(numbering: "1.")
#outline()
= Opening <opening>
#lorem(120) *Bold and _slanted_*, \`code\`, #smallcaps[Small Capitals], H#sub[2]O, x#super[n], a #box(inset: 2pt)[box],
#text(tracking: 1pt)[tracked letters], #text(16pt)[larger], #highlight[marked] and a note.#footnote[At the foot.]

#text(lang: "he")[שלום עולם (abc) 123, שלום.] #lorem(150)

- An item
  + within an item

\`\`\`js
if (ready) {
  start()
}
\`\`\`
#rotate(15deg)[Turned] #scale(130%)[Scaled]
#set page(width: 333.3pt, height: 222.2pt, margin: 20pt)
= Closing
See @opening. #lorem(200)`

async function open(source) {
  const file = await paged(source)
  const page = await show(wholePage(String(file)))
  await page.evaluate(() => document.fonts.ready)
  return {page, pages: file.data.typst.pages}
}

/** In the browser: each painted run with the left end of its baseline, in pixels from its page's top left. */
function paintedRuns() {
  return [...document.querySelectorAll('.typst-page')].map((page) => {
    const origin = page.getBoundingClientRect()
    const spans = [...page.querySelectorAll('.typst-lines span')]
    return spans
      .filter((span) => getComputedStyle(span).unicodeBidi === 'isolate-override')
      .map((span) => {
        const probe = document.createElement('i')
        probe.style.display = 'inline-block'
        if (getComputedStyle(span).direction === 'rtl') span.append(probe)
        else span.prepend(probe)
        const {left, top} = probe.getBoundingClientRect()
        probe.remove()
        const isHyphen = span.classList.contains('typst-hyphen')
        const x = (isHyphen ? span.getBoundingClientRect().left : left) - origin.left
        return {text: isHyphen ? '-' : span.textContent, x, y: top - origin.top}
      })
  })
}

test('each run is painted within a pixel of where the data says', async () => {
  const {page, pages} = await open(article)
  const painted = await page.evaluate(paintedRuns)
  assert.is(painted.length, pages.length)
  for (const [index, {runs}] of pages.entries()) {
    const rest = [...runs]
    for (const {text, x, y} of painted[index]) {
      // The data has a run's indentation as a run of its own.
      const parts = rest.splice(0, rest[0].text === text ? 1 : 2)
      assert.is(parts.map((part) => part.text).join(''), text)
      const left = Math.min(...parts.map((part) => part.x))
      const distance = Math.max(Math.abs(left * PIXELS_PER_POINT - x), Math.abs(parts[0].y * PIXELS_PER_POINT - y))
      assert.ok(distance <= 1, `"${text}" is ${distance} pixels away`)
    }
    assert.equal(rest, [])
  }
})

test('justified lines end at the margin', async () => {
  const {page} = await open('#set par(justify: true)\n#set text(overhang: false)\n#lorem(300)')
  const ends = await page.$$eval('.typst-lines > :not(.typst-wrap)', (lines) =>
    lines.map((line) => line.getBoundingClientRect().right - line.closest('.typst-page').getBoundingClientRect().left)
  )
  assert.ok(ends.length > 15)
  const margin = (595.276 - 70.866) * PIXELS_PER_POINT
  for (const end of ends.slice(0, -1)) assert.ok(Math.abs(end - margin) <= 1, `a line ends at ${end}`)
})

test('the embedded fonts load', async () => {
  const {page} = await open('Plain, *bold*, `mono` and $x$.')
  const states = await page.evaluate(() => [...document.fonts].map((face) => face.status))
  assert.equal(states, ['loaded', 'loaded', 'loaded', 'loaded'])
})

test('equations stay clear of the lines around them', async () => {
  const inline = [
    'x^2',
    'a / b',
    'sum_(i=1)^n i',
    'sqrt(x^2 + 1)',
    'sqrt(y_j)',
    'sqrt(x_i^2)',
    'mat(1, 2; 3, 4)',
    'display(integral_0^1 1 / x)'
  ]
  const blocks = ['sum_(k=0)^oo 1 / k!', 'cases(1 & "if" x, 0 & "else")', 'underbrace(a + b, c)']
  const equations = [...inline.map((it) => `in $${it}$ it`), ...blocks.map((it) => `$ ${it} $`)]
  const between = (it, index) => `above ${it.startsWith('$') ? it : `\\ ${it} \\`} below${index}`
  const {page, pages} = await open(equations.map(between).join('\n\n').replace(/^/, '#set page(height: auto)\n'))
  const boxes = await page.$$eval('math', (all) =>
    all.map((math) => {
      const {top, bottom} = math.getBoundingClientRect()
      const origin = math.closest('.typst-page').getBoundingClientRect().top
      return {top: top - origin, bottom: bottom - origin}
    })
  )
  const baselines = (word) => pages[0].runs.filter((run) => run.text.startsWith(word)).map((run) => run.y)
  const [above, below] = [baselines('above'), baselines('below')]
  assert.ok(boxes.length >= equations.length)
  // A line reaches from its baseline up to the height of its capitals.
  const CAPITALS = 7.24
  for (const {top, bottom} of boxes) {
    const index = below.findIndex((y) => y * PIXELS_PER_POINT > (top + bottom) / 2)
    assert.ok(top >= above[index] * PIXELS_PER_POINT, `${equations[index]} reaches up`)
    assert.ok(bottom <= (below[index] - CAPITALS) * PIXELS_PER_POINT, `${equations[index]} reaches down`)
  }
})

test('printing gives the same number and size of pages', async () => {
  const {page, pages} = await open(article)
  const pdf = (await page.pdf({preferCSSPageSize: true})).toString('latin1')
  const sizes = [...pdf.matchAll(/\/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/g)].map((match) => match.slice(1).map(Number))
  assert.ok(pages.length >= 3)
  assert.is(sizes.length, pages.length)
  for (const [index, [width, height]] of sizes.entries()) {
    assert.ok(
      Math.abs(width - pages[index].width) <= 1 && Math.abs(height - pages[index].height) <= 1,
      `${width} × ${height}`
    )
  }
})

test('a phrase is found and copied across lines, styles and hyphens', async () => {
  const phrase = 'An extraordinarily incomprehensible and thoroughly uncharacteristic misunderstanding'
  const source = `#set page(width: 100pt, margin: 10pt)\n#set par(justify: true)\n${phrase.replace('and', '*and*')}`
  const {page, pages} = await open(source)
  assert.ok(pages[0].runs.some((run) => run.text === '-'))
  assert.ok(await page.evaluate((text) => window.find(text), phrase))
  assert.is(await page.evaluate(() => String(getSelection())), phrase)
})

test('a reference leads to its heading', async () => {
  const {page} = await open(article)
  await page.locator('.typst-page').last().scrollIntoViewIfNeeded()
  await page.locator('p a', {hasText: 'Section'}).click()
  const {id, top} = await page.$eval(':target', (it) => ({id: it.id, top: it.getBoundingClientRect().top}))
  assert.is(id, 'opening')
  assert.ok(Math.abs(top) <= 1)
})

test("a site's own rules move nothing", async () => {
  const html = String(await paged(article))
  const site =
    '<style>.prose p, .prose li, .prose h2 { margin: 2em; font: 30px/2 serif } code, a { padding: 1em }</style>'
  const runsIn = async (body) => {
    const page = await show(wholePage(body))
    await page.evaluate(() => document.fonts.ready)
    return page.evaluate(paintedRuns)
  }
  assert.equal(await runsIn(`<div class="prose">${html}</div>${site}`), await runsIn(html))
})

test.run()
