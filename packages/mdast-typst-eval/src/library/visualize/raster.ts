// Reads the size, resolution and orientation from the headers of raster images.

export type RasterFormat = 'png' | 'jpg' | 'gif' | 'webp'

/** As the image is shown, so after its EXIF orientation. */
export interface RasterHeader {
  readonly width: number
  readonly height: number
  readonly dpi: number | undefined
}

interface Facts {
  size?: readonly [width: number, height: number]
  dpi?: number
  exif?: DataView
}

/** Each byte as one character. */
export function latin1(bytes: Uint8Array): string {
  let text = ''
  for (let start = 0; start < bytes.length; start += 8192) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + 8192))
  }
  return text
}

function tag(view: DataView, start: number): string {
  return String.fromCharCode(...[0, 1, 2, 3].map((index) => view.getUint8(start + index)))
}

function part(view: DataView, start: number, length: number): DataView {
  return new DataView(view.buffer, view.byteOffset + start, Math.min(length, view.byteLength - start))
}

export function detectRaster(bytes: Uint8Array): RasterFormat | undefined {
  const start = latin1(bytes.subarray(0, 12))
  if (start.startsWith('\x89PNG\r\n')) return 'png'
  if (start.startsWith('\xff\xd8\xff')) return 'jpg'
  if (start.startsWith('GIF8')) return 'gif'
  return start.startsWith('RIFF') && start.endsWith('WEBP') ? 'webp' : undefined
}

function readPng(view: DataView, facts: Facts): void {
  facts.size = [view.getUint32(16), view.getUint32(20)]
  for (let at = 8; at + 12 <= view.byteLength; at += 12 + view.getUint32(at)) {
    const name = tag(view, at + 4)
    if (name === 'eXIf') facts.exif = part(view, at + 8, view.getUint32(at))
    if (name === 'pHYs' && view.getUint8(at + 16) === 1) {
      facts.dpi = Math.max(view.getUint32(at + 8), view.getUint32(at + 12)) * 0.0254
    }
  }
}

function readJpeg(view: DataView, facts: Facts): void {
  for (let at = 2; !facts.size; ) {
    const marker = view.getUint16(at) - 0xff00
    if (marker < 0xc0 || marker === 0xff) {
      at++
      continue
    }
    const isFrame = marker < 0xd0 && ![0xc4, 0xc8, 0xcc].includes(marker)
    if (isFrame) facts.size = [view.getUint16(at + 7), view.getUint16(at + 5)]
    if (marker === 0xe1 && tag(view, at + 4) === 'Exif') facts.exif = part(view, at + 10, view.getUint16(at + 2))
    if (marker === 0xe0 && tag(view, at + 4) === 'JFIF') {
      const perUnit = Math.max(view.getUint16(at + 12), view.getUint16(at + 14))
      facts.dpi = perUnit * ([0, 1, 2.54][view.getUint8(at + 11)] ?? 0)
    }
    at += 2 + view.getUint16(at + 2)
  }
}

function readGif(view: DataView, facts: Facts): void {
  facts.size = [view.getUint16(6, true), view.getUint16(8, true)]
}

function readWebp(view: DataView, facts: Facts): void {
  const bits = (at: number, shift: number, count: number): number => (view.getUint32(at, true) >>> shift) % 2 ** count
  for (let at = 12; at + 8 <= view.byteLength; at += 8 + 2 * Math.ceil(view.getUint32(at + 4, true) / 2)) {
    const name = tag(view, at)
    if (name === 'VP8X') facts.size ??= [bits(at + 12, 0, 24) + 1, bits(at + 14, 8, 24) + 1]
    if (name === 'VP8L') facts.size ??= [bits(at + 9, 0, 14) + 1, bits(at + 9, 14, 14) + 1]
    if (name === 'VP8 ') facts.size ??= [bits(at + 14, 0, 14), bits(at + 14, 16, 14)]
    if (name === 'EXIF') facts.exif = part(view, at + 8, view.getUint32(at + 4, true))
  }
}

const ORIENTATION = 0x112
const X_RESOLUTION = 0x11a

function readExif(view: DataView, facts: Facts): void {
  const little = view.getUint8(0) === 0x49
  const directory = view.getUint32(4, little)
  for (let index = 0; index < view.getUint16(directory, little); index++) {
    const entry = directory + 2 + 12 * index
    const name = view.getUint16(entry, little)
    if (name === ORIENTATION && facts.size && [5, 6, 7, 8].includes(view.getUint16(entry + 8, little))) {
      facts.size = [facts.size[1], facts.size[0]]
    }
    if (name === X_RESOLUTION) {
      const value = view.getUint32(entry + 8, little)
      facts.dpi = view.getUint32(value, little) / view.getUint32(value + 4, little)
    }
  }
}

const readers = {png: readPng, jpg: readJpeg, gif: readGif, webp: readWebp}

/** Nothing if the bytes are not of this format, or end before they give a size. */
export function readRasterHeader(bytes: Uint8Array, format: RasterFormat): RasterHeader | undefined {
  if (detectRaster(bytes) !== format) return undefined
  const facts: Facts = {}
  try {
    readers[format](new DataView(bytes.buffer, bytes.byteOffset, bytes.length), facts)
    if (facts.exif) readExif(facts.exif, facts)
  } catch (error) {
    // Reading past the end: what was found until then stands.
    if (!(error instanceof RangeError)) throw error
  }
  const [width, height] = facts.size ?? [0, 0]
  const dpi = facts.dpi && Number.isFinite(facts.dpi) ? facts.dpi : undefined
  return width > 0 && height > 0 ? {width, height, dpi} : undefined
}
