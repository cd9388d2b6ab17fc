import type {Engine} from '../../engine/engine.js'
import {fail, TypstError} from '../../engine/error.js'
import {Lazy} from '../../engine/lazy.js'

const decompressor = new Lazy('the decompressor', () => import('fflate'), 'fflate')

/** Small enough that one slice cannot grow by much before the budget is asked. */
const SLICE = 1024

/** The text in gzip or zlib data, as far as the limits allow. `decode` is given the pieces in order. */
export function inflate(bytes: Uint8Array, engine: Engine, decode: (piece: Uint8Array) => string): string {
  const {Decompress} = decompressor.get()
  let text = ''
  const stream = new Decompress((piece) => {
    engine.budget.checkText(text.length + piece.length)
    engine.budget.spend(piece.length / 8)
    text += decode(piece)
  })
  try {
    for (let start = 0; start < bytes.length; start += SLICE) stream.push(bytes.subarray(start, start + SLICE))
  } catch (error) {
    throw error instanceof TypstError ? error : fail('the compressed data in this image is damaged')
  }
  return text
}
