// Unicode's bidirectional algorithm (UAX #9).
import {Lazy} from 'mdast-typst-eval/internal'
import type {InlineItem} from './items.js'

const rightToLeft =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u

const bidi = new Lazy('the rules for right-to-left text', async () => {
  const {default: exported} = await import('bidi-js')
  // The package is CommonJS, and its types describe an ES module.
  return (typeof exported === 'function' ? exported : exported.default)()
})

/** Each character's embedding level, or nothing if all of the text runs from left to right. */
export function embeddingLevels(text: string, isRightToLeft: boolean): Uint8Array | undefined {
  if (!isRightToLeft && !rightToLeft.test(text)) return undefined
  // The library reads code units, so a character beyond them is replaced with two of the same kind.
  const basic = text.replace(/[\u{10000}-\u{10ffff}]/gu, (it) =>
    rightToLeft.test(it) ? 'אא' : /\p{L}/u.test(it) ? 'aa' : '**'
  )
  return bidi.get().getEmbeddingLevels(basic, isRightToLeft ? 'rtl' : 'ltr').levels
}

/** A line's items from left to right. Those from `trimmed` on are white space, which takes the paragraph's level. */
export function visualOrder(
  items: readonly InlineItem[],
  levels: Uint8Array,
  base: number,
  trimmed: number
): InlineItem[] {
  let previous = base
  const order = items.map((item) => {
    // An added hyphen and a tag have no character, and go with what precedes them.
    if (item.start < item.end) previous = item.start >= trimmed && item.kind !== 'isolate' ? base : levels[item.start]
    return {item, level: previous}
  })
  for (let level = order.reduce((highest, it) => Math.max(highest, it.level), 0); level > 0; level--) {
    for (let start = 0; start < order.length; start++) {
      let end = start
      while (end < order.length && order[end].level >= level) end++
      for (const [offset, entry] of order.slice(start, end).reverse().entries()) order[start + offset] = entry
      start = end
    }
  }
  return order.map(({item}) => item)
}
