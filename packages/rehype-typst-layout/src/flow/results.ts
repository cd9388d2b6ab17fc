/** Enough for measuring and placing something, while a block that is laid out anew for each page stays small. */
const KEPT = 16

/** The latest results of some work, by a key that stands for its room. */
export class Results<T> {
  private results: Map<string, T> | undefined = undefined

  get(key: string, compute: () => T): T {
    const known = this.results?.get(key)
    if (known !== undefined) return known
    const result = compute()
    this.results ??= new Map()
    this.results.set(key, result)
    if (this.results.size > KEPT) this.results.delete(this.results.keys().next().value ?? key)
    return result
  }
}

export function remember<A, T>(keyOf: (argument: A) => string, compute: (argument: A) => T): (argument: A) => T {
  const results = new Results<T>()
  return (argument) => results.get(keyOf(argument), () => compute(argument))
}
