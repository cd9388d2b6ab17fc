import {autoOr, bool, content, noneOr} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {allCorners, allSides, corners, foldCorners, length, relative} from '../../declare/geometry.js'
import {foldSideStrokes, paint, sideStrokes, stroke} from '../../declare/paint.js'
import {required, setting} from '../../declare/parameters.js'
import type {StyleChain} from '../../styles/chain.js'
import {hexColor} from '../../values/color.js'
import type {Content} from '../../values/content.js'
import type {Behaviour} from '../../values/element.js'
import {pt} from '../../values/length.js'
import {styled} from '../../values/markup.js'
import {foldOptionalStroke} from '../../values/stroke.js'
import {auto} from '../../values/value.js'
import {bottomEdge, topEdge} from './font-settings.js'
import {textElement} from './text.js'

/** An `underline`, `overline`, `strike` or `highlight`, with the styles at which its fields are read. */
export interface Decoration {
  readonly content: Content
  readonly styles: StyleChain
}

const line = {
  stroke: setting(autoOr(stroke), auto, {fold: foldOptionalStroke}),
  offset: setting(autoOr(length), auto),
  extent: setting(length, pt(0))
}
const background = setting(bool, false)
const body = required(content)
const evading = {...line, evade: setting(bool, true), background, body}
const behaviour: Pick<Behaviour<{readonly body: Content}>, 'locatable' | 'show'> = {
  locatable: 'when-queried',
  show: (it, styles) => styled(it.fields.body, [textElement.set('deco', [{content: it, styles}])])
}

/** A line under text. */
export const underlineElement = defineElement('underline', evading, behaviour)

/** A line over text. */
export const overlineElement = defineElement('overline', evading, behaviour)

/** A line through text. */
export const strikeElement = defineElement('strike', {...line, background, body}, behaviour)

/** A coloured band behind text. */
export const highlightElement = defineElement(
  'highlight',
  {
    fill: setting(noneOr(paint), hexColor('#fffd11a1')),
    stroke: setting(sideStrokes, allSides(undefined), {fold: foldSideStrokes}),
    topEdge: setting(topEdge, 'ascender'),
    bottomEdge: setting(bottomEdge, 'descender'),
    extent: setting(length, pt(0)),
    radius: setting(corners(relative), allCorners(undefined), {fold: foldCorners}),
    body
  },
  behaviour
)
