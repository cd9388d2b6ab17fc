// Typst's own three languages are highlighted by our scanner.
import {type HighlightTag, highlightTypst} from 'micromark-typst'
import type {Token} from '../raw-tokens.js'
import {startLine} from './matcher.js'
import type {Scope} from './scopes.js'

const scopeOfTag: Record<HighlightTag, string> = {
  comment: 'comment',
  punctuation: 'punctuation',
  escape: 'constant.character.escape',
  strong: 'markup.bold',
  emphasis: 'markup.italic',
  link: 'markup.underline.link',
  raw: 'markup.raw',
  label: 'entity.name.label',
  reference: 'markup.other.reference',
  heading: 'markup.heading',
  listMarker: 'punctuation.definition.list',
  listTerm: 'markup.list.term',
  mathDelimiter: 'punctuation.definition.math',
  mathOperator: 'keyword.operator.math',
  keyword: 'keyword',
  operator: 'keyword.operator',
  number: 'constant.numeric',
  string: 'string.quoted.double',
  function: 'entity.name.function',
  interpolated: 'meta.interpolation',
  error: 'invalid'
}

export function tokenizeTypst(source: string, mode: 'markup' | 'code' | 'math', root: Scope): Token[][] {
  const result: Token[][] = [[]]
  startLine(0, Number.POSITIVE_INFINITY)
  for (const {start, end, tags} of highlightTypst(source, {mode, announcements: false})) {
    const {look} = tags.reduce((scope, tag) => scope.with(`${scopeOfTag[tag]}.typst`), root)
    for (const [index, text] of source.slice(start, end).split('\n').entries()) {
      if (index > 0) result.push([])
      if (text) result[result.length - 1].push({text, look})
    }
  }
  // An empty line is as tall as any other only if it holds text.
  return result.map((tokens) => (tokens.length > 0 ? tokens : [{text: '', look: undefined}]))
}
