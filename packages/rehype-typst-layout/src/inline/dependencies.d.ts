declare module 'hyphen/patterns/*' {
  /** What follows a letter: more letters, the index of a pattern's weights, or both. */
  export type Branch = Trie | number | readonly [Trie, number]
  export interface Trie {
    readonly [letter: string]: Branch | undefined
  }
  const patterns: readonly [weights: readonly (readonly number[])[], trie: Trie, exceptions?: unknown]
  export default patterns
}
