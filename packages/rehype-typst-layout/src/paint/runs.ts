import type {Frame} from '../frame/frame.js'
import type {Page} from '../frame/page.js'
import {compose, type Transform, transformPoint, translation} from '../frame/transform.js'
import {joinLeader} from './leader.js'

interface Run {
  readonly text: string
  readonly x: number
  readonly y: number
}

/** The text of a page in reading order, each run at the left end of its baseline. Indentation is a run of its own. */
export function pageRuns({frame, bleed}: Page): Run[] {
  const runs: Run[] = []
  collect(frame, bleed.left, bleed.top, undefined, runs)
  return runs
}

function collect(frame: Frame, left: number, top: number, transform: Transform | undefined, runs: Run[]): void {
  const add = (text: string, x: number, y: number): void => {
    if (text) runs.push(transform ? {text, ...transformPoint(transform, x, y)} : {text, x, y})
  }
  for (const placed of joinLeader(frame).items) {
    const {item} = placed
    const x = left + placed.x
    const y = top + placed.y
    if (item.kind === 'text') {
      const inked = item.indent === 0 ? item.text : item.rightToLeft ? item.text.trimEnd() : item.text.trimStart()
      const spaces = item.rightToLeft
        ? item.text.slice(inked.length)
        : item.text.slice(0, item.text.length - inked.length)
      if (!item.rightToLeft) add(spaces, x, y)
      add(inked, x + item.indent, y)
      if (item.rightToLeft) add(spaces, x, y)
    } else if (item.kind === 'group' && item.transform) {
      const inner = compose(translation(x, y), item.transform)
      collect(item.frame, 0, 0, transform ? compose(transform, inner) : inner, runs)
    } else if (item.kind === 'group') {
      collect(item.frame, x, y, transform, runs)
    }
  }
}
