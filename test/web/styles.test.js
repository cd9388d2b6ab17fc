import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {compile, html} from '../support/pipeline.js'

test('a paragraph of raw text alone has no styles of its own', async () => {
  assert.is(await html('`a`'), '<p><code class="typst-raw">a</code></p>')
  assert.is(
    await html('#set text(red)\n#show raw: set text(font: "Fira Code")\n`a`'),
    '<p style="color:#ff4136"><code class="typst-raw" style="font-family:fira code,monospace">a</code></p>'
  )
})

test('raw text alone in a container gets no block of its own', async () => {
  assert.match(
    await html('#set par(leading: 5pt)\n#block(`a`)'),
    /^<div[^>]*><code class="typst-raw">a<\/code><\/div>$/
  )
})

test('a font name is quoted only where CSS needs it', async () => {
  assert.match(
    await html('#text(font: ("Inter", "Source Sans 3", "Math"))[a]'),
    'font-family:inter,&#x27;source sans 3&#x27;,&#x27;math&#x27;,sans-serif'
  )
})

test('a space after a soft hyphen stays', async () => {
  assert.is(await html('a -? b'), '<p>a \u00ad b</p>')
})

test('line height counts the edges of the text', async () => {
  const source = '#set text(top-edge: 0.8em, bottom-edge: -0.2em)\n#set par(leading: 0.5em)\na'
  assert.is(await html(source), '<p style="line-height:1.5">a</p>')
})

test('leading in points does not grow with the text', async () => {
  assert.match(await html('#set par(leading: 11pt)\n#block(text(22pt)[a])'), 'font-size:22pt;line-height:1.2')
})

test('an empty shape has no styles for text', async () => {
  assert.not.match(await html('#align(horizon, rect(fill: red))'), /color:|align-content/)
})

test('a figure whose caption is set to a side is centred as a whole', async () => {
  const figure = (body) => html(`#show figure.caption: set align(left)\n#figure(${body}, caption: [c])`)
  assert.match(await figure('circle()'), /<figure[^>]*width:fit-content/)
  assert.not.match(await figure('rect(width: 50%)'), /<figure[^>]*width/)
})

test('a banner on the paper is skipped, and the pale text on it stays readable', async () => {
  const banner = '#place(top, dy: -2cm, rect(width: 100%, fill: navy))\n#text(white)[Name]'
  assert.is(await html(banner), '<p style="color:inherit">Name</p>')
  assert.match(await html(`${banner}#pagebreak()#text(white)[Next]`), '<p style="color:#ffffff">Next</p>')
  assert.match(await html('#place(top + right, square(fill: navy))'), 'background:#001f3f')
})

test('a line of shapes is only as high as they are', async () => {
  assert.match(await html('#box(height: 6pt, box(width: 1em, height: 100%, fill: red))'), 'line-height:0')
  assert.not.match(await html('#box(height: 6pt, box(hide[a]))'), 'line-height')
})

test('a container of placed text shrinks as a picture, and one with running text does not', async () => {
  assert.match(await html('#block(place(dx: 300pt)[a] + rect())'), 'zoom:')
  assert.not.match(await html('#block(place(dx: 300pt)[a] + [b])'), 'zoom:')
})

test('the data has the size and the width of the main text', async () => {
  const page = '#set page(width: 500pt, margin: 50pt, columns: 2)\n#set text(9pt)'
  const {data} = await compile(`${page}\n= Head\none\n\ntwo`)
  assert.equal(data.typst.mainText, {size: 9, width: 200})
})

test.run()
