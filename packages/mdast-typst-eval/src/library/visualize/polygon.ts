import {natural} from '../../declare/casts.js'
import {defineElement, defineFunction} from '../../declare/define.js'
import {length} from '../../declare/geometry.js'
import {named, variadic} from '../../declare/parameters.js'
import type {Content} from '../../values/content.js'
import {em, toRelative} from '../../values/length.js'
import {fillSetting} from '../layout/container.js'
import {fillRuleSetting} from './curve.js'
import {type RelativePoint, relativePoint} from './line.js'
import {outlineSetting} from './shape.js'

/** A polygon with equal sides that stands on one of them. `size` is the diameter of the circle through its corners. */
const regular = defineFunction(
  'regular',
  {
    fill: named(fillSetting.cast),
    stroke: named(outlineSetting.cast),
    size: named(length, em(1)),
    vertices: named(natural, 3)
  },
  ({fill, stroke, size, vertices: count}, {engine, span}): Content => {
    engine.budget.allocate(count * 8)
    const turns = Array.from({length: count + 1}, (_, index) => Math.PI * ((2 * index) / count + 1 / 2 - 1 / count))
    const left = turns.reduce((least, turn) => Math.min(least, Math.cos(turn)), 1)
    const top = turns.reduce((least, turn) => Math.min(least, Math.sin(turn)), 1)
    const vertices = turns.map(
      (turn): RelativePoint => [
        toRelative(size.times((Math.cos(turn) - left) / 2)),
        toRelative(size.times((Math.sin(turn) - top) / 2))
      ]
    )
    return polygonElement.create({fill, stroke, vertices}, span)
  }
)

/** A closed shape with straight sides. */
export const polygonElement = defineElement(
  'polygon',
  {fill: fillSetting, fillRule: fillRuleSetting, stroke: outlineSetting, vertices: variadic(relativePoint)},
  {members: [regular]}
)
