import type {Element} from 'hast'
import {
  auto,
  boxElement,
  type Content,
  type Engine,
  imageElement,
  imageInfo,
  LimitError,
  pt,
  type Relative,
  type RootedPath,
  StyleChain,
  TypstError,
  text,
  toRelative
} from 'mdast-typst-eval/internal'

const POINTS_PER_PIXEL = 0.75

/** An image from a file or a data URL. Any other, and one that cannot be read, leaves its description and a warning. */
export function liftImage({properties: {src, alt, width, height}}: Element, engine: Engine): Content {
  const description = typeof alt === 'string' ? alt : ''
  const address = String(src ?? '')
  try {
    const data = sourceOf(address, engine)
    const fields = {source: {data, given: data, span: undefined}, alt: description || null}
    const image = imageElement.create({...fields, width: sizeOf(width), height: sizeOf(height)})
    imageInfo(image, StyleChain.root(), engine)
    return boxElement.create({body: image})
  } catch (error) {
    if (!(error instanceof TypstError) || error instanceof LimitError) throw error
    engine.warn(`the image \`${address.slice(0, 80)}\` is left out: ${error.message}`, {ruleId: 'invalid-image'})
    return text(description)
  }
}

function sizeOf(pixels: unknown): Relative | typeof auto {
  const size = Number(pixels)
  return size > 0 && Number.isFinite(size) ? toRelative(pt(size * POINTS_PER_PIXEL)) : auto
}

function sourceOf(address: string, engine: Engine): RootedPath | Uint8Array {
  const [header] = /^data:[^,]*,/.exec(address) ?? []
  if (!header && /^([a-z][a-z\d+.-]*:|\/\/)/i.test(address)) throw new TypstError('only local files can be laid out')
  try {
    if (!header) return engine.mainSource.file.resolve(decodeURIComponent(address.replace(/[?#].*/, '')))
    const payload = decodeURIComponent(address.slice(header.length))
    return header.endsWith(';base64,')
      ? Uint8Array.from(atob(payload), (it) => it.charCodeAt(0))
      : new TextEncoder().encode(payload)
  } catch (error) {
    throw error instanceof TypstError ? error : new TypstError('its address is not encoded properly')
  }
}
