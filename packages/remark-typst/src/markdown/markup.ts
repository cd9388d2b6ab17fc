// When dollars, backticks, angle brackets and `@` are Typst's.
import {Kind} from 'micromark-typst/internal'
import type {Facts, Sighting, Verdict} from './facts.js'
import {inLibrary, libraryMath} from './library.js'

const languages =
  /^(?:c|cpp|cs|css|haskell|hs|html|java|javascript|js|json|jsx|kotlin|kt|latex|lisp|md|markdown|ocaml|py|rb|rs|rust|scala|scss|sql|tex|toml|ts|tsx|typ|typc|typescript|typm|typst|xml|yaml|yml)$/
/** Languages whose names also start a command line. */
const commands = /^(?:bash|dart|elixir|go|julia|lua|perl|php|python|r|ruby|sh|swift|zig|zsh)$/

function unknownName(sighting: Sighting, facts: Facts): string | undefined {
  if (sighting.line >= facts.wildcardLine) return undefined
  const {used, usedInMath} = sighting.survey
  const isUnknown = (name: string, isLibrary: boolean): boolean => !isLibrary && !facts.defines(name, sighting)
  return (
    usedInMath.find((name) => isUnknown(name, libraryMath.has(name))) ??
    used.find((name) => isUnknown(name, inLibrary(name)))
  )
}

/** Whether an equation shows that the document's math is LaTeX, which remark-math or a script in the page renders. */
export function isLatex(sighting: Sighting, facts: Facts): boolean {
  const {value} = sighting
  if (/\\(?!u\{)[a-zA-Z]{2}/.test(value.replace(/"[^"]*"/g, ''))) return true
  if (facts.hasCode) return false
  return (
    /[_^]\{/.test(value) || (facts.sharesDollars && /[_^=]/.test(value) && unknownName(sighting, facts) !== undefined)
  )
}

export function judgeMath(sighting: Sighting, facts: Facts): Verdict {
  const {value, before, after, startsLine, survey} = sighting
  const isPrompts = /[\r\n][ \t]*\$$/.test(value) && /^ +[\w./]/.test(after) && !/^\$\s*[\r\n]/.test(value)
  const isPrice = /\d ?$/.test(before) && /^\$\s|\d\s*\$$/.test(value)
  const isVariable = /^(?:[({]|[._][a-zA-Z])/.test(after) && /^\$[({.]|^\$\w+\W*\$$/.test(value) && /\W\$$/.test(value)
  if (isPrompts || isPrice || isVariable || isLatex(sighting, facts)) return false
  if (facts.hasCode) return true
  if (facts.hasLatex || /[A-Z]$/.test(before)) return false
  const unknown = unknownName(sighting, facts)
  if (unknown === undefined && !survey.kinds.has(Kind.Error)) return true
  const looksMeant =
    facts.hasMath || (startsLine && after.trim() === '' && /\W/.test(value.slice(1, -1))) || /[^$\s]\^/.test(value)
  if (!looksMeant || facts.sharesDollars) return false
  return {doubt: unknown === undefined ? 'it has a syntax error' : `\`${unknown}\` is not defined in math`}
}

/** Many write commands between three backticks, and the first word of those must not vanish as a language. */
export function judgeRaw({value}: Sighting, facts: Facts): Verdict {
  const [, lang = '', code = ''] = /^`+(\S+) (.*)/.exec(value) ?? []
  if (commands.test(lang) || lang === 'java') return facts.hasCode || /[(){};]| :?= /.test(code)
  return languages.test(lang) || (facts.hasCode && !/^(?:np[mx]|yarn|pnpm|git|cd|pip|brew|make|node|sudo)$/.test(lang))
}

/**
 * Generated tables of contents, and the old style of four spaces to a level, change the bullet with the depth.
 * `above` is the line before the item.
 */
export function judgeEnum({after, before}: Sighting, facts: Facts, above: string): Verdict {
  if (before === '') return true
  if (/^ +\[.*\]\(#\S*\)\s*$/.test(after)) return false
  const outer = /^([ \t]*)[-*][ \t]/.exec(above)?.[1]
  return facts.hasCode || facts.hasMath || outer === undefined || !/^(?: {4}|\t)$/.test(before.slice(outer.length))
}

/** `isClosed` is whether the document has a closing tag of this name. */
export function judgeLabel(
  {value, before, after, plausible, startsLine}: Sighting,
  facts: Facts,
  isClosed: boolean
): Verdict {
  if (isClosed) return false
  const isReferenced = facts.referenced.has(value.slice(1, -1))
  const endsLine = /^[ \t#]*$/.test(after)
  const endsHeading = endsLine && /^[ \t>]*#+ .*\s$/.test(before)
  const followsMath = facts.hasMath && /\$\s*$/.test(before)
  if (!plausible) return isReferenced && (endsHeading || followsMath || (facts.hasCode && /[)\]]\s*$/.test(before)))
  if (followsMath || (isReferenced && (endsHeading || facts.hasCode || (facts.hasMath && endsLine)))) return true
  return facts.hasCode && (/[)\]`]\s*$/.test(before) || endsHeading || (endsLine && startsLine))
}

export function referenceName({value}: Sighting): string {
  return value.slice(1).split('[')[0]
}

/** Evaluation turns a reference back into text if no other source has its label either. */
export function judgeReference(sighting: Sighting, facts: Facts): Verdict {
  if (!sighting.plausible || sighting.before.endsWith('/')) return false
  if (facts.labels.has(referenceName(sighting))) return true
  return facts.hasOtherLabels && !sighting.after.startsWith('(')
}
