import {autoOr, bool, content, noneOr, oneOf, positive, record} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {alignmentOf, length, relative, sides} from '../../declare/geometry.js'
import {paint} from '../../declare/paint.js'
import {external, hiddenSetting, required, setting} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import {Alignment} from '../../values/alignment.js'
import {type Cast, castValue} from '../../values/cast.js'
import type {Content} from '../../values/content.js'
import {absoluteLength, type Length, Ratio, type Relative, toRelative} from '../../values/length.js'
import {sequence, styled} from '../../values/markup.js'
import type {Parameter, ParameterOptions} from '../../values/parameter.js'
import {allSides, foldSides, type Sides} from '../../values/sides.js'
import {type Auto, auto, isDictionary} from '../../values/value.js'
import {numbering} from '../numbering/numbering.js'
import {paper} from './paper.js'
import {placeFlushElement} from './place.js'

/** Room at the edges of a page. With `twoSided`, `left` is the side of the binding and `right` the other. */
export interface PageMargins<T> {
  readonly sides: Sides<T | undefined>
  readonly twoSided?: boolean | undefined
}

const twoSidedNames = new Map([
  ['left', 'inside'],
  ['right', 'outside']
])

function margins<T>(cast: Cast<T>): Cast<PageMargins<T>> {
  const plain = sides(cast)
  const parts = record({...allSides(cast), inside: cast, outside: cast, x: cast, y: cast, rest: cast})
  return {
    expected: plain.expected,
    from(value, span) {
      if (!isDictionary(value)) {
        const all = plain.from(value, span)
        return all && {sides: all}
      }
      const given = castValue(parts, value, span)
      const isBound = value.has('inside') || value.has('outside')
      const isFixed = value.has('left') || value.has('right')
      if (isBound && isFixed) fail('use either `inside` and `outside`, or `left` and `right`')
      const {rest, x = rest, y = rest, inside = x, outside = x, left = inside, right = outside} = given
      const {top = y, bottom = y} = given
      return {sides: {left, top, right, bottom}, twoSided: isBound || (isFixed ? false : undefined)}
    },
    to({sides, twoSided}) {
      const value = plain.to(sides)
      if (!twoSided || !isDictionary(value)) return value
      return new Map([...value].map(([name, side]) => [twoSidedNames.get(name) ?? name, side]))
    }
  }
}

function foldMargins<T>(inner: PageMargins<T>, outer: PageMargins<T>): PageMargins<T> {
  if (Object.values(outer.sides).every((side) => side === auto)) return inner
  return {sides: foldSides(inner.sides, outer.sides), twoSided: inner.twoSided ?? outer.twoSided}
}

function pageSetting<T>(cast: Cast<T>, fallback: NoInfer<T>, options?: ParameterOptions<T>): Parameter<T, false> {
  return setting(cast, fallback, {stylesOnly: true, ...options})
}

const extent = autoOr(length)
const marginal = pageSetting(autoOr(noneOr(content)), auto)
const layer = pageSetting(noneOr(content), null)
const marginalOffset = pageSetting(relative, toRelative(new Ratio(0.3)))

/** Starts a new page, which `to` may ask to be odd or even. A weak one does nothing on an empty page. */
export const pagebreakElement = defineElement('pagebreak', {
  weak: setting(bool, false),
  to: setting(noneOr(oneOf('even', 'odd')), null),
  /** It ends the scope of page settings, which therefore do not apply to what follows it. */
  boundary: hiddenSetting(false)
})

/** The size, margins and furniture of pages. Called with a body, it puts that on pages of its own. */
export const pageElement = defineElement(
  'page',
  {
    paper: external(paper),
    width: pageSetting(extent, absoluteLength(210, 'mm')),
    height: pageSetting(extent, absoluteLength(297, 'mm')),
    flipped: pageSetting(bool, false),
    margin: pageSetting(margins<Relative | Auto>(autoOr(relative)), {sides: allSides(auto)}, {fold: foldMargins}),
    bleed: pageSetting(margins(relative), {sides: allSides(undefined)}),
    binding: pageSetting(autoOr(alignmentOf('left', 'right')), auto),
    columns: pageSetting(positive, 1),
    fill: pageSetting(autoOr(noneOr(paint)), auto),
    numbering: pageSetting(noneOr(numbering), null),
    supplement: marginal,
    numberAlign: pageSetting(
      alignmentOf('start', 'left', 'center', 'right', 'end', 'top', 'bottom'),
      new Alignment('center', 'bottom')
    ),
    header: marginal,
    headerAscent: marginalOffset,
    footer: marginal,
    footerDescent: marginalOffset,
    background: layer,
    foreground: layer,
    body: required(content)
  },
  {
    parse(args): Record<'width' | 'height', Length | Auto | undefined> {
      const size = args.named('paper', paper) ?? args.find(paper)
      return {width: args.named('width', extent) ?? size?.width, height: args.named('height', extent) ?? size?.height}
    },
    construct(args, call): Content {
      const styles = pageElement.readStyles(args, call)
      const body = args.expect('body', content)
      // The flush shows nothing, but keeps a page whose body is empty.
      const children = [
        pagebreakElement.create({weak: true}, args.span),
        placeFlushElement.create({}, args.span),
        body,
        pagebreakElement.create({weak: true, boundary: true}, args.span)
      ]
      return styled(sequence(children), styles)
    }
  }
)
