import type {Realized} from '../engine/engine.js'
import {pagebreakElement, pageElement} from '../library/layout/page.js'
import {fontSize} from '../library/text/text.js'
import {tagElement} from '../values/tag.js'
import {rounded} from './paint/units.js'
import {regionOf} from './region.js'

/** How most of a document's text would be printed, in points. */
export interface MainText {
  /** The font size. */
  readonly size: number
  /** The width of a column. */
  readonly width: number
}

const SAMPLES = 64

/** For `engine.memo`: what the last flowing pass found. */
export const foundMainText = (): {value: MainText | undefined} => ({value: undefined})

const isUnseen = ({content: {element}}: Realized): boolean => element === tagElement || element === pagebreakElement

/** The commonest setting among some of the document's blocks. */
export function mainTextOf(children: readonly Realized[]): MainText | undefined {
  const counts = new Map<string, number>()
  let [main, most]: [MainText | undefined, number] = [undefined, 0]
  for (let index = 0; index < children.length; index += Math.ceil(children.length / SAMPLES)) {
    while (index < children.length - 1 && isUnseen(children[index])) index++
    if (isUnseen(children[index])) break
    const {styles} = children[index]
    const width = regionOf(styles).width / Number(styles.get(pageElement.fields.columns))
    const sample = {size: rounded(fontSize(styles)), width: rounded(width)}
    const key = `${sample.size} ${sample.width}`
    const count = (counts.get(key) ?? 0) + 1
    counts.set(key, count)
    // Of two that are as common, the larger is likely a heading.
    if (count > most || (main && count === most && sample.size < main.size)) [main, most] = [sample, count]
  }
  return main
}
