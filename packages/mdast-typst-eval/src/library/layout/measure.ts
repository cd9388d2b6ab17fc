import {autoOr, content, func} from '../../declare/casts.js'
import {contextLocation, contextStyles, defineElement, defineFunction} from '../../declare/define.js'
import {length} from '../../declare/geometry.js'
import {named, required} from '../../declare/parameters.js'
import type {Engine, Size} from '../../engine/engine.js'
import type {StyleChain} from '../../styles/chain.js'
import type {Content, ContentOf} from '../../values/content.js'
import {type Length, pt} from '../../values/length.js'
import {type Auto, auto, type Value} from '../../values/value.js'

function sizeToValue({width, height}: Size): Value {
  return new Map([
    ['width', pt(width)],
    ['height', pt(height)]
  ])
}

/** Stands for a call of `layout` until the size of its container is known. */
export const layoutElement = defineElement('layout', {func: required(func)}, {locatable: 'always', internal: true})

/** Calls a function with the size of the container around it, and shows the result. */
export const layoutFunction = defineFunction('layout', {func: required(func)}, ({func}, {span}) =>
  layoutElement.create({func}, span)
)
