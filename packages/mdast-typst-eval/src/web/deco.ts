// What wraps text: lines, highlights, scripts and small capitals.
import {showRule} from '../declare/define.js'
import type {Engine, ShowRule} from '../engine/engine.js'
import {highlightElement, overlineElement, strikeElement, underlineElement} from '../library/text/deco.js'
import {shiftOf, subElement, superElement} from '../library/text/shift.js'
import {smallcapsElement} from '../library/text/smallcaps.js'
import type {StyleChain} from '../styles/chain.js'
import type {Content, ContentOf} from '../values/content.js'
import {em} from '../values/length.js'
import {auto} from '../values/value.js'
import {marked} from './mark.js'
import {css, type Declarations, element} from './node.js'
import {cssBackground, cssBorder, cssColor, cssLineStyle} from './paint/css.js'
import {cssLength, rounded} from './paint/units.js'

type Line = ContentOf<typeof strikeElement>
type Highlight = ContentOf<typeof highlightElement>

/** The size that browsers give `sub` and `sup`. */
const SCRIPT_SIZE = 0.83

function wrapped(
  {fields, span}: Content<{readonly body: Content}>,
  tag: string,
  declarations: Declarations,
  name?: string
): Content {
  const style = css(declarations)
  return marked(fields.body, {
    span,
    wrap: (children) => element(tag, {className: name ? [name] : undefined, style}, children)
  })
}

function lineStyle(line: Line, styles: StyleChain): Declarations {
  const stroke = line.get('stroke', styles)
  if (stroke === auto) return {}
  return {
    'text-decoration-color': stroke.paint && cssColor(stroke.paint),
    'text-decoration-thickness': stroke.thickness && cssLength(stroke.thickness),
    'text-decoration-style': stroke.dash ? cssLineStyle(stroke) : undefined
  }
}

function lineRule(side: 'underline' | 'overline'): ShowRule<ContentOf<typeof underlineElement>['fields']> {
  return (line, styles) => {
    const offset = line.get('offset', styles)
    return wrapped(line, 'span', {
      'text-decoration': side,
      ...lineStyle(line, styles),
      'text-underline-offset': side === 'underline' && offset !== auto && cssLength(offset),
      'text-decoration-skip-ink': !line.get('evade', styles) && 'none'
    })
  }
}

function highlightStyle(highlight: Highlight, styles: StyleChain, engine: Engine): Declarations {
  const fill = highlight.get('fill', styles)
  const extent = highlight.get('extent', styles)
  const {topLeft, topRight, bottomRight, bottomLeft} = highlight.get('radius', styles)
  const radii = [topLeft, topRight, bottomRight, bottomLeft]
  const borders = Object.entries(highlight.get('stroke', styles)).map(([side, stroke]) => [
    `border-${side}`,
    stroke && cssBorder(stroke)
  ])
  return {
    background: fill !== highlightElement.fields.fill.fallback && (fill ? cssBackground(fill, engine) : 'none'),
    'padding-inline': !extent.isZero && cssLength(extent),
    'margin-inline': !extent.isZero && cssLength(extent.negate()),
    // A ratio is one of the band's height.
    'border-radius':
      radii.some(Boolean) && radii.map((it) => (it ? cssLength(it.length.plus(em(it.ratio))) : '0')).join(' '),
    ...Object.fromEntries(borders)
  }
}

function scriptRule(kind: 'sub' | 'super'): ShowRule<ContentOf<typeof subElement>['fields']> {
  return (script, styles) => {
    const {shift, size} = shiftOf(kind, script, styles)
    return wrapped(script, kind === 'sub' ? 'sub' : 'sup', {
      'font-size': size !== auto && `${rounded(size)}em`,
      'vertical-align': shift !== auto && `${rounded(shift / (size === auto ? SCRIPT_SIZE : size))}em`
    })
  }
}

export const decorationRules = [
  showRule(underlineElement, lineRule('underline')),
  showRule(overlineElement, lineRule('overline')),
  showRule(strikeElement, (line, styles) => wrapped(line, 's', lineStyle(line, styles))),
  showRule(highlightElement, (it, styles, engine) =>
    wrapped(it, 'mark', highlightStyle(it, styles, engine), 'typst-highlight')
  ),
  showRule(subElement, scriptRule('sub')),
  showRule(superElement, scriptRule('super')),
  showRule(smallcapsElement, (it, styles) =>
    wrapped(it, 'span', {'font-variant-caps': it.get('all', styles) ? 'all-small-caps' : 'small-caps'})
  )
]
