import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {paged} from '../support/pipeline.js'

/** The values of the metadata labelled `result`. */
const result = async (source) => (await paged(source)).data.typst.metadata.result
const size = (equation) =>
  result(`#set text(100pt)
#context { let (width, height) = measure[${equation}]; [#metadata((width.pt(), height.pt()))<result>] }`)
const near = (actual, expected) => assert.ok(Math.abs(actual - expected) < 0.01, `${actual} is not ${expected}`)
const equations = (file) => String(file).match(/<math/g).length

test('a relation has 5/18 em on each side, and none in a script', async () => {
  const [[spaced], [plain]] = [await size('$ 1 = 1 $'), await size('$ 1 class("normal", =) 1 $')]
  near(spaced - plain, 1000 / 18)
  assert.equal(await size('$ x_(1 = 1) $'), await size('$ x_(1 class("normal", =) 1) $'))
})

test('a fraction is as wide as its wider part and 0.2 em', async () => {
  near((await size('$ 1234/5 $'))[0], (await size('$ 1234 $'))[0] + 20)
})

test('a delimiter taller than any of the font is assembled to its size', async () => {
  near((await size('$ lr([x], size: #10em) $'))[1], 1000)
})

test('a sum is larger in a block', async () => {
  assert.ok((await size('$ sum $'))[1] > 1.25 * (await size('$ inline(sum) $'))[1])
})

test('lines are a leading apart, and as wide as their columns together', async () => {
  const [width, height] = await size('$ 11 $')
  const lines = await size('#set par(leading: 30pt); $ 11 & \\ & 11 $')
  near(lines[0], 2 * width)
  near(lines[1], 2 * height + 30)
})

test('an em inside a script is smaller', async () => {
  near((await size('$ script(#box(width: 1em)) $'))[0], 70)
})

test('an inline equation breaks after an operator', async () => {
  const source = (equation) => `#set page(width: 60pt, height: auto, margin: 0pt)\n$${equation}$`
  const height = async (equation) => (await paged(source(equation))).data.typst.pages[0].height
  assert.ok((await height('1111 + 2222 = 3333')) > 2 * (await height('1111 2222 3333 4444')))
})

test('a block equation crosses pages only if it is breakable', async () => {
  const source = `#set page(height: 60pt, margin: 5pt)\n$ ${'a &= b \\ '.repeat(6)} $`
  const whole = await paged(source)
  assert.equal([whole.data.typst.pages.length, equations(whole)], [1, 1])
  const broken = await paged(`#show math.equation: set block(breakable: true)\n${source}`)
  assert.equal([broken.data.typst.pages.length, equations(broken)], [2, 6])
})

test('the number stands at the side that is asked for', async () => {
  const numberAt = async (side) => {
    const file = await paged(`#set page(width: 200pt, margin: 10pt)
#set math.equation(numbering: "1", number-align: ${side})\n$ x $`)
    return file.data.typst.pages[0].runs.find((run) => run.text === '1').x
  }
  near(await numberAt('left'), 10)
  assert.ok((await numberAt('right')) > 180)
})

test('an element inside an equation has its position', async () => {
  const x = await result(`#set page(margin: 10pt)
$#h(40pt) #box[#metadata(none)<mark>]$ #context [#metadata(locate(<mark>).position().x.pt())<result>]`)
  near(x, 50)
})

test('a font that is not made for math is reported', async () => {
  const {messages} = await paged('#show math.equation: set text(font: "Libertinus Serif")\n$x/2$')
  assert.equal(
    messages.map((message) => message.ruleId),
    ['math-font']
  )
})

test.run()
