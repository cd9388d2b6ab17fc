// Reads as much of a PDF as it takes to know the sizes of its pages.
import type {Engine, Size} from '../../engine/engine.js'
import {fail} from '../../engine/error.js'
import {inflate} from './inflate.js'
import {latin1} from './raster.js'

/** The text of each object up to its stream, by number. Later versions replace earlier ones. */
function readObjects(bytes: Uint8Array, engine: Engine): Map<string, string> {
  const text = latin1(bytes)
  const objects = new Map<string, string>()
  const opening = /\b(\d{1,10}) \d{1,5} obj/g
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const start = opening.lastIndex
    const end = text.indexOf('endobj', start)
    if (end < 0) break
    opening.lastIndex = end
    const [head] = text.slice(start, end).split(/stream\r?\n/, 1)
    objects.set(match[1], head)
    if (!head.includes('/ObjStm')) continue
    const data = bytes.subarray(text.indexOf('\n', start + head.length) + 1, end)
    const packed = head.includes('/FlateDecode') ? inflate(data, engine, latin1) : latin1(data)
    const first = Number(/\/First\s+(\d+)/.exec(head)?.[1] ?? 0)
    const index = packed.slice(0, first).match(/\d+/g) ?? []
    for (let at = 0; at + 1 < index.length; at += 2) {
      objects.set(
        index[at],
        packed.slice(first + Number(index[at + 1]), first + Number(index[at + 3] ?? packed.length))
      )
    }
  }
  return objects
}

const inheritedKeys = ['MediaBox', 'CropBox', 'Rotate'] as const
type Attributes = Partial<Record<(typeof inheritedKeys)[number], string>>

function sizeOf({MediaBox = '0 0 595 842', CropBox = MediaBox, Rotate = '0'}: Attributes): Size {
  const [left, bottom, right, top] = (CropBox.match(/-?[\d.]+/g) ?? []).map(Number)
  const [width, height] = [Math.abs(right - left) || 1, Math.abs(top - bottom) || 1]
  return Number(Rotate) % 180 ? {width: height, height: width} : {width, height}
}

/** In points. */
export function pdfPageSizes(bytes: Uint8Array, engine: Engine): Size[] {
  if (/\/Encrypt\s*(\d+ \d+ R|<<)/.test(latin1(bytes.subarray(-4096)))) fail('this PDF is encrypted')
  const objects = readObjects(bytes, engine)
  const entry = (object: string, key: string): string | undefined => {
    engine.budget.spend(object.length / 16)
    const match = new RegExp(`/${key}\\s*(?:(\\d+) \\d+ R|(\\[[^[\\]]*\\]|-?\\d+))`).exec(object)
    return match ? (match[2] ?? objects.get(match[1])) : undefined
  }
  const catalog = [...objects.values()].findLast((object) => {
    engine.budget.spend(object.length / 16)
    return /\/Type\s*\/Catalog/.test(object)
  })
  const root = (catalog && entry(catalog, 'Pages')) || fail('this PDF is damaged: it has no pages')
  const sizes: Size[] = []
  const waiting: [string, Attributes][] = [[root, {}]]
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [object, outer] = next
    const attributes = Object.fromEntries(inheritedKeys.map((key) => [key, entry(object, key) ?? outer[key]]))
    const kids = entry(object, 'Kids')
    if (kids === undefined) sizes.push(sizeOf(attributes))
    for (const [, number] of [...(kids ?? '').matchAll(/\b(\d{1,10}) \d{1,5} R/g)].reverse()) {
      const kid = objects.get(number)
      // Each object is taken once, so a tree that holds itself ends.
      if (kid !== undefined && objects.delete(number)) waiting.push([kid, attributes])
    }
  }
  return sizes
}
