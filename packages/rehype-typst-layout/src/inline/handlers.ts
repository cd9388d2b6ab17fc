// How the elements within a paragraph look on a page.
import {
  auto,
  type Content,
  type ContentOf,
  directLinkElement,
  type Element,
  emphElement,
  fontSize,
  highlightElement,
  linkDestination,
  linkElement,
  overlineElement,
  type Raw,
  rawElement,
  type ShowRule,
  type Style,
  type StyleChain,
  showRaw,
  showRule,
  strikeElement,
  strongElement,
  styled,
  subElement,
  superElement,
  textElement,
  underlineElement
} from 'mdast-typst-eval/internal'
import {linked} from '../frame/modifiers.js'
import {inRole} from '../frame/role.js'
import {mark} from './marks.js'
import {toEm} from './setting.js'

function decoration<F extends {readonly body: Content}>(element: Element<F>, tagName?: string): [Element, ShowRule] {
  return showRule(element, (content, styles) =>
    styled(content.fields.body, [textElement.set('deco', [{content, styles}]), ...(tagName ? [mark(tagName)] : [])])
  )
}

function showShifted(kind: 'sub' | 'super', content: ContentOf<typeof subElement>, styles: StyleChain): Content {
  const outer = fontSize(styles)
  const baseline = content.get('baseline', styles)
  const size = content.get('size', styles)
  const shift = textElement.set('shift', {
    kind,
    typographic: content.get('typographic', styles),
    shift: baseline === auto ? auto : -toEm(baseline, outer),
    size: size === auto ? auto : toEm(size, outer)
  })
  return styled(content.fields.body, [shift, mark(kind === 'sub' ? 'sub' : 'sup')])
}

function showCode(raw: Raw, styles: StyleChain): Content {
  const code = styled(showRaw(raw, styles), [mark('code', {dataLang: raw.get('lang', styles) ?? undefined})])
  return raw.get('block', styles) ? inRole(code, 'pre') : code
}

function strongStyles(delta: number): Style[] {
  return [textElement.set('delta', delta), mark('strong')]
}

// Text settings are cached by the identity of these lists.
const USUAL_DELTA = strongElement.fields.delta.fallback ?? 0
const usualStrongStyles = strongStyles(USUAL_DELTA)
const emphStyles = [textElement.set('emph', true), mark('em')]

export const inlineShowRules: [Element, ShowRule][] = [
  showRule(strongElement, (strong, styles) => {
    const delta = strong.get('delta', styles)
    return styled(strong.fields.body, delta === USUAL_DELTA ? usualStrongStyles : strongStyles(delta))
  }),
  showRule(emphElement, ({fields}) => styled(fields.body, emphStyles)),
  showRule(linkElement, (link, styles, engine) => linked(link.fields.body, linkDestination(link, styles, engine))),
  showRule(directLinkElement, ({fields}) => linked(fields.body, fields.location)),
  decoration(underlineElement, 'u'),
  decoration(overlineElement),
  decoration(strikeElement, 's'),
  decoration(highlightElement, 'mark'),
  showRule(subElement, (content, styles) => showShifted('sub', content, styles)),
  showRule(superElement, (content, styles) => showShifted('super', content, styles)),
  showRule(rawElement, showCode)
]
