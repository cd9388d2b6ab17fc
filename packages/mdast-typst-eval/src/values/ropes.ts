// The runtime joins strings without copying, and copies them when the result is first read. That is when it is paid for.
import {type Budget, currentBudget} from '../engine/limits.js'

/** A rope cannot be told from a flat string, so joined strings are counted by their length in blocks of 2 ** 11. */
const BLOCK_BITS = 11
const unread = new WeakMap<Budget, Map<number, number>>()

export function joinText(first: string, second: string, budget: Budget): string {
  const length = first.length + second.length
  budget.checkText(length)
  budget.spend(4)
  const blocks = length >> BLOCK_BITS
  if (blocks > 0) {
    const counts = unread.get(budget) ?? new Map<number, number>()
    unread.set(budget, counts.set(blocks, (counts.get(blocks) ?? 0) + 1))
  }
  return first + second
}

/** Call before reading a document's string. */
export function payForReading(text: string): void {
  const blocks = text.length >> BLOCK_BITS
  if (blocks === 0) return
  const budget = currentBudget()
  const counts = unread.get(budget)
  const count = counts?.get(blocks)
  if (!count) return
  counts?.set(blocks, count - 1)
  budget.spend(text.length / 32)
}
