import {content} from '../../declare/casts.js'
import {defineElement, defineFunction} from '../../declare/define.js'
import {relative} from '../../declare/geometry.js'
import {named, required, setting} from '../../declare/parameters.js'
import type {Content} from '../../values/content.js'
import type {Func} from '../../values/func.js'
import {pt, Relative} from '../../values/length.js'
import {sequence, sequenceElement, symbolElement} from '../../values/markup.js'

/** 100%, the default of every size that is relative to what it spans. */
export const wholeSize = new Relative(1, pt(0))

/** The commas that split a call's arguments, put back between them. */
export function joinWithCommas(parts: readonly Content[]): Content {
  if (parts.length === 1) return parts[0]
  const comma = symbolElement.create({text: ','})
  const flat = (part: Content): readonly Content[] => (part.is(sequenceElement) ? part.fields.children : [part])
  return sequence(parts.flatMap((part, index) => (index === 0 ? flat(part) : [comma, ...flat(part)])))
}

/** Content whose first and last delimiter grow with what is between them. */
export const lrElement = defineElement(
  'lr',
  {
    size: setting(relative, wholeSize),
    body: required(content, {parse: (args) => joinWithCommas(args.all(content))})
  },
  {math: true}
)

/** A delimiter in the middle that grows with those of the nearest `lr`. */
export const midElement = defineElement('mid', {body: required(content)}, {math: true})

/** A function that puts its argument between two growing delimiters. */
export function delimiterFunction(name: string, open: string, close: string): Func {
  return defineFunction(name, {size: named(relative), body: required(content)}, ({size, body}, {span}) => {
    const children = [symbolElement.create({text: open}, span), body, symbolElement.create({text: close}, span)]
    return lrElement.create({...(size && {size}), body: sequence(children)}, span)
  })
}

/** Single bars around an expression. */
export const absFunction = delimiterFunction('abs', '|', '|')

/** Double bars around an expression. */
export const normFunction = delimiterFunction('norm', '‖', '‖')

/** A floor on the left and a ceiling on the right. */
export const roundFunction = delimiterFunction('round', '⌊', '⌉')
