// A flowing page has no fixed size. Where one is needed, it is the size that the container would have in print.
import {defineElement} from '../declare/define.js'
import {hiddenSetting} from '../declare/parameters.js'
import type {Engine, Size} from '../engine/engine.js'
import {pageElement} from '../library/layout/page.js'
import {fontSize, resolveLength} from '../library/text/text.js'
import type {StyleChain} from '../styles/chain.js'
import {pt, type Relative} from '../values/length.js'
import {mapSides} from '../values/sides.js'
import type {Paint} from '../values/stroke.js'
import {auto} from '../values/value.js'
import type {Declarations} from './node.js'
import {cssLength, cssRelative, rounded} from './paint/units.js'

/** The inside of a container, in points. */
export interface Region extends Size {
  /** The container is as wide as its content, so CSS has nothing to take a percentage of. */
  readonly shrinks?: boolean
  /** The container's CSS padding, which placed content keeps clear of. */
  readonly padding?: string | undefined
  readonly fill?: Paint | null
}

const regionElement = defineElement('region', {region: hiddenSetting<Region | null>(null)}, {internal: true})

/** The styles for a container's body. `layout`, `place` and relative sizes in it then refer to that container. */
export function withRegion(styles: StyleChain, region: Region): StyleChain {
  return styles.chain([regionElement.set('region', region)])
}

/** The innermost container, or `null` directly on the page. */
export function containerRegion(styles: StyleChain): Region | null {
  return styles.get(regionElement.fields.region)
}

const A4 = {width: 595.276, height: 841.89}
const MARGIN_SHARE = 2.5 / 21

/** The page without its margins. A side that is `auto` is infinite. */
export function textArea(styles: StyleChain): Size {
  const {fields} = pageElement
  const sides = ([styles.get(fields.width), styles.get(fields.height)] as const).map((side) =>
    side === auto ? Number.POSITIVE_INFINITY : resolveLength(side, styles)
  )
  const [width, height] = styles.get(fields.flipped) ? sides.reverse() : sides
  const usual = MARGIN_SHARE * (Number.isFinite(Math.min(width, height)) ? Math.min(width, height) : A4.width)
  const {left, top, right, bottom} = mapSides(styles.get(fields.margin).sides, (margin, side) =>
    !margin || margin === auto ? usual : margin.resolve(fontSize(styles), /left|right/.test(side) ? width : height)
  )
  return {width: width - left - right, height: height - top - bottom}
}

/** What relative sizes refer to here. It is always finite. */
export function regionOf(styles: StyleChain): Region {
  const region = containerRegion(styles) ?? textArea(styles)
  if (Number.isFinite(region.width + region.height)) return region
  const bounded = (side: keyof Size): number =>
    Number.isFinite(region[side]) ? region[side] : A4[side] - 2 * MARGIN_SHARE * A4.width
  return {...region, width: bounded('width'), height: bounded('height')}
}

const widthClaims = (): {count: number} => ({count: 0})

/** Say that what is being converted takes all the width there is, so that containers around it do not shrink. */
export function claimWidth(engine: Engine): void {
  engine.memo(widthClaims).count++
}

/** Convert a body, and learn whether anything in it claimed the width. */
export function watchingWidth<T>(engine: Engine, operation: () => T): [result: T, isWide: boolean] {
  const claims = engine.memo(widthClaims)
  const before = claims.count
  return [operation(), claims.count > before]
}

/** Whether a width follows the container's on the web. If not, its ratio is worked out in points. */
export function isFluid(ratio: number, styles: StyleChain): boolean {
  return ratio > 0 && (ratio >= 1 || !containerRegion(styles)?.shrinks)
}

/** A length for CSS, with its ratio taken of a size in points. */
export function cssShare({ratio, length}: Relative, whole: number): string {
  return cssLength(length.plus(pt(ratio * whole)))
}

/** In points: what is narrower than this fits any screen. */
export const NARROW = 100

/** How far a page's own margin is likely to reach. */
const OVERHANG = 'var(--typst-overhang,-3vw)'

/** A width that gives way on a narrow screen. */
export function widthStyle(width: Relative, styles: StyleChain, engine: Engine): Declarations {
  const whole = regionOf(styles).width
  const isRelative = isFluid(width.ratio, styles)
  if (isRelative && width.ratio >= 1) claimWidth(engine)
  const points = width.resolve(fontSize(styles), whole)
  const mayOverflow = isRelative ? width.ratio > 1 || !width.length.isZero : points > NARROW
  // What is far wider than its container in print is meant to stick out, as a label that is then turned is.
  const sticksOut = !isRelative && whole < NARROW && points > 2 * whole
  return {
    width: isRelative ? cssRelative(width) : cssShare(width, whole),
    'max-width':
      mayOverflow && (sticksOut ? '80vw' : isRelative && width.ratio >= 1 ? `calc(100% - ${OVERHANG})` : '100%')
  }
}

/** In points: a gap up to this size is kept on any screen. */
const SMALL_GAP = 24

/** Room at the side of something. A large one shrinks on a screen that is narrower than a sheet of paper. */
export function sideGap(gap: Relative, styles: StyleChain): string {
  const written = containerRegion(styles)?.shrinks ? cssShare(gap, regionOf(styles).width) : cssRelative(gap)
  const points = resolveLength(gap.length, styles)
  if (gap.ratio !== 0 || points <= SMALL_GAP) return written
  return `min(${written},${rounded((100 * points) / A4.width)}vw)`
}

/** A negative margin at the side, as far as a page's own margin is likely to reach. */
export function overhang(gap: Relative, styles: StyleChain): string {
  const written = cssRelative(gap)
  return gap.ratio === 0 && resolveLength(gap.length, styles) > -8 ? written : `max(${written},${OVERHANG})`
}
