// Symbols, numbers and words.
import type {Budget} from '../../../engine/limits.js'
import type {Span} from '../../../engine/span.js'
import type {StyleChain} from '../../../styles/chain.js'
import {graphemes} from '../../../values/graphemes.js'
import {styleLetters} from '../alphabets.js'
import {characterClass, isIntegral, type MathClass} from '../character-class.js'
import {mathStyleElement} from '../settings.js'
import {type Limits, MathNode} from './node.js'
import {NODE_COST} from './resolver.js'

const {fields} = mathStyleElement
const invisible = /^\p{Default_Ignorable_Code_Point}+$/u
const number = /^(?:\d+(?:\.\d*)?|\.\d+)$/
const lineEnd = /\r\n|[\n\v\f\r\u0085\u2028\u2029]/

function styledText(text: string, styles: StyleChain, isWord: boolean): string {
  const italic = styles.get(fields.italic) ?? (isWord ? false : null)
  return styleLetters(text, {variant: styles.get(fields.variant), bold: styles.get(fields.bold), italic})
}

export function limitsOfClass(mathClass: MathClass): Limits {
  return mathClass === 'relation' ? 'always' : mathClass === 'large' ? 'display' : 'never'
}

/** One node for each grapheme cluster of a symbol, but for those that show nothing. */
export function glyphNodes(symbol: string, styles: StyleChain, span: Span | undefined): MathNode[] {
  const clusters = symbol.length === 1 ? [symbol] : graphemes(symbol)
  return clusters
    .filter((cluster) => cluster < '\u00ad' || !invisible.test(cluster))
    .map((cluster) => {
      const text = styledText(cluster, styles, false)
      const node = new MathNode({kind: 'glyph', text, stretch: undefined, isMid: false}, styles, span)
      node.class = characterClass(text)
      node.limits = node.class === 'large' && isIntegral(text) ? 'never' : limitsOfClass(node.class)
      return node
    })
}

function lineNode(line: string, styles: StyleChain, span: Span | undefined): MathNode {
  const kind = number.test(line) ? 'number' : 'text'
  const node = new MathNode({kind, text: styledText(line, styles, true)}, styles, span)
  node.spaced = kind === 'text'
  return node
}

/** A number, a word, or a stack of lines. */
export function textualNode(text: string, styles: StyleChain, span: Span | undefined, budget: Budget): MathNode {
  budget.allocateText(text.length)
  const lines = text.split(lineEnd)
  if (lines.at(-1) === '') lines.pop()
  if (lines.length === 1) return lineNode(lines[0], styles, span)
  budget.spend(lines.length * NODE_COST)
  const rows = lines.map((line) => [[lineNode(line, styles, span)]])
  return new MathNode({kind: 'lines', rows, centered: true}, styles, span)
}
