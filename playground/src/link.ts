// The document lives in the address, after the `#`, which a browser sends to no server.
import {type Job, syntaxes, views} from './protocol.js'

const through = (bytes: BlobPart, stream: GenericTransformStream): Response =>
  new Response(new Blob([bytes]).stream().pipeThrough(stream))

export async function toHash({text, syntax, view}: Job): Promise<string> {
  const bytes = new Uint8Array(await through(text, new CompressionStream('deflate')).arrayBuffer())
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  return `#${new URLSearchParams({syntax, view, text: base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')})}`
}

/** Nothing if the address holds no document. Rejects if it holds a damaged one. */
export async function fromHash(hash: string): Promise<Job | undefined> {
  const fields = new URLSearchParams(hash.slice(1))
  const packed = fields.get('text')
  if (packed === null) return undefined
  const bytes = Uint8Array.from(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), (byte) => byte.charCodeAt(0))
  return {
    text: await through(bytes, new DecompressionStream('deflate')).text(),
    syntax: syntaxes.find((syntax) => syntax === fields.get('syntax')) ?? 'typst',
    view: views.find((view) => view === fields.get('view')) ?? 'web'
  }
}
