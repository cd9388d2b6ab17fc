import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {compile, failure, html, repr} from '../support/pipeline.js'

test('hexadecimal colours have 3, 4, 6 or 8 digits', async () => {
  assert.is(await repr('(rgb("f80").to-hex(), rgb("#f808").to-hex())'), '("#ff8800", "#ff880088")')
  assert.is((await failure('#rgb("#12345")')).excerpt, '"#12345"')
})

test('a colour converts to each space', async () => {
  assert.is(await repr('oklch(red)'), 'oklch(65.95%, 0.227, 28.44deg)')
  assert.is(await repr('color.hsv(red)'), 'color.hsv(3.28deg, 78.82%, 100%)')
  assert.is(await repr('cmyk(red)'), 'cmyk(0%, 74.51%, 78.82%, 0%)')
  assert.is(await repr('luma(red)'), 'luma(54.02%)')
})

test('a colour comes back unchanged from each space with three channels', async () => {
  const spaces = '(oklab, oklch, color.hsl, color.hsv, color.linear-rgb)'
  assert.is(await repr(`${spaces}.map(space => rgb(space(olive))).dedup()`), '(rgb("#3d9970"),)')
})

test('inks look as they do in print', async () => {
  assert.is(await repr('(cmyk(100%, 0%, 0%, 0%), cmyk(0%, 0%, 0%, 100%)).map(color.to-hex)'), '("#00aeef", "#231f20")')
})

test('a hue mixes the short way round', async () => {
  const hue = (degrees) => `color.hsl(${degrees}deg, 100%, 50%)`
  assert.is(await repr(`${hue(350)}.mix(${hue(30)}, space: color.hsl)`), 'color.hsl(10deg, 100%, 50%)')
})

test('a spot colour shows as a tint of its fallback', async () => {
  assert.is(await repr('color.spot("Sea", eastern).tint(50%).to-hex()'), '"#91ced6"')
})

test('the colour maps are whole', async () => {
  assert.is(await repr('(color.map.turbo.len(), color.map.spectral.last())'), '(256, rgb("#5e4fa2"))')
})

test('a sharp gradient has bands', async () => {
  assert.is(await repr('gradient.linear(red, blue).sharp(2).stops().map(it => it.last())'), '(0%, 50%, 50%, 100%)')
})

test('a stop that is out of order is pointed at', async () => {
  assert.is(
    (await failure('#gradient.linear((red, 0%), (aqua, 70%), (lime, 20%), (blue, 100%))')).excerpt,
    '(lime, 20%)'
  )
})

test('a gradient cannot be repeated without end', async () => {
  assert.is((await failure('#gradient.linear(red, blue).repeat(9999999999)')).ruleId, 'limit')
})

test('a gradient becomes CSS with the angle that CSS means', async () => {
  const result = await html('#rect(fill: gradient.linear(red, blue, dir: ttb, space: rgb))')
  assert.match(result, 'linear-gradient(180deg,#ff4136 0%,#0074d9 100%)')
})

test('each drawing has its own id for its gradient', async () => {
  const result = await html('#line(stroke: gradient.linear(red, blue))\n'.repeat(2), {idPrefix: 'doc-'})
  const ids = [...result.matchAll(/ id="(doc-[^"]+)"/g)].map(([, id]) => id)
  assert.is(new Set(ids).size, 2)
  for (const id of ids) assert.match(result, `stroke="url(#${id})"`)
})

test('a tiling repeats at its size plus its spacing', async () => {
  const result = await html('#rect(fill: tiling(spacing: (2pt, 3pt), square(size: 10pt, fill: red)))')
  const [, data] = /base64,([^)]+)\) 0 0\/12pt 13pt/.exec(result)
  assert.match(atob(data), '#ff4136')
})

test('`pattern` is a tiling, with a warning', async () => {
  const file = await compile('#assert.eq(type(pattern(size: (1pt, 1pt))[]), tiling)')
  assert.match(file.messages[0].message, '`tiling`')
})

test('a curve mirrors an `auto` control point', async () => {
  const result = await html('#curve(curve.cubic(none, (5pt, 9pt), (10pt, 9pt)), curve.cubic(auto, none, (20pt, 0pt)))')
  assert.match(result, 'd="M0 0C0 0 5 9 10 9C15 9 20 0 20 0"')
})

test('a line with a relative length follows its container', async () => {
  assert.match(await html('#line(length: 50% + 5pt)'), 'width:calc(50% + 5pt)')
})

test.run()
