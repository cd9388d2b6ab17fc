// What a flow is made of, once its paragraphs have been broken into lines. Nothing here depends on a region's height.
import type {Location, Relative, Size, Tag} from 'mdast-typst-eval/internal'
import type {Shares} from '../frame/alignment.js'
import type {Frame} from '../frame/frame.js'
import type {Region, Regions} from '../frame/regions.js'

/** Of neighbouring weak gaps the least weak stays, and of equally weak ones the largest. */
export const weakness = {strong: 0, explicit: 1, blockFraction: 2, block: 3, paragraph: 4, leading: 5} as const

export interface Gap {
  readonly kind: 'gap'
  readonly points: number
  /** Of the region's full height. */
  readonly ratio: number
  readonly weakness: number
}

export interface Spring {
  readonly kind: 'spring'
  readonly fraction: number
  readonly weakness: number
}

export interface Line {
  readonly kind: 'line'
  readonly frame: Frame
  readonly align: Shares
  /** Its height and that of the lines that must stay with it, so that none is left alone. */
  readonly need: number
}

export interface WholeBlock {
  readonly kind: 'whole'
  readonly align: Shares
  readonly sticky: boolean
  /** Its height, if that is a share of what is left. */
  readonly fraction: number | undefined
  layout(region: Region): Frame
}

export interface BreakableBlock {
  readonly kind: 'breakable'
  readonly align: Shares
  readonly sticky: boolean
  layout(regions: Regions): readonly Frame[]
}

export interface Placement {
  readonly kind: 'placement'
  readonly location: Location
  readonly float: boolean
  readonly spansColumns: boolean
  readonly alignX: number
  /** Absent, a float picks the nearer edge and other content stays where it stands in the flow. */
  readonly alignY: number | undefined
  readonly clearance: number
  readonly dx: Relative
  readonly dy: Relative
  readonly fontSize: number
  layout(base: Size): Frame
}

export type Child =
  | Gap
  | Spring
  | Line
  | WholeBlock
  | BreakableBlock
  | Placement
  | {readonly kind: 'tag'; readonly tag: Tag}
  | {readonly kind: 'flush'}
  | {readonly kind: 'break'; readonly weak: boolean}

/** Put a placed frame into its container, with its offsets. */
export function pushPlaced(output: Frame, placement: Placement, frame: Frame, y: number): void {
  const {alignX, dx, dy, fontSize} = placement
  const x = offset(alignX, output.width - frame.width) + dx.resolve(fontSize, output.width)
  output.pushFrame(x, y + dy.resolve(fontSize, output.height), frame)
}

/** A share of some room, which may be infinite. */
export function offset(share: number, room: number): number {
  return share === 0 || !Number.isFinite(room) ? 0 : share * room
}
