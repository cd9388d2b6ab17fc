import {convert} from '../../declare/casts.js'
import {defineFunction, defineType} from '../../declare/define.js'
import {alignment, direction} from '../../declare/geometry.js'
import {required} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import {Alignment, alignmentType} from '../../values/alignment.js'
import {btt, type Direction, directions, directionType, ltr, rtl, type Side, ttb} from '../../values/direction.js'
import type {Member} from '../../values/scope.js'

const horizontal = ['start', 'left', 'center', 'right', 'end'] as const
const vertical = ['top', 'horizon', 'bottom'] as const

const alignments = [
  ...horizontal.map((x) => new Alignment(x)),
  ...vertical.map((y) => new Alignment(undefined, y))
].map((value): Member => [value.repr(), value])

/** Both lists are symmetric. */
function opposite<T>(list: readonly T[], item: T | undefined): T | undefined {
  return item && list[list.length - 1 - list.indexOf(item)]
}

function sideToAlignment(side: Side): Alignment {
  return side === 'left' || side === 'right' ? new Alignment(side) : new Alignment(undefined, side)
}

const side = convert(
  alignment,
  (value) =>
    directions.find(({start}) => start === value.repr())?.start ?? fail('a side is `left`, `right`, `top` or `bottom`'),
  sideToAlignment
)

const startingAt: Record<Side, Direction> = {left: ltr, right: rtl, top: ttb, bottom: btt}
const inverse = ({end}: Direction): Direction => startingAt[end]
const self = required(direction)

export const orientationMembers: readonly Member[] = [
  /** Where something goes along one axis or both. */
  defineType(alignmentType, {
    members: () => [
      ...alignments,
      /** `"horizontal"` or `"vertical"`, or `none` for an alignment on both. */
      defineFunction('axis', {self: required(alignment)}, ({self: {x, y}}) =>
        x && y ? null : x ? 'horizontal' : 'vertical'
      ),
      /** The alignment on the opposite side. */
      defineFunction(
        'inv',
        {self: required(alignment)},
        ({self: {x, y}}) => new Alignment(opposite(horizontal, x), opposite(vertical, y))
      )
    ]
  }),
  /** One of the four ways in which content can run. */
  defineType(directionType, {
    members: () => [
      ...directions,
      /** The direction that starts at a side. */
      defineFunction('from', {side: required(side)}, ({side}) => startingAt[side]),
      /** The direction that ends at a side. */
      defineFunction('to', {side: required(side)}, ({side}) => inverse(startingAt[side])),
      /** `"horizontal"` or `"vertical"`. */
      defineFunction('axis', {self}, ({self}) => (self.isHorizontal ? 'horizontal' : 'vertical')),
      /** 1 if it runs right or down, else −1. */
      defineFunction('sign', {self}, ({self}) => (self.isPositive ? 1 : -1)),
      /** The side where it starts. */
      defineFunction('start', {self}, ({self}) => sideToAlignment(self.start)),
      /** The side where it ends. */
      defineFunction('end', {self}, ({self}) => sideToAlignment(self.end)),
      /** The opposite direction. */
      defineFunction('inv', {self}, ({self}) => inverse(self))
    ]
  }),
  ...alignments,
  ...directions
]
