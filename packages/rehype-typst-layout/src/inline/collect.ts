// Joins a paragraph's elements into one string, and lays out its boxes and equations.
import {
  applyCase,
  auto,
  boxElement,
  Fraction,
  fontSize,
  hElement,
  linebreakElement,
  type Realized,
  rtl,
  type Size,
  SmartQuoter,
  type StyleChain,
  smartquoteElement,
  spaceElement,
  tagElement,
  textDirection,
  textElement
} from 'mdast-typst-eval/internal'
import {Frame} from '../frame/frame.js'
import {inlineLayoutElement, type Layouter} from '../frame/layouter.js'
import {applyModifiers} from '../frame/modifiers.js'
import type {Config} from './config.js'
import {type Inset, LINE_SEPARATOR, OBJECT, type Range} from './items.js'
import {textSetting} from './setting.js'

export type Segment =
  (Inset & Range) | {readonly kind: 'text'; readonly start: number; end: number; readonly styles: StyleChain}

const [LEFT_TO_RIGHT_EMBEDDING, RIGHT_TO_LEFT_EMBEDDING, END_OF_EMBEDDING] = '\u202a\u202b\u202c'
const [LEFT_TO_RIGHT_ISOLATE, END_OF_ISOLATE] = '\u2066\u2069'

export class Collector {
  readonly segments: Segment[] = []
  private readonly parts: string[] = []
  private length = 0
  private quoter: SmartQuoter | undefined

  constructor(
    private readonly config: Config,
    private readonly layouter: Layouter,
    private readonly region: Size
  ) {
    if (config.firstLineIndent !== 0) this.addSpace(config.firstLineIndent, false)
    if (config.hangingIndent !== 0) this.addSpace(-config.hangingIndent, false)
  }

  get text(): string {
    return this.parts.join('')
  }

  add(child: Realized): void {
    const {content, styles, site} = child
    const {layouter, region} = this
    if (content.is(textElement)) {
      const isRightToLeft = textDirection(styles) === rtl
      const text = applyCase(content.fields.text, styles)
      const embedding = isRightToLeft ? RIGHT_TO_LEFT_EMBEDDING : LEFT_TO_RIGHT_EMBEDDING
      this.addText(isRightToLeft === this.config.rightToLeft ? text : embedding + text + END_OF_EMBEDDING, styles)
    } else if (content.is(spaceElement)) {
      this.addText(' ', styles)
    } else if (content.is(tagElement)) {
      this.addInset({kind: 'tag', tag: content.fields}, '')
    } else if (content.is(linebreakElement)) {
      this.addText(content.get('justify', styles) ? LINE_SEPARATOR : '\n', styles)
    } else if (content.is(smartquoteElement)) {
      this.quoter ??= new SmartQuoter()
      this.addText(
        this.quoter.quote(
          content,
          styles,
          this.parts
            .slice(-4)
            .map((part) => part.slice(-16))
            .join('')
        ),
        styles
      )
    } else if (content.is(hElement)) {
      const {amount} = content.fields
      if (amount instanceof Fraction) {
        if (amount.value !== 0) this.addInset({kind: 'fraction', share: amount.value, box: undefined}, ' ')
      } else if (!amount.isZero) {
        this.addSpace(amount.resolve(fontSize(styles), region.width), content.get('weak', styles))
      }
    } else if (content.is(boxElement)) {
      const width = content.get('width', styles)
      if (width instanceof Fraction) this.addInset({kind: 'fraction', share: width.value, box: child}, ' ')
      else this.addFrame(layouter.box(content, styles, site, region), styles)
    } else if (content.is(inlineLayoutElement)) {
      this.addInset({kind: 'isolate'}, LEFT_TO_RIGHT_ISOLATE)
      for (const piece of content.fields.layout({content: content.fields.content, styles, site, layouter}, region)) {
        if (piece instanceof Frame) this.addFrame(piece, styles)
        else this.addSpace(piece.space, true)
      }
      this.addInset({kind: 'isolate'}, END_OF_ISOLATE)
    } else {
      layouter.engine.warn(`a \`${content.element.name}\` cannot stand in a paragraph, and is left out`, {
        span: content.span,
        ruleId: 'ignored-in-paragraph',
        hints: ['put it in a `box`']
      })
    }
  }

  private addText(text: string, styles: StyleChain): void {
    const start = this.length
    const last = this.segments.at(-1)
    this.append(text)
    if (last?.kind === 'text' && last.styles === styles) last.end = this.length
    else this.segments.push({kind: 'text', start, end: this.length, styles})
  }

  private addSpace(amount: number, weak: boolean): void {
    const last = this.segments.at(-1)
    if (weak && last?.kind === 'space' && last.weak)
      this.segments[this.segments.length - 1] = {...last, amount: Math.max(amount, last.amount)}
    else this.addInset({kind: 'space', amount, weak}, ' ')
  }

  private addFrame(frame: Frame, styles: StyleChain): void {
    this.addInset({kind: 'frame', frame: styleFrame(frame, styles, this.layouter)}, OBJECT)
  }

  private addInset(inset: Inset, standIn: string): void {
    this.segments.push({...inset, start: this.length, end: this.length + standIn.length})
    this.append(standIn)
  }

  private append(text: string): void {
    if (text) this.parts.push(text)
    this.length += text.length
  }
}

/** Hide, link and shift a box or an equation like the text around it. A baseline of its own moves with it, so it is not shifted twice. */
export function styleFrame(frame: Frame, styles: StyleChain, {engine}: Layouter): Frame {
  applyModifiers(frame, styles)
  const size = fontSize(styles)
  const shift = styles.get(textElement.fields.shift)
  let [right, down] = [0, styles.get(textElement.fields.baseline).resolve(size)]
  const metrics = shift && textSetting(styles, engine).firstFont?.metrics[shift.kind]
  if (shift && metrics) {
    right = metrics.right * size
    down -= (shift.shift === auto ? metrics.rise : shift.shift) * size
  }
  frame.translate(right, down)
  return frame
}
