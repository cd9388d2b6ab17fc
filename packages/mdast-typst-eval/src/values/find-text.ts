import type {Budget} from '../engine/limits.js'

/** The runtime's search can take the product of both lengths, so it gets no more of a pattern than this. */
const HEAD_LENGTH = 16

/** Where a pattern first occurs in a text from an offset on, or -1. */
export function findText(text: string, pattern: string, from: number, budget: Budget): number {
  const head = pattern.slice(0, HEAD_LENGTH)
  for (let offset = from; ; ) {
    const start = text.indexOf(head, offset)
    budget.spend(((start < 0 ? text.length : start) - offset) / 8)
    if (start < 0 || head.length === pattern.length) return start
    budget.spend(2 + pattern.length / 16)
    if (text.startsWith(pattern, start)) return start
    offset = start + 1
  }
}
