import type {Realized, Size} from 'mdast-typst-eval/internal'
import type {Layouter} from '../frame/layouter.js'
import {embeddingLevels} from './bidi.js'
import {addLatinGaps} from './cjk.js'
import {Collector} from './collect.js'
import type {Config} from './config.js'
import type {InlineItem, Paragraph, Range} from './items.js'
import {scriptOf} from './scripts.js'
import {type TextSetting, textSetting} from './setting.js'
import {shapeText} from './shape.js'

const mayHaveIdeographs = /[\u2e80-\uffef]/

/** Shape all of a paragraph as if it were one line. */
export function prepare(children: readonly Realized[], config: Config, layouter: Layouter, region: Size): Paragraph {
  const collector = new Collector(config, layouter, region)
  for (const child of children) collector.add(child)
  const {text, segments} = collector
  layouter.engine.budget.spend(text.length + 8 * segments.length)
  const levels = embeddingLevels(text, config.rightToLeft)
  const items: InlineItem[] = []
  for (const segment of segments) {
    if (segment.kind === 'text') shapeRuns(text, segment, textSetting(segment.styles, layouter.engine), levels, items)
    else items.push(segment)
  }
  if (config.cjkLatinSpacing && mayHaveIdeographs.test(text)) addLatinGaps(items)
  return {config, text, items, levels}
}

/** Split text where its direction or its script changes. */
function shapeRuns(
  text: string,
  {start, end}: Range,
  setting: TextSetting,
  levels: Uint8Array | undefined,
  items: InlineItem[]
): void {
  let from = start
  let script: string | undefined
  const finish = (to: number): void => {
    const rightToLeft = levels !== undefined && levels[from] % 2 === 1
    items.push(
      shapeText(text, from, to, {start: from, end: to, setting, rightToLeft, script: setting.script ?? script})
    )
    from = to
  }
  for (let index = start; index < end; index++) {
    const codePoint = text.codePointAt(index) ?? 0
    const own = setting.script ? undefined : scriptOf(codePoint)
    if ((levels && levels[index] !== levels[from]) || (own !== script && own !== undefined && script !== undefined)) {
      finish(index)
      script = own
    }
    script ??= own
    if (codePoint > 0xffff) index++
  }
  finish(end)
}
