// The twin of `require-node.ts` for browsers and workers, where a module cannot be had at once.
export function requireNow(): undefined {
  return undefined
}
