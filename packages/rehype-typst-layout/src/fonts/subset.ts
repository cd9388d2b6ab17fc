// Cuts a font down to the characters that a document uses, with HarfBuzz's subsetter.
import {dependencyFile} from '#font-files'
import {type LoadedFace, tagNumber} from './font.js'

const wasm = dependencyFile('harfbuzzjs/dist/harfbuzz-subset.wasm')
const READ_ONLY = 1
const NO_HINTING = 0x1
const KEEP_NOTDEF_OUTLINE = 0x40
const FEATURE_TAGS = 6

let instance: WebAssembly.Exports | undefined

/** Nothing if the font is damaged, or too large for the subsetter's memory. */
export function subsetFont(
  source: LoadedFace,
  characters: Iterable<number>,
  features: Iterable<string>
): Uint8Array | undefined {
  instance ??= instantiate()
  try {
    return subsetIn(instance, source, characters, features)
  } catch (error) {
    if (!(error instanceof WebAssembly.RuntimeError)) throw error
    instance = undefined
    return undefined
  }
}

function instantiate(): WebAssembly.Exports {
  const {exports} = new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(wasm.read())))
  if (typeof exports._initialize === 'function') exports._initialize()
  return exports
}

function subsetIn(
  exports: WebAssembly.Exports,
  {bytes, index}: LoadedFace,
  characters: Iterable<number>,
  features: Iterable<string>
): Uint8Array | undefined {
  const call = (name: string, ...values: number[]): number => {
    const exported = exports[name]
    return typeof exported === 'function' ? exported(...values) : 0
  }
  const {memory} = exports
  const pointer = call('malloc', bytes.length)
  if (pointer === 0 || !(memory instanceof WebAssembly.Memory)) return undefined
  new Uint8Array(memory.buffer).set(bytes, pointer)
  const blob = call('hb_blob_create', pointer, bytes.length, READ_ONLY, 0, 0)
  const face = call('hb_face_create', blob, index)
  const input = call('hb_subset_input_create_or_fail')
  call('hb_subset_input_set_flags', input, NO_HINTING | KEEP_NOTDEF_OUTLINE)
  const [unicodes, tags] = [
    call('hb_subset_input_unicode_set', input),
    call('hb_subset_input_set', input, FEATURE_TAGS)
  ]
  for (const character of characters) call('hb_set_add', unicodes, character)
  for (const tag of features) call('hb_set_add', tags, tagNumber(tag))

  const subset = call('hb_subset_or_fail', face, input)
  const output = subset && call('hb_face_reference_blob', subset)
  const length = output && call('hb_blob_get_length', output)
  const start = length && call('hb_blob_get_data', output, 0)
  const result = length > 0 ? new Uint8Array(memory.buffer, start, length).slice() : undefined
  call('hb_blob_destroy', output)
  call('hb_face_destroy', subset)
  call('hb_subset_input_destroy', input)
  call('hb_face_destroy', face)
  call('hb_blob_destroy', blob)
  call('free', pointer)
  return result
}
