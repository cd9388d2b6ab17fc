import type {Element, Root} from 'hast'
import {Color, type Engine, type Introspector, languageTag} from 'mdast-typst-eval/internal'
import {Frame} from '../frame/frame.js'
import type {Page} from '../frame/page.js'
import {Container} from './container.js'
import {Links} from './links.js'
import {element, sizeOf} from './markup.js'
import {Painter} from './painter.js'
import {Sheet} from './sheet.js'

/** A `style` element, then one `.typst-page` for each page. Links within the document need the introspector. */
export function paintPages(pages: readonly Page[], engine: Engine, introspector?: Introspector): Root {
  const sheet = new Sheet(engine)
  const links = new Links(engine, introspector)
  const lang = languageTag(engine.documentStyles)
  const painter = new Painter(engine, sheet, links, lang)
  const elements = pages.map(({frame, fill, bleed}): Element => {
    const [width, height] = [bleed.left + frame.width + bleed.right, bleed.top + frame.height + bleed.bottom]
    const background = fill instanceof Color ? fill.toHex() : '#fff'
    const style = `${sizeOf(width, height)};background:${background};page:${sheet.paper(width, height)}`
    const page = element('div', {className: [], lang, style})
    const whole = new Frame(width, height)
    if (fill && !(fill instanceof Color))
      whole.push(0, 0, {kind: 'shape', geometry: {kind: 'rect', width, height}, fill, stroke: null})
    whole.pushFrame(bleed.left, bleed.top, frame)
    const container = Container.of(page, 0, 0)
    painter.paint(whole, 0, 0, {container, parent: {x: 0, y: 0, width, height}})
    container.finish()
    return page
  })
  const anchors = links.anchors(pages)
  const {scope, css} = sheet.finish()
  for (const [index, page] of elements.entries()) {
    page.properties.className = ['typst-page', scope]
    page.children = page.children.concat(anchors[index])
  }
  return {type: 'root', children: [element('style', {}, [{type: 'text', value: css}]), ...elements]}
}
