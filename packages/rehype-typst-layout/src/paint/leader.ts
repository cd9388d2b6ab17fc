import {Frame} from '../frame/frame.js'
import type {Placed} from '../frame/items.js'
import type {TextItem} from '../frame/text-item.js'

const FEWEST_COPIES = 4
const unkerned = ['kern', 'liga', 'clig', 'calt'].map((tag) => [tag, 0] as const)

/** A frame that repeats one character, such as the dots in an outline, as one run. Other frames stay as they are. */
export function joinLeader(frame: Frame): Frame {
  const {items} = frame
  if (items.length < FEWEST_COPIES) return frame
  const [first, second] = items
  const piece = first.item.kind === 'group' ? first.item.frame : undefined
  const step = second.x - first.x
  const isCopy = ({x, y, item}: Placed, index: number): boolean =>
    item.kind === 'group' && item.frame === piece && y === first.y && Math.abs(x - first.x - index * step) < 1e-6
  const found = items.every(isCopy) ? loneRun(first) : undefined
  if (!found || !/^[\p{P}\p{S}]$/u.test(found.run.text) || found.run.variety !== 'plain') return frame
  const {x, y, run} = found
  const joined = new Frame(frame.width, frame.height, frame.hard)
  joined.role = frame.role
  joined.baseline = y
  joined.push(x, y, {
    ...run,
    text: run.text.repeat(items.length),
    width: step * items.length,
    letterSpacing: run.letterSpacing + step - run.width,
    look: {...run.look, features: new Map([...run.look.features, ...unkerned])}
  })
  return joined
}

function loneRun({x, y, item}: Placed): {x: number; y: number; run: TextItem} | undefined {
  if (item.kind === 'text') return {x, y, run: item}
  if (item.kind !== 'group' || item.transform || item.clip) return undefined
  const shown = item.frame.items.filter((it) => it.item.kind !== 'tag' && it.item.kind !== 'link')
  const inner = shown.length === 1 ? loneRun(shown[0]) : undefined
  return inner && {x: x + inner.x, y: y + inner.y, run: inner.run}
}
