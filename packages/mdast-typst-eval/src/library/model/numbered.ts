// What references and outlines know about headings, figures and equations.
import type {Call} from '../../engine/engine.js'
import {Content} from '../../values/content.js'
import {emptyContent} from '../../values/markup.js'
import {Counter} from '../introspection/counter.js'
import {equationElement} from '../math/equation.js'
import type {Numbering} from '../numbering/numbering.js'
import {figureElement} from './figure.js'
import {headingElement} from './heading.js'

export interface Numbered {
  readonly counter: Counter
  readonly numbering: Numbering | null
  readonly supplement: Content
  /** Whether an outline lists it. */
  readonly outlined: boolean
  readonly level: number
  /** Its text in an outline. */
  readonly body: Content
}

function asContent(supplement: unknown): Content {
  return supplement instanceof Content ? supplement : emptyContent
}

/** The numbering of a prepared element, if it is of a kind that can have one. */
export function numbered(content: Content): Numbered | undefined {
  if (content.is(headingElement)) {
    const {numbering = null, supplement, outlined = true, level, body} = content.fields
    const counter = Counter.of(headingElement)
    const depth = typeof level === 'number' ? level : 1
    return {counter, numbering, supplement: asContent(supplement), outlined, level: depth, body}
  }
  if (content.is(figureElement)) {
    const {counter, numbering = null, supplement, outlined = true, caption} = content.fields
    return {
      counter: counter ?? Counter.of(figureElement),
      numbering,
      supplement: asContent(supplement),
      outlined: outlined && Boolean(caption ?? numbering),
      level: 1,
      body: caption?.fields.body ?? emptyContent
    }
  }
  if (!content.is(equationElement)) return undefined
  const {block = false, numbering = null, supplement} = content.fields
  const counter = Counter.of(equationElement)
  const outlined = block && numbering !== null
  return {counter, numbering, supplement: asContent(supplement), outlined, level: 1, body: emptyContent}
}

/** The number of a located element, in its own numbering; nothing if it has none. */
export function elementNumber(content: Content, {engine, context: {styles}, span}: Call): Content | undefined {
  const {location} = content
  const facts = numbered(content)
  if (!location || !facts?.numbering) return undefined
  return facts.counter.displayAt(location, facts.numbering, {engine, context: {location, styles}, span})
}
