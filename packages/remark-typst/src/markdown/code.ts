// When `#` starts code. Prose is full of hashtags, colours, C directives and names of methods.
import {Kind} from 'micromark-typst/internal'
import type {Facts, Sighting, Verdict} from './facts.js'
import {inLibrary, libraryFunctions, libraryMath, libraryValues} from './library.js'

const word = /^#([\p{XID_Continue}-]*)/u
const keywords = /^(?:let|set|show|import|include|context|if|for|while)$/
const modules = /^#(?:sym|emoji|sys|calc|std)\./

export function judgeCode(sighting: Sighting, facts: Facts): Verdict {
  const {value, before, plausible, survey} = sighting
  const name = word.exec(value)?.[1] ?? ''
  // The fragment of a URL.
  if (/\/\S*$/.test(before) && /(?:\/\/|\.\w+\/)\S*$/.test(before)) return false
  if (survey.kinds.has(Kind.Error)) return judgeBroken(sighting, name, facts)
  if (!plausible) return false
  if (keywords.test(name)) return judgeKeyword(sighting, name, facts)
  return name ? judgeName(sighting, name, facts) : judgeBrackets(sighting, facts)
}

function isGlued({before}: Sighting): boolean {
  return /[\w/#]$/.test(before)
}

function knowsAll(sighting: Sighting, facts: Facts): boolean {
  return sighting.survey.used.every((name) => inLibrary(name) || facts.defines(name, sighting))
}

function judgeBroken(sighting: Sighting, name: string, facts: Facts): Verdict {
  const {value, startsLine, plausible} = sighting
  if (plausible) return startsLine || (facts.hasCode && !/^[ \t>]*#+ /.test(sighting.before))
  if (!name) return startsLine && (/^#\{\s/.test(value) || (facts.hasCode && /^#[({[]/.test(value)))
  const isCall = /^#[^\s([]+[([]/.test(value) && (libraryFunctions.has(name) || facts.defines(name, sighting))
  if (!isCall) return false
  if (startsLine || facts.hasCode) return true
  return isGlued(sighting) ? false : {doubt: 'it has a syntax error'}
}

function judgeKeyword(sighting: Sighting, keyword: string, facts: Facts): Verdict {
  const {value, startsLine, survey} = sighting
  if (isGlued(sighting) && !facts.hasCode) return false
  const [first = ''] = survey.used
  switch (keyword) {
    case 'let':
      return startsLine || survey.kinds.has(Kind.Assign)
    case 'set':
    case 'show':
      return startsLine || facts.hasCode || knowsAll(sighting, facts)
    case 'import':
    case 'include': {
      // Other languages include files too, but not these.
      const path = /^#\w+\s*"([^"]*)"/.exec(value)?.[1]
      if (path !== undefined) return path.startsWith('@') || !/\.(?!(?:typ|md|markdown)$)[a-z+]+$/i.test(path)
      if (/^#\w+\s*</.test(value)) return false
      return facts.defines(first, sighting) || (inLibrary(first) && !/^#\w+\s+\w+$/.test(value))
    }
    case 'context':
      return /^#context\s+[\w-]+$/.test(value)
        ? facts.defines(first, sighting)
        : facts.hasCode || startsLine || knowsAll(sighting, facts)
    default:
      return true
  }
}

function judgeName(sighting: Sighting, name: string, facts: Facts): Verdict {
  const {value, line, survey, startsLine, before, after} = sighting
  if (facts.defines(name, sighting)) return true
  const glued = isGlued(sighting)
  const path = /^#[^\s([:]*/.exec(value)?.[0] ?? ''
  const isCall = value.length > path.length
  // Evaluation turns it back into text if the import lacks the name.
  if (line >= facts.wildcardLine && (isCall || !glued)) return true
  if (!isCall) {
    if (modules.test(value) || (name === 'math' && libraryMath.has(value.split('.')[1]))) return !glued || facts.hasCode
    return facts.hasCode && !glued && value.includes('.') && inLibrary(name)
  }

  const hasContent = survey.kinds.has(Kind.ContentBlock) || survey.kinds.has(Kind.Equation)
  if (libraryFunctions.has(name) || (libraryValues.has(name) && path.includes('.'))) {
    if (facts.hasCode || startsLine || hasContent) return true
    // Manuals list methods as `Editor#text()` and `### #repeat(count)`.
    if (glued || (value.endsWith('()') && !path.includes('.') && /^\s*(?:#+|[-*+])\s+\W*$/.test(before))) return false
    return knowsAll(sighting, facts) || survey.kinds.has(Kind.Pair) || {doubt: 'it uses a name that is not defined'}
  }
  // A hashtag before a colon, a footnote or a link.
  const rest = value.slice(path.length)
  if (glued || /^(?::|\[(?:\^|\d+\]))/.test(rest) || /\]\(\S*\)$/.test(rest) || after.startsWith('(')) return false
  return startsLine || facts.hasCode || (hasContent && {doubt: `\`${name}\` is not defined`})
}

function judgeBrackets(sighting: Sighting, facts: Facts): Verdict {
  const {value, startsLine} = sighting
  if (facts.hasCode) return true
  if (value.startsWith('#"')) return /^#"[^"]*"\.\w+\(/.test(value)
  if (value.startsWith('#[')) return /#(?:let|set|show)[ :]|#[\w.]+[([]/.test(value)
  if (isGlued(sighting) || /^#.\s*\d*\s*.$/.test(value)) return false
  return knowsAll(sighting, facts) || (startsLine && !/^#.[\w.]+.$/.test(value))
}
