import {autoOr, content, func} from '../../declare/casts.js'
import {contextLocation, contextStyles, defineElement, defineFunction} from '../../declare/define.js'
import {length} from '../../declare/geometry.js'
import {named, required} from '../../declare/parameters.js'
import type {Engine, Size} from '../../engine/engine.js'
import type {StyleChain} from '../../styles/chain.js'
import type {Content, ContentOf} from '../../values/content.js'
import {type Length, pt} from '../../values/length.js'
import {Site} from '../../values/location.js'
import {type Auto, auto, type Value} from '../../values/value.js'
import {display} from '../display.js'
import {resolveLength} from '../text/text.js'

function sizeToValue({width, height}: Size): Value {
  return new Map([
    ['width', pt(width)],
    ['height', pt(height)]
  ])
}

/** The size that content takes here, in a space that is endless unless `width` or `height` bound it. */
export const measureFunction = defineFunction(
  'measure',
  {width: named(autoOr(length), auto), height: named(autoOr(length), auto), content: required(content)},
  ({width, height, content}, call) => {
    const styles = contextStyles(call)
    const bound = (size: Length | Auto): number =>
      size === auto ? Number.POSITIVE_INFINITY : resolveLength(size, styles)
    const site = Site.below(contextLocation(call), 'measure')
    const region = {width: bound(width), height: bound(height)}
    return sizeToValue(call.engine.measurer().measure(content, styles, site, region, call.engine))
  }
)

/** Stands for a call of `layout` until the size of its container is known. */
export const layoutElement = defineElement('layout', {func: required(func)}, {locatable: 'always', internal: true})

/** Calls a function with the size of the container around it, and shows the result. */
export const layoutFunction = defineFunction('layout', {func: required(func)}, ({func}, {span}) =>
  layoutElement.create({func}, span)
)

/** What a prepared `layout` element shows in a container of this size. */
export function layoutResult(
  layout: ContentOf<typeof layoutElement>,
  styles: StyleChain,
  size: Size,
  engine: Engine
): Content {
  const call = {engine, context: {location: layout.location, styles}, span: layout.span}
  return display(layout.fields.func.apply(call, sizeToValue(size))).spanned(layout.span)
}
