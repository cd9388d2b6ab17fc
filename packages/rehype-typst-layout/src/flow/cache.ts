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

/** Whether two chains were made of the same styles. It may miss that they are equal, but never errs the other way. */
export function sameChain(left: StyleChain | undefined, right: StyleChain | undefined): boolean {
  for (let [a, b] = [left, right]; a !== b; [a, b] = [a.parent, b.parent]) {
    if (!a || !b || a.depth !== b.depth || a.outside !== b.outside || !sameStyles(a.styles, b.styles)) return false
  }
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
