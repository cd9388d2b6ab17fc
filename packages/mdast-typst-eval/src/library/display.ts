import {valueCast} from '../declare/casts.js'
import type {Span} from '../engine/span.js'
import type {Content} from '../values/content.js'
import {Decimal} from '../values/decimal.js'
import {emptyContent, text, toContent} from '../values/markup.js'
import {Module} from '../values/module.js'
import {displayNumber, Float} from '../values/number.js'
import {repr} from '../values/repr.js'
import {isInt, type Value} from '../values/value.js'
import {Version} from '../values/version.js'
import {rawElement} from './text/raw.js'

/** A value as it appears when it is put into markup. Content without a span of its own gets this one. */
export function display(value: Value, span?: Span): Content {
  if (value === null) return emptyContent
  if (typeof value === 'string') return text(value, span)
  const content = toContent(value)
  if (content) return content.spanned(span)
  if (isInt(value)) return text(displayNumber(value), span)
  if (value instanceof Float) return text(displayNumber(value.value), span)
  if (value instanceof Decimal || value instanceof Version) return text(value.toString(), span)
  if (value instanceof Module) return value.content ?? emptyContent
  return rawElement.create({text: repr(value), block: false, lang: 'typc'}, span)
}

/** Any value, as it appears in markup. */
export const displayed = valueCast<Content>('content', display)
