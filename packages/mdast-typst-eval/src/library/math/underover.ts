import {content, noneOr} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {required, setting} from '../../declare/parameters.js'
import type {Content} from '../../values/content.js'
import type {Element} from '../../values/element.js'

/** A rule below an expression. */
export const mathUnderlineElement = defineElement('underline', {body: required(content)}, {math: true})

/** A rule above an expression. */
export const mathOverlineElement = defineElement('overline', {body: required(content)}, {math: true})

export interface SpreaderFields {
  readonly body: Content
  readonly annotation?: Content | null | undefined
}

/** An element that spreads a character along its body, with that character. */
function spreader(name: string, character: string): [Element<SpreaderFields>, string] {
  const fields = {body: required(content), annotation: setting(noneOr(content), null, {positional: true})}
  return [defineElement(name, fields, {math: true}), character]
}

/** The elements that spread a bracket along an expression, each with its character. An annotation goes beyond it. */
export const spreaderElements: ReadonlyMap<Element<SpreaderFields>, string> = new Map([
  /** A curly bracket below. */
  spreader('underbrace', '⏟'),
  /** A curly bracket above. */
  spreader('overbrace', '⏞'),
  /** A square bracket below. */
  spreader('underbracket', '⎵'),
  /** A square bracket above. */
  spreader('overbracket', '⎴'),
  /** A round bracket below. */
  spreader('underparen', '⏝'),
  /** A round bracket above. */
  spreader('overparen', '⏜'),
  /** A bracket with slanted ends below. */
  spreader('undershell', '⏡'),
  /** A bracket with slanted ends above. */
  spreader('overshell', '⏠')
])
