import {hasAscii} from './character-set.js'
import {type Pattern, spendSteps, unitAt} from './matcher.js'
import type {Emit, Scope} from './scopes.js'

export interface Found<R> {
  readonly rule: R
  readonly offsets: readonly number[]
}

/** Rules in order of priority. At each place, only those that can start with its character are tried. */
export class PatternList<R extends {readonly pattern: Pattern}> {
  private readonly byCharacter: (readonly R[])[] = []

  constructor(readonly rules: readonly R[]) {}

  /** The first rule that matches just at an offset of the subject, and that `accepts` does not turn down. */
  matchAt(at: number, accepts?: (found: Found<R>) => boolean): Found<R> | undefined {
    const unit = unitAt(at)
    this.byCharacter[unit] ??= this.rules.filter(({pattern}) => unit === 128 || hasAscii(pattern.first, unit))
    const rules = this.byCharacter[unit]
    spendSteps(1 + rules.length)
    for (let index = 0; index < rules.length; index++) {
      const offsets = rules[index].pattern.matchAt(at)
      if (offsets && (!accepts || accepts({rule: rules[index], offsets}))) return {rule: rules[index], offsets}
    }
    return undefined
  }
}

/** A pattern's source, with each `\1` replaced by what that group of an earlier match held. */
export function withReferences(source: string, line: string, offsets: readonly number[]): string {
  return source.replace(/\\(\d+|.)/gs, (whole, group: string) => {
    if (!/\d/.test(group)) return whole
    const end = offsets[Number(group) * 2 + 1] ?? -1
    spendSteps(line.length)
    return end < 0 ? '' : line.slice(offsets[Number(group) * 2], end).replace(/[^\w\x80-\uffff]/g, '\\$&')
  })
}

export function hasReferences(source: string): boolean {
  return /\\\d/.test(source.replaceAll('\\\\', ''))
}

/** Emit a match in a scope, with each group that has a capture in the scope that `enter` gives it. */
export function emitGroups<C>(
  offsets: readonly number[],
  scope: Scope,
  emit: Emit,
  captureOf: (group: number) => C | undefined,
  enter: (capture: C, outer: Scope, start: number, end: number) => Scope
): void {
  const ends = [offsets[1]]
  const scopes = [scope]
  for (let group = 0; group * 2 < offsets.length; group++) {
    const start = offsets[group * 2]
    const end = Math.min(offsets[group * 2 + 1], offsets[1])
    const capture = start < end ? captureOf(group) : undefined
    if (!capture) continue
    while (ends[ends.length - 1] <= start) emit(ends.pop() ?? 0, scopes.pop() ?? scope)
    const outer = scopes[scopes.length - 1]
    emit(start, outer)
    scopes.push(enter(capture, outer, start, end))
    ends.push(end)
  }
  while (ends.length > 0) emit(ends.pop() ?? 0, scopes.pop() ?? scope)
}
