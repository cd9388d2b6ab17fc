import {
  boxElement,
  type Content,
  type Engine,
  hElement,
  type Measurer,
  type Output,
  type Site,
  type Size,
  type Style,
  type StyleChain,
  type Target
} from 'mdast-typst-eval/internal'
import {bibliographyShowRules} from '../flow/bibliography.js'
import {layoutShowRules} from '../flow/layout-rules.js'
import {FlowLayouter} from '../flow/layouter.js'
import {modelShowRules} from '../flow/model-rules.js'
import type {Frame} from '../frame/frame.js'
import {inlineLayoutElement} from '../frame/layouter.js'
import type {Page} from '../frame/page.js'
import {region, unbounded} from '../frame/regions.js'
import {gridShowRules} from '../grid/handlers.js'
import {inlineShowRules} from '../inline/handlers.js'
import {mathShowRules} from '../math/handlers.js'
import {pageRuns, paintFrame, paintPages} from '../paint/index.js'
import type {PageData, Paginated} from '../rehype-typst-layout.js'
import {layoutDocument} from './document.js'
import {Survey} from './survey.js'

const target: Target = {
  name: 'paged',
  showRules: new Map([
    ...layoutShowRules,
    ...modelShowRules,
    ...bibliographyShowRules,
    ...inlineShowRules,
    ...mathShowRules,
    ...gridShowRules
  ]),
  isInline: ({element}) => element === boxElement || element === hElement || element === inlineLayoutElement
}

function layoutAlone(content: Content, styles: StyleChain, site: Site, size: Size, engine: Engine): Frame {
  const room = region(size.width, size.height)
  return engine.withTarget(target, () => new FlowLayouter(engine).frame(content, styles, site, room))
}

export const measurer: Measurer = {
  measure: layoutAlone,
  draw(content, styles, site, engine, report) {
    const frame = layoutAlone(content, styles, site, unbounded, engine)
    const survey = new Survey(engine)
    survey.addPage(frame)
    for (const {tag} of survey.inOrder()) report?.(tag)
    return paintFrame(frame, engine)
  }
}

/** `defaults` hold beneath the document's own styles. */
export function pagedOutput(defaults: readonly Style[]): Output<Page[], Paginated> {
  return {
    target,
    measurer,
    render: (content, styles, site, engine) => layoutDocument(content, styles.chain(defaults, true), site, engine),
    finish: ({result, introspector}, engine) => ({
      root: paintPages(result, engine, introspector),
      pages: result.map(pageData)
    })
  }
}

function pageData(page: Page): PageData {
  const {frame, bleed} = page
  return {
    width: bleed.left + frame.width + bleed.right,
    height: bleed.top + frame.height + bleed.bottom,
    runs: pageRuns(page)
  }
}
