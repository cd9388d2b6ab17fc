import {content, str} from '../../declare/casts.js'
import {defineFunction} from '../../declare/define.js'
import {remaining} from '../../declare/parameters.js'
import {at} from '../../engine/error.js'
import {Lazy} from '../../engine/lazy.js'
import type {Args} from '../../values/args.js'
import type {Content} from '../../values/content.js'
import type {Func} from '../../values/func.js'
import {text} from '../../values/markup.js'
import {type AttributeType, writeAttribute} from './attribute.js'
import {htmlElemElement} from './elem.js'
import {typedTags} from './tags.generated.js'
import {rawTextKind, voidTags} from './tags.js'

const tables = new Lazy('the table of HTML attributes', () => import('./attributes.generated.js'), '#html-attributes')

function attributesOf(tagIndex: number): Map<string, AttributeType> {
  const {attributeTypes, globalAttributes, tagAttributes} = tables.get()
  const list = `${globalAttributes} ${tagAttributes[tagIndex]}`
  return new Map([...list.matchAll(/(\S+)=(\d+)/g)].map(([, name, index]) => [name, attributeTypes[Number(index)]]))
}

function construct(tag: string, known: ReadonlyMap<string, AttributeType>, args: Args): Content {
  const attributes = new Map<string, string>()
  for (const [index, {name, valueSpan}] of args.places.entries()) {
    const type = name === undefined ? undefined : known.get(name)
    const value = args.values[index]
    if (name === undefined || !type || value === undefined) continue
    args.values[index] = undefined
    const written = at(valueSpan, () => writeAttribute(tag, name, type, value))
    if (written === null) attributes.delete(name)
    else attributes.set(name, written)
  }
  const element = {
    tag,
    ...(attributes.size > 0 && {attrs: attributes}),
    ...(!voidTags.has(tag) && {body: body(tag, args)})
  }
  args.finish({parameterNames: () => known.keys()})
  return htmlElemElement.create(element, args.span)
}

function body(tag: string, args: Args): Content | null {
  if (rawTextKind(tag) !== 'raw') return args.eat(content) ?? null
  const source = args.eat(str)
  return source === undefined ? null : text(source, args.lastSpan)
}

/** A function for each HTML element, which takes its attributes as named arguments and checks their types. */
export function typedFunctions(): Func[] {
  return typedTags.map((tag, index) => {
    let known: Map<string, AttributeType> | undefined
    return defineFunction(tag, {args: remaining()}, ({args}) => {
      if (args.places.some(({name}) => name !== undefined)) known ??= attributesOf(index)
      return construct(tag, known ?? new Map(), args)
    })
  })
}
