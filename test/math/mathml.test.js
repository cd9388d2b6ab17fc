import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {compile, html} from '../support/pipeline.js'

/** What is inside the first `math` element. */
const mathml = async (source) => /<math[^>]*>(.*?)<\/math>/s.exec(await html(source))[1]
const withoutAttributes = async (source) => (await mathml(source)).replace(/ [\w-]+="[^"]*"/g, '')

test('letters, numbers, words and operators get their own tokens', async () => {
  assert.is(await mathml('$y = 2.5"m"$'), '<mi>y</mi><mo>=</mo><mn>2.5</mn><mtext>m</mtext>')
})

test('styles choose the letters of an alphabet', async () => {
  assert.is(await mathml('$bb(R) frak(Z) bold(omega) mono(3)$'), '<mi>ℝ</mi><mi>ℨ</mi><mi>𝝎</mi><mn>𝟹</mn>')
  assert.is(await mathml('$upright(e) Omega$'), '<mi mathvariant="normal">e</mi><mi mathvariant="normal">Ω</mi>')
})

test('a minus is spaced only after an operand, and never in a script', async () => {
  assert.is(await mathml('$a - b$'), '<mi>a</mi><mo>−</mo><mi>b</mi>')
  assert.is(await mathml('$- b$'), '<mo lspace="0" rspace="0">−</mo><mi>b</mi>')
  assert.match(await mathml('$x_(a - b)$'), '<mo lspace="0" rspace="0">−</mo>')
})

test('a relation between two words keeps its room inside a row', async () => {
  assert.match(await mathml('$ ("a" = "b") / 2 $'), '<mtext>a</mtext><mspace width="0.278em"></mspace><mo')
})

test('a large operator takes limits only in display size', async () => {
  assert.is(await withoutAttributes('$ product_k $'), '<munder><mo>∏</mo><mi>k</mi></munder>')
  assert.is(await withoutAttributes('$product_k$'), '<msub><mo>∏</mo><mi>k</mi></msub>')
  assert.is(await withoutAttributes('$ integral_k $'), '<msub><mo>∫</mo><mi>k</mi></msub>')
})

test('a script joins a base that has that corner free', async () => {
  assert.is(await mathml('#let sq = $r^2$\n$sq_0$'), '<msubsup><mi>r</mi><mn>0</mn><mn>2</mn></msubsup>')
})

test('delimiters stretch only around tall content', async () => {
  assert.match(await mathml('$(x)$'), '<mo stretchy="false">(</mo>')
  assert.not.match(await mathml('$ (x/y) $'), 'stretchy="false"')
  assert.match(await mathml('$lr([x], size: #3em)$'), 'minsize="2.9em" maxsize="2.9em"')
})

test('alignment points become columns that lean right and left', async () => {
  const cells = (await mathml('$ a &= b \\ &< c $')).match(/<mtd[^>]*>/g)
  const [right, left] = ['<mtd class="typst-math-right">', '<mtd class="typst-math-left">']
  assert.equal(cells, [right, left, right, left])
})

test('an augmented matrix has a border after the column', async () => {
  const cell = '<mtd style="border-right:0.05em solid currentcolor"><mn>2</mn>'
  assert.match(await mathml('$ mat(1, 2, 3; augment: #(-1)) $'), cell)
})

test('a line break in a cell is reported', async () => {
  const {messages} = await compile('$ vec(p \\ q) $')
  assert.equal(
    messages.map((message) => message.ruleId),
    ['linebreak-in-cell']
  )
})

test('show rules reach symbols and the delimiters that an element brings', async () => {
  assert.is(await mathml('#show "q": $7$\n$q$'), '<mn>7</mn>')
  assert.match(await mathml('#show "(": set text(rgb("#123456"))\n$ binom(n, k) $'), /<mo[^>]*color:#123456">\(/)
})

test('a link inside an equation stays a link', async () => {
  assert.match(await mathml('$#link("https://example.com", $2$)$'), '<mn><a href="https://example.com">2</a></mn>')
})

test('hidden math leaves room and no text', async () => {
  const output = await mathml('$1 + #hide($83/4$)$')
  assert.match(output, /<mspace width="[\d.]+em" height=/)
  assert.not.match(output.replace(/<[^>]*>/g, ''), '83')
})

test('block equations are numbered and can be referred to', async () => {
  const output = await html('#set math.equation(numbering: "[a]")\n$x$ $ y $ $ z $ <last>\n@last')
  assert.equal(output.match(/(?<=typst-equation-number">)[^<]+/g), ['[a]', '[b]'])
  assert.match(output, '<a href="#last">Equation\u00a0b</a>')
})

test('a counter that steps inside an equation counts', async () => {
  assert.match(await html('$ x^#counter("c").step() $\n#context counter("c").get().first()'), '<p>1</p>')
})

test('a description labels the equation', async () => {
  assert.match(await html('#math.equation(alt: "half", $1/2$)'), 'alttext="half" aria-label="half"')
})

test('a long inline equation comes in parts that end with an operator', async () => {
  const output = await mathml(`$${'a + '.repeat(12)}z$`)
  assert.is(output.match(/<\/mo><\/mrow>/g).length, 12)
})

test.run()
