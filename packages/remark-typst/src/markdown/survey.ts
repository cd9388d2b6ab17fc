import {isParent, Kind, type Scan} from 'micromark-typst/internal'

/** What a piece of code or math declares and uses. It errs towards a name being declared. */
export interface Survey {
  kinds: Set<Kind>
  /** Names that stay defined after it. */
  declared: Set<string>
  /** Parameters, loop variables and the names of inner blocks. */
  local: Set<string>
  used: string[]
  usedInMath: string[]
  labels: string[]
  hasWildcard: boolean
}

export function emptySurvey(): Survey {
  return {
    kinds: new Set(),
    declared: new Set(),
    local: new Set(),
    used: [],
    usedInMath: [],
    labels: [],
    hasWildcard: false
  }
}

export function survey(scan: Scan): Survey {
  const found = emptySurvey()
  const textOf = (record: number): string => scan.text.slice(scan.startOf(record), scan.endOf(record))
  const unused = new Set<number>()
  const namesIn = (record: number): string[] =>
    range(scan.firstOf(record), record + 1)
      .filter((each) => scan.kindOf(each) === Kind.Identifier)
      .map(textOf)

  for (let record = 0; record < scan.count; record++) {
    const kind = scan.kindOf(record)
    found.kinds.add(kind)
    if (kind === Kind.Label) found.labels.push(textOf(record).slice(1, -1))
    if (!isParent(kind)) continue
    const parts = partsOf(scan, record)
    // Only a statement right after the `#` declares for the document.
    const lasting = scan.firstOf(record) === 1 ? found.declared : found.local
    const declare = (into: Set<string>, names: string[]): void => {
      for (const name of names) into.add(name)
    }
    if (kind === Kind.Pair || kind === Kind.MathNamed) unused.add(parts[0])
    else if (kind === Kind.FieldAccess || kind === Kind.MathFieldAccess) unused.add(parts[parts.length - 1])
    else if (kind === Kind.Closure) declare(found.local, namesIn(parts[0]))
    else if (kind === Kind.For && parts.length > 1) declare(found.local, namesIn(parts[1]))
    else if (kind === Kind.Let && parts.length > 1) {
      declare(lasting, namesIn(parts[1]))
      if (scan.kindOf(parts[2]) === Kind.Group) declare(found.local, namesIn(parts[2]))
    } else if (kind === Kind.Import && parts.length > 1) {
      found.hasWildcard ||= parts.some((part) => scan.kindOf(part) === Kind.Star)
      declare(
        lasting,
        parts.length > 2 ? parts.slice(2).flatMap((part) => namesIn(part).slice(-1)) : moduleName(textOf(parts[1]))
      )
    }
  }

  for (let record = 0; record < scan.count; record++) {
    const kind = scan.kindOf(record)
    if (kind === Kind.Identifier && !unused.has(record)) found.used.push(textOf(record))
    if (kind === Kind.MathIdentifier) found.usedInMath.push(textOf(record))
  }
  return found
}

/** The children of a record, without trivia. */
function partsOf(scan: Scan, record: number): number[] {
  const parts: number[] = []
  for (let child = record - 1; child >= scan.firstOf(record); child = scan.firstOf(child) - 1) {
    if (scan.kindOf(child) !== Kind.Whitespace && scan.kindOf(child) !== Kind.Comment) parts.push(child)
  }
  return parts.reverse()
}

/** The name that a bare import binds: a file's stem, a package's name or the last field. */
function moduleName(source: string): string[] {
  if (!source.startsWith('"')) return source.split('.').slice(-1)
  return [source.slice(Math.max(source.lastIndexOf('/'), 0) + 1, -1).split(/[:.]/)[0]]
}

function range(start: number, end: number): number[] {
  return Array.from({length: end - start}, (_, index) => start + index)
}
