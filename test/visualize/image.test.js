import {deflateSync, gzipSync, inflateSync} from 'node:zlib'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {compile, failure, html} from '../support/pipeline.js'

const literal = (data) => `bytes((${[...Buffer.from(data, 'latin1')].join(', ')},))`
const embedded = (result) => Buffer.from(/base64,([^"]*)"/.exec(result)[1], 'base64')
const sizeOf = async (data, more = '') =>
  /width="(\d+)" height="(\d+)"/
    .exec(await html(`#image(${literal(data)}${more})`))
    .slice(1)
    .join(' × ')
const hex = (digits) => Buffer.from(digits.replaceAll(' ', ''), 'hex')

const pngStart = '89504e470d0a1a0a 0000000d 49484452 00000060 00000030 0802000000 00000000'

test('a raster image is a point for each pixel', async () => {
  assert.is(await sizeOf(hex(pngStart)), '96 × 48')
  assert.is(await sizeOf('GIF89a\x05\0\x07\0'), '5 × 7')
  assert.is(await sizeOf(hex('52494646 00000000 57454250 5650384c 05000000 2f 09c00400')), '10 × 20')
})

test('a resolution in the file changes the natural size', async () => {
  assert.is(await sizeOf(hex(`${pngStart} 00000009 70485973 00001626 00001626 01 00000000`)), '48 × 24')
})

test('an EXIF orientation can swap the sides', async () => {
  const exif = 'ffe1 001e 457869660000 4d4d002a00000008 0001 0112 0003 00000001 00060000'
  assert.is(await sizeOf(hex(`ffd8 ${exif} ffc0 0011 08 0010 0020`)), '16 × 32')
})

test('an image that is cut off is an error', async () => {
  assert.is((await failure(`#image(${literal(hex(pngStart).subarray(0, 18))})`)).ruleId, 'invalid-image')
})

test('bare pixels become a PNG', async () => {
  const png = embedded(await html('#image(bytes((1, 2, 3, 4)), format: (encoding: "luma8", width: 2, height: 2))'))
  const data = png.subarray(png.indexOf('IDAT') + 4, png.indexOf('IEND') - 8)
  assert.equal([...inflateSync(data)], [0, 1, 2, 0, 3, 4])
})

test('the size of an SVG comes from its attributes or its view box, compressed or not', async () => {
  assert.is(await sizeOf('<svg width="1in" height="40"/>'), '72 × 30')
  assert.is(await sizeOf(gzipSync('<?xml version="1.0"?><!-- <a> --><svg viewBox="0 0 80 40"/>')), '60 × 30')
})

test('a malformed SVG is reported with its line', async () => {
  assert.match((await failure(`#image(${literal('<svg>\n<g>\n</svg>')})`)).message, 'line 3')
})

const activeSvg = '<svg xmlns="a" onload="go()"><script>go()</script><a href=" java&#115;cript:go()"><g/></a></svg>'

test('what could run in an SVG is dropped with a warning', async () => {
  const file = await compile(`#image(${literal(activeSvg)})`)
  assert.is(String(embedded(String(file))), '<svg xmlns="a"><a><g/></a></svg>')
  assert.is(file.messages[0].ruleId, 'dangerous-html')
})

test('`allowDangerousHtml` keeps an SVG whole', async () => {
  assert.is(String(embedded(await html(`#image(${literal(activeSvg)})`, {allowDangerousHtml: true}))), activeSvg)
})

test('an SVG cannot link to the network', async () => {
  const source = `#image(${literal('<svg><image href="https://example.com/a.png"/></svg>')})`
  assert.match((await failure(source)).message, 'relative path')
})

const pages = '<</Kids[3 0 R 4 0 R]/MediaBox[0 0 200 100]>>'
const packed = deflateSync(`2 0 ${pages}`).toString('latin1')
const pdf = `%PDF-1.5
1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj
3 0 obj<</Type/Page>>endobj
4 0 obj<</Type/Page/Rotate 90>>endobj
5 0 obj<</Type/ObjStm/First 4/Filter/FlateDecode>>stream\n${packed}\nendstream endobj`

test('a PDF gives a placeholder of the size of its page, and a warning', async () => {
  assert.equal([await sizeOf(pdf), await sizeOf(pdf, ', page: 2')], ['200 × 100', '100 × 200'])
  assert.is((await compile(`#image(${literal(pdf)})`)).messages[0].ruleId, 'unsupported-image')
  assert.match((await failure(`#image(${literal(pdf)}, page: 3)`)).message, 'page 2')
})

test('a height alone becomes a width, so that a narrow screen keeps the proportions', async () => {
  assert.match(
    await html(`#image(${literal(hex(pngStart))}, height: 100pt, alt: "A")`),
    'style="width:200pt;max-width:100%"'
  )
})

test('`image.decode` works, with a warning', async () => {
  const file = await compile('#image.decode("<svg/>", width: 9pt)')
  assert.match(String(file), 'style="width:9pt"')
  assert.match(file.messages[0].message, '`image.decode`')
})

test.run()
