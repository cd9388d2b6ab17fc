// Browsers do not show bare pixels, so they become a PNG.
import type {PixelFormat} from './image.js'

const colorTypes = {luma8: 0, lumaa8: 4, rgb8: 2, rgba8: 6}
const BLOCK_SIZE = 0xffff

function concatenate(parts: readonly ArrayLike<number>[]): Uint8Array {
  const result = new Uint8Array(parts.reduce((sum, {length}) => sum + length, 0))
  let at = 0
  for (const part of parts) {
    result.set(part, at)
    at += part.length
  }
  return result
}

function word(value: number): number[] {
  return [24, 16, 8, 0].map((shift) => (value >>> shift) & 255)
}

function chunk(name: string, data: ArrayLike<number>): Uint8Array {
  const body = concatenate([new TextEncoder().encode(name), data])
  let checksum = ~0
  for (const byte of body) {
    checksum ^= byte
    for (let bit = 0; bit < 8; bit++) checksum = (checksum >>> 1) ^ (0xedb88320 & -(checksum & 1))
  }
  return concatenate([word(data.length), body, word(~checksum)])
}

/** A zlib stream that does not compress. */
function store(data: Uint8Array): Uint8Array {
  const parts: ArrayLike<number>[] = [[0x78, 1]]
  for (let start = 0; start < data.length; start += BLOCK_SIZE) {
    const block = data.subarray(start, start + BLOCK_SIZE)
    const {length} = block
    parts.push([Number(start + length === data.length), length, length >> 8, ~length, ~length >> 8], block)
  }
  let [low, high] = [1, 0]
  for (const byte of data) {
    low = (low + byte) % 65521
    high = (high + low) % 65521
  }
  return concatenate([...parts, word((high << 16) | low)])
}

export function pixelsToPng(pixels: Uint8Array, {encoding, width, height}: PixelFormat): Uint8Array {
  const stride = pixels.length / height
  const rows = new Uint8Array(height * (stride + 1))
  for (let row = 0; row < height; row++)
    rows.set(pixels.subarray(row * stride, (row + 1) * stride), row * (stride + 1) + 1)
  return concatenate([
    [0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10],
    chunk('IHDR', [...word(width), ...word(height), 8, colorTypes[encoding], 0, 0, 0]),
    chunk('IDAT', store(rows)),
    chunk('IEND', [])
  ])
}
