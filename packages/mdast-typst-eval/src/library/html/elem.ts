import {content, convert, dictionary, noneOr, str} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {required, setting} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import {type Cast, castValue} from '../../values/cast.js'
import {repr} from '../../values/repr.js'

export type Attributes = ReadonlyMap<string, string>

// The HTML standard keeps these names from custom elements, since SVG and MathML use them.
const reservedTag = /^(annotation-xml|color-profile|font-face(-src|-uri|-format|-name)?|missing-glyph)$/

function checkTag(name: string): string {
  if (name === '') fail('a tag name cannot be empty')
  const wrong = /[^A-Za-z0-9-]/u.exec(name)
  if (wrong) fail(`a tag name cannot hold ${repr(wrong[0])}`)
  if (!name.includes('-')) return name
  if (!/^[a-z][^A-Z]*$/.test(name)) fail("a custom element's name must start with a letter, and be in lower case")
  return reservedTag.test(name) ? fail(`${repr(name)} cannot be the name of a custom element`) : name
}

function checkAttributeName(name: string): string {
  if (name === '') fail('an attribute name cannot be empty')
  const wrong = /[ "'/=>\p{Cc}\p{Noncharacter_Code_Point}]/u.exec(name)
  return wrong ? fail(`an attribute name cannot hold ${repr(wrong[0])}`) : name
}

const attributes: Cast<Attributes> = convert(
  dictionary,
  (given) => new Map([...given].map(([name, value]) => [checkAttributeName(name), castValue(str, value)])),
  (value) => value
)

/** Any HTML element, with Typst content inside. */
export const htmlElemElement = defineElement('elem', {
  tag: required(convert(str, checkTag, (name) => name)),
  attrs: setting(attributes, new Map(), {fold: (inner, outer) => (outer.size ? new Map([...outer, ...inner]) : inner)}),
  body: setting(noneOr(content), null, {positional: true})
})

/** Content that is laid out as on a page, and embedded in the flowing page as a drawing. */
export const htmlFrameElement = defineElement('frame', {body: required(content)})
