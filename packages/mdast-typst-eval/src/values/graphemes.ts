// Grapheme clusters: what a reader takes for one character.
import {currentBudget} from '../engine/limits.js'

/** Below U+0300, only a carriage return can join with a neighbour. */
const mayJoin = /\r|[^\p{ASCII}\x80-\u02ff]/u
/** The segmenter's time grows with the square of a text's length in some runtimes, so it gets short windows. */
const WINDOW = 128
/** Finding a cluster beyond Latin letters takes the runtime about half a microsecond. */
const STEPS_PER_UNIT = 10

let segmenter: Intl.Segmenter | undefined

function segment(text: string): Intl.Segments {
  segmenter ??= new Intl.Segmenter('en')
  return segmenter.segment(text)
}

/** Whether an offset lies between the two halves of a surrogate pair. */
export function splitsPair(text: string, offset: number): boolean {
  return (text.charCodeAt(offset) & 0xfc00) === 0xdc00 && (text.charCodeAt(offset - 1) & 0xfc00) === 0xd800
}

function windowAt(text: string, start: number, size: number): string {
  return text.slice(start, start + size + (splitsPair(text, start + size) ? 1 : 0))
}

/** The cluster that starts at an offset; empty at the end. */
export function graphemeAt(text: string, start: number): string {
  if (!mayJoin.test(text.slice(start, start + 2))) return text.charAt(start)
  for (let size = 16; ; size *= 2) {
    currentBudget().spend(size)
    const window = windowAt(text, start, size)
    const cluster = segment(window).containing(0)?.segment ?? ''
    if (cluster.length < window.length || start + window.length >= text.length) return cluster
  }
}

export function lastGrapheme(text: string): string {
  if (!mayJoin.test(text.slice(-2))) return text.slice(-1)
  const cluster = segment(text).containing(text.length - 1)?.segment ?? ''
  // The letters of flags pair up from the start of their run.
  currentBudget().spend(text.length / 64 + (/\p{Regional_Indicator}/u.test(cluster) ? text : cluster).length)
  return cluster
}

export function graphemes(text: string): string[] {
  if (!mayJoin.test(text)) return text.split('')
  currentBudget().spend(text.length * STEPS_PER_UNIT)
  const clusters: string[] = []
  for (let start = 0; start < text.length; ) {
    const window = windowAt(text, start, WINDOW)
    const found = mayJoin.test(window) ? Array.from(segment(window), (part) => part.segment) : window.split('')
    // The window's last cluster may go on beyond it.
    if (start + window.length < text.length) found.pop()
    for (const cluster of found.length > 0 ? found : [graphemeAt(text, start)]) {
      clusters.push(cluster)
      start += cluster.length
    }
  }
  return clusters
}
