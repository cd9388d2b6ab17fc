const clearers: (() => void)[] = []

/**
 * A cache of work on documents that lasts as long as the process. Call the result to get it. What is loaded once, such
 * as fonts and grammars, is no such cache.
 */
export function processCache<T>(make: () => T): () => T {
  let cache = make()
  clearers.push(() => {
    cache = make()
  })
  return () => cache
}

/** Forget all earlier documents, as the benchmark does between runs. */
export function clearCaches(): void {
  for (const clear of clearers) clear()
}
