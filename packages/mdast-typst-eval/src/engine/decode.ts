import {fail} from './error.js'
import {type Source, Span} from './span.js'

const utf8 = new TextDecoder('utf-8', {fatal: true})

/** UTF-16 is known by its byte-order mark, or by the zero bytes beside ASCII letters at the start. */
function encodingOf(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  const [first, second, third, fourth] = bytes
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  if (bytes.length < 4 || bytes.length % 2 === 1) return 'utf-8'
  if (first > 0 && second === 0 && third > 0 && fourth === 0) return 'utf-16le'
  return first === 0 && second > 0 && third === 0 && fourth > 0 ? 'utf-16be' : 'utf-8'
}

/**
 * The text in a file: UTF-8 or UTF-16, without its byte-order mark. This is the one place where bytes become text.
 * With `file`, an error is placed at the bad byte; without, it says the line, and is placed by the caller.
 */
export function decodeText(bytes: Uint8Array, file?: Source['file']): string {
  const encoding = encodingOf(bytes)
  try {
    return (encoding === 'utf-8' ? utf8 : new TextDecoder(encoding, {fatal: true})).decode(bytes)
  } catch {
    const before = validStart(bytes, encoding)
    const line = before.split(/\r\n?|\n/).length
    const text = new TextDecoder(encoding).decode(bytes)
    return fail(`line ${line} has bytes that are not valid ${encoding.toUpperCase()}: the file has another encoding`, {
      ruleId: 'encoding',
      span: file && new Span({file, text}, before.length, before.length + 1),
      hints: ['save the file as UTF-8']
    })
  }
}

/** The text before the first bad byte, found by halving. */
function validStart(bytes: Uint8Array, encoding: string): string {
  let [valid, invalid, text] = [0, bytes.length + 1, '']
  while (invalid - valid > 1) {
    const middle = (valid + invalid) >>> 1
    try {
      text = new TextDecoder(encoding, {fatal: true}).decode(bytes.subarray(0, middle), {stream: true})
      valid = middle
    } catch {
      invalid = middle
    }
  }
  return text
}
