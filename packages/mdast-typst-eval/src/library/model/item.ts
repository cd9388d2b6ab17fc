// What the three kinds of list have in common.
import {content} from '../../declare/casts.js'
import type {StyleChain} from '../../styles/chain.js'
import type {Cast} from '../../values/cast.js'
import type {Content} from '../../values/content.js'
import type {Element} from '../../values/element.js'
import type {Length} from '../../values/length.js'
import {sequence} from '../../values/markup.js'
import {type Auto, auto} from '../../values/value.js'
import {parbreak, parElement} from './par.js'

/** An element of one kind, or any other content as what `wrap` makes of it. */
export function elementOr<F extends object>(
  element: Element<F>,
  wrap: (body: Content) => Content<F>
): Cast<Content<F>> {
  return {
    expected: content.expected,
    from(value, span) {
      const body = content.from(value, span)
      return body && (body.is(element) ? body : wrap(body).spanned(body.span ?? span))
    },
    to: (value) => value
  }
}

/** An item's body. In a wide list it is made of paragraphs, however short it is. */
export function itemBody(body: Content, tight: boolean): Content {
  return tight ? body : sequence([body, parbreak], body.span)
}

/** The space between the items of a list. */
export function itemSpacing(spacing: Length | Auto, tight: boolean, styles: StyleChain): Length {
  return spacing === auto ? styles.get(parElement.fields[tight ? 'leading' : 'spacing']) : spacing
}
