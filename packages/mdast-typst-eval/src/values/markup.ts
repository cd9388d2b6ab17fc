// The elements that operators and casts need, and the ways to put content together.
import {currentBudget, descend} from '../engine/limits.js'
import type {Span} from '../engine/span.js'
import type {Cast} from './cast.js'
import {Content} from './content.js'
import {Element} from './element.js'
import type {Parameter} from './parameter.js'
import {parenthesize} from './repr.js'
import {type Style, Styles} from './styles.js'
import {isArray, ObjectValue, type Value} from './value.js'

function stored<T>(expected: string, from: Cast<T>['from'], to: Cast<T>['to']): Parameter<T> {
  return {kind: 'required', cast: {expected: [expected], from, to}, fallback: undefined, always: true}
}

const same = (value: Value): Value => value
const textField = stored<string>('string', toText, same)

function toContents(value: Value): readonly Content[] | undefined {
  const contents = isArray(value) ? value.flatMap((item) => toContent(item) ?? []) : undefined
  return isArray(value) && contents?.length === value.length ? contents : undefined
}

/** Content in a row. */
export const sequenceElement = new Element<{readonly children: readonly Content[]}>('sequence').declare(
  {children: stored('array', toContents, same)},
  {
    repr: ({fields: {children}}) =>
      children.length === 0 ? '[]' : `sequence${parenthesize(children.map((child) => child.repr()))}`
  }
)

/** Content with styles. */
export const styledElement = new Element<{readonly child: Content; readonly styles: readonly Style[]}>(
  'styled'
).declare(
  {
    child: stored('content', toContent, same),
    styles: stored(
      'styles',
      (value) => (value instanceof Styles ? value.list : undefined),
      (list) => new Styles(list)
    )
  },
  {
    repr: ({fields}) => `styled(child: ${fields.child.repr()}, ..)`,
    equals: (left, right) => left.fields.child.equals(right.fields.child)
  }
)

/** Text, without the settings that the library's `textElement` adds to this same object. */
export const bareTextElement = new Element<{readonly text: string}>('text').declare(
  {text: textField},
  {repr: ({fields}) => `[${fields.text}]`, plainText: ({fields}) => fields.text}
)

/** A symbol's character. Outside math it becomes text. */
export const symbolElement = new Element<{readonly text: string}>('symbol').declare(
  {text: textField},
  {repr: ({fields}) => `[${fields.text}]`, plainText: ({fields}) => fields.text}
)

/** A space between words, which collapses with its neighbours. */
export const spaceElement = new Element<Record<never, never>>('space').declare(
  {},
  {unlabellable: true, repr: () => '[ ]', plainText: () => ' '}
)

export const emptyContent: Content = sequenceElement.create({children: []})
export const space: Content = spaceElement.create({})

export function text(value: string, span?: Span): Content<{readonly text: string}> {
  return new Content(bareTextElement, {text: value}, span)
}

export function sequence(children: readonly Content[], span?: Span): Content {
  return children.length === 1 ? children[0] : new Content(sequenceElement, {children}, span)
}

/** Put styles around content. Later styles in the list win over earlier ones. */
export function styled(child: Content, styles: readonly Style[]): Content {
  if (styles.length === 0) return child
  if (child.is(styledElement)) return child.with({styles: [...styles, ...child.fields.styles]})
  return new Content(styledElement, {child, styles}, undefined)
}

export function isEmpty(content: Content): boolean {
  return content.is(sequenceElement) && content.fields.children.length === 0
}

/** The string in a string or a symbol. */
export function toText(value: Value): string | undefined {
  return typeof value === 'string' ? value : value instanceof ObjectValue ? value.toText() : undefined
}

/** The content in content, a string, a symbol or `none`. */
export function toContent(value: Value): Content | undefined {
  if (value instanceof ObjectValue) return value.toContent()
  return typeof value === 'string' ? text(value) : value === null ? emptyContent : undefined
}

/** Visit content and all content in its fields, outside in, until the visitor returns `true`. */
export function someContent(content: Content, visit: (content: Content) => boolean): boolean {
  const inValue = (value: unknown): boolean =>
    value instanceof Content ? descend(4, someContent, value, visit) : Array.isArray(value) && value.some(inValue)
  if (visit(content)) return true
  return content.element.visibleFields.some((field) => {
    const own = content.own(field)
    return own !== undefined && inValue(field.cast.to(own))
  })
}

/** The text in content, without its structure. */
export function plainText(content: Content): string {
  const inValue = (value: unknown): string =>
    value instanceof Content
      ? descend(8, plainText, value, undefined)
      : Array.isArray(value)
        ? value.map(inValue).join('')
        : ''
  const {behaviour, visibleFields} = content.element
  if (behaviour.plainText) return behaviour.plainText(content)
  const whole = visibleFields.map((field) => (field.kind === 'synthesized' ? '' : inValue(content.own(field)))).join('')
  currentBudget().checkText(whole.length)
  return whole
}
