import {captionBody, checkFigureScope, figureCaptionElement, figureElement} from '../library/model/figure.js'
import {parbreak} from '../library/model/par.js'
import {sequence} from '../values/markup.js'
import {styleAsBlock} from './block.js'
import {webHandler} from './handler.js'
import {css, type Declarations, element, type WebNode} from './node.js'
import {cssLength} from './paint/units.js'
import {watchingWidth} from './region.js'

function isCaption(node: WebNode): boolean {
  return node.data?.hName === 'figcaption'
}

/** An alternative text stands in for the body, and the caption is still read. */
function described(nodes: WebNode[], alt: string, captionFirst: boolean): WebNode[] {
  const body = element(
    'div',
    {role: 'img', ariaLabel: alt},
    nodes.filter((node) => !isCaption(node))
  )
  return captionFirst ? [...nodes.filter(isCaption), body] : [body, ...nodes.filter(isCaption)]
}

function hasRelativeWidth(node: WebNode): boolean {
  return (
    /(^|;)width:[^;]*%/.test(String(node.data?.hProperties?.style)) ||
    ('children' in node && node.children.some(hasRelativeWidth))
  )
}

/** In print a figure is as wide as its widest part, and centred. That shows once its caption is set to a side. */
function hugging(nodes: readonly WebNode[]): Declarations {
  const isAtSide = (node: WebNode): boolean => /text-align:(?!center)/.test(String(node.data?.hProperties?.style))
  if (!nodes.some(isAtSide) || nodes.every(isAtSide) || nodes.some(hasRelativeWidth)) return {}
  return {width: 'fit-content', 'max-width': '100%', 'margin-inline': 'auto'}
}

export const figureHandlers = [
  webHandler(figureElement, {
    styledBySheet: true,
    convert(figure, styles, site, web) {
      checkFigureScope(figure, styles)
      const {body} = figure.fields
      const [caption, alt, gap] = [figure.get('caption', styles), figure.get('alt', styles), figure.get('gap', styles)]
      const captionFirst = caption?.get('position', styles).y === 'top'
      const parts = caption ? (captionFirst ? [caption, body] : [body, caption]) : [body]
      const [nodes, isWide] = watchingWidth(web.engine, () => web.body(sequence([...parts, parbreak]), styles, site))
      const style = css({
        ...(!isWide && hugging(nodes)),
        '--typst-figure-gap': gap !== figureElement.fields.gap.fallback && cssLength(gap)
      })
      const children = alt ? described(nodes, alt, captionFirst) : nodes
      return styleAsBlock(element('figure', {className: ['typst-figure'], style}, children), styles, web.engine)
    }
  }),
  webHandler(figureCaptionElement, {
    convert(caption, styles, site, web) {
      const body = web.engine.delay(() => captionBody(caption, styles, web.engine), caption.fields.body)
      return element('figcaption', {}, web.body(body, styles, site))
    }
  })
]
