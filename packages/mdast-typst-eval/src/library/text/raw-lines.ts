import {content, int, str} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {required} from '../../declare/parameters.js'
import type {Engine} from '../../engine/engine.js'
import type {Span} from '../../engine/span.js'
import {hexColor} from '../../values/color.js'
import type {Content} from '../../values/content.js'
import {sequence, styled, text} from '../../values/markup.js'
import {emphElement} from '../model/emph.js'
import {strongElement} from '../model/strong.js'
import {underlineElement} from './deco.js'
import {type Code, highlight} from './highlighting.js'
import type {Token} from './raw-tokens.js'
import {textElement} from './text.js'

/** One line of raw text, for show rules such as one that numbers lines. */
export const rawLineElement = defineElement(
  'line',
  {number: required(int), count: required(int), text: required(str), body: required(content)},
  {show: ({fields}) => fields.body, plainText: ({fields}) => fields.text}
)

const newline = /\r\n|[\n\v\f\r\x85\u2028\u2029]/

/** The lines of a text, with spaces in place of its tabs. */
export function splitLines(source: string, tabSize: number, {budget}: Engine): string[] {
  budget.spend(source.length / 8)
  const lines = source.split(newline)
  budget.allocate(lines.length)
  if (!source.includes('\t')) return lines
  let total = source.length
  return lines.map((line) => {
    let column = 0
    return line.replace(/[^\t]+|\t/g, (piece) => {
      const width = piece === '\t' ? tabSize - (column % (tabSize || 1)) : [...piece].length
      column += width
      if (piece !== '\t') return piece
      total += width
      budget.checkText(total)
      budget.spend(width / 8)
      return ' '.repeat(width)
    })
  })
}

function tokenContent({text: piece, look}: Token, span: Span | undefined): Content {
  let body: Content = text(piece, span)
  if (look?.color) body = styled(body, [textElement.set('fill', hexColor(look.color))])
  if (look?.bold) body = strongElement.create({body}, span)
  if (look?.italic) body = emphElement.create({body}, span)
  return look?.underline ? underlineElement.create({body}, span) : body
}

/** The lines of a raw element. They are highlighted, and made into content, only when something looks at them. */
export class RawLines {
  private made: readonly Content[] | undefined = undefined

  constructor(
    readonly code: Code,
    private readonly engine: Engine
  ) {}

  tokens(): (readonly Token[])[] {
    const {lines, lang} = this.code
    const highlighted = lang ? highlight(this.code, this.engine) : []
    return lines.map((line, index) => highlighted[index] ?? [{text: line, look: undefined}])
  }

  /** The `raw.line` elements. */
  elements(): readonly Content[] {
    const {lines, span} = this.code
    this.made ??= this.tokens().map((tokens, index) => {
      const body = sequence(tokens.map((token) => tokenContent(token, span)))
      return rawLineElement.create({number: index + 1, count: lines.length, text: lines[index], body}, span)
    })
    return this.made
  }
}
