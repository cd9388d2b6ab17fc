/** A "did you mean" hint for a name that is near one of the candidates, or no hint. */
export function suggest(name: string, candidates: Iterable<string>): string[] {
  let best: string | undefined
  let bestDistance = Math.min(3, Math.floor((name.length + 1) / 3)) + 1
  if (name.length > 64) return []
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) >= bestDistance) continue
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase())
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance]
  }
  return best === undefined ? [] : [`did you mean \`${best}\`?`]
}

/** Insertions, deletions, substitutions and swaps of neighbours each count as one. */
function editDistance(from: string, to: string): number {
  let earlier: number[] = []
  let previous = Array.from({length: to.length + 1}, (_, index) => index)
  for (let row = 1; row <= from.length; row++) {
    const current = [row]
    for (let column = 1; column <= to.length; column++) {
      const change = previous[column - 1] + (from[row - 1] === to[column - 1] ? 0 : 1)
      const isSwap = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1]
      current.push(
        Math.min(previous[column] + 1, current[column - 1] + 1, change, isSwap ? earlier[column - 2] + 1 : change)
      )
    }
    earlier = previous
    previous = current
  }
  return previous[to.length]
}
