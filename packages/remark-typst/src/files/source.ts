import {Budget, decodeText, defaultLimits, Reporter, RootedPath, TypstError} from 'mdast-typst-eval/internal-files'
import type {VFile} from 'vfile'
import type {Options} from '../options.js'

/** Make a file's value its text, without a byte-order mark, so that offsets mean the same to everyone. */
export function decodeSource(file: VFile, {limits}: Options): string {
  const {value = ''} = file
  const path = new RootedPath('/')
  try {
    const inputSize = limits?.inputSize ?? defaultLimits.inputSize
    if (value.length > inputSize)
      new Budget({...defaultLimits, inputSize}).exceed('inputSize', 'the document is too large')
    const text = typeof value === 'string' ? value.replace(/^\uFEFF/, '') : decodeText(value, path)
    file.value = text
    return text
  } catch (error) {
    if (!(error instanceof TypstError)) throw error
    throw new Reporter(file, error.span?.source ?? {file: path, text: ''}, undefined).report([error], true)
  }
}
