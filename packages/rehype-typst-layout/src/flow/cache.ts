import {Content, ObjectValue, type Style, type StyleChain} from 'mdast-typst-eval/internal'

/** Remember a function's results, by a key that stands for its argument. */
export function remember<A, R>(keyOf: (argument: A) => string, compute: (argument: A) => R): (argument: A) => R {
  const results = new Map<string, R>()
  return (argument) => {
    const key = keyOf(argument)
    let result = results.get(key)
    if (result === undefined) {
      result = compute(argument)
      results.set(key, result)
    }
    return result
  }
}

/** Chains that have been found the same, so that a deep one is walked only once. */
const twins = new WeakMap<StyleChain, StyleChain>()

/** Whether two chains were made of the same styles. It may miss that they are equal, but never errs the other way. */
export function sameChain(earlier: StyleChain, later: StyleChain): boolean {
  let left: StyleChain | undefined = earlier
  let right: StyleChain | undefined = later
  while (left !== right) {
    if (!left || !right) return false
    if (twins.get(right) === left) break
    if (left.depth !== right.depth || left.outside !== right.outside || !sameStyles(left.styles, right.styles))
      return false
    left = left.parent
    right = right.parent
  }
  if (earlier !== later) twins.set(later, earlier)
  return true
}

export function sameStyles(left: readonly Style[], right: readonly Style[]): boolean {
  return left === right || (left.length === right.length && left.every((it, index) => sameStyle(it, right[index])))
}

function sameStyle(left: Style, right: Style): boolean {
  if (left === right) return true
  if (left.kind === 'revocation') return right.kind === 'revocation' && left.index === right.index
  if (left.kind !== 'property' || right.kind !== 'property') return false
  return left.field === right.field && sameSetting(left.value, right.value)
}

function sameSetting(left: unknown, right: unknown): boolean {
  if (left === right) return true
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, index) => sameSetting(item, right[index]))
  }
  // Content that is equal in a document's eyes may still differ in its styles and labels.
  return left instanceof ObjectValue && right instanceof ObjectValue && !(left instanceof Content) && left.equals(right)
}
