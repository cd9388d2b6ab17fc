import {
  Alignment,
  alignElement,
  auto,
  type Content,
  columnsElement,
  type Engine,
  emptyContent,
  fail,
  fontSize,
  localName,
  pageElement,
  pageStyles,
  type Rendered,
  type Sides,
  type Site,
  type Size,
  type Style,
  type StyleChain,
  type Tag,
  text,
  white
} from 'mdast-typst-eval/internal'
import {Flow} from '../flow/flow.js'
import {FlowLayouter} from '../flow/layouter.js'
import {LineNumbers} from '../flow/line-numbers.js'
import {Frame} from '../frame/frame.js'
import type {Page} from '../frame/page.js'
import {Regions, region} from '../frame/regions.js'
import type {Point} from '../frame/transform.js'
import {type Run, splitIntoRuns} from './runs.js'
import {marginal, pageBleed, pageMargins, pageSize} from './setup.js'
import {Survey} from './survey.js'

const {fields} = pageElement
/** In points. PDF, and so a browser's Print, knows no smaller page. */
const SMALLEST_SIDE = 3
const aligned = (alignment: Alignment): Style[] => [alignElement.set('alignment', alignment)]
const partStyles = {
  header: aligned(new Alignment(undefined, 'bottom')),
  footer: aligned(new Alignment(undefined, 'top')),
  background: aligned(new Alignment('center', 'horizon')),
  foreground: aligned(new Alignment('center', 'horizon'))
}

type Part = keyof typeof partStyles

const documentLayouter = (engine: Engine): FlowLayouter => new FlowLayouter(engine)

/** One pass over a whole document. */
export function layoutDocument(content: Content, styles: StyleChain, site: Site, engine: Engine): Rendered<Page[]> {
  const book = new Book(site, engine)
  const {children} = engine.realize(content, styles, site, 'document')
  for (const section of splitIntoRuns(children, styles)) {
    if (section.kind === 'run') book.addRun(section)
    else if (section.kind === 'tags') for (const tag of section.tags) book.tags.push(tag)
    else if (book.pages.length % 2 === (section.to === 'even' ? 0 : 1)) {
      book.addRun({kind: 'run', children: [], initial: section.initial})
    }
  }
  return book.finish()
}

class Book {
  readonly pages: Page[] = []
  /** For the start of the next page. */
  readonly tags: Tag[] = []
  private readonly layouter: FlowLayouter
  private readonly lineNumbers: LineNumbers
  private readonly survey: Survey

  constructor(
    private readonly site: Site,
    private readonly engine: Engine
  ) {
    this.layouter = engine.memo(documentLayouter)
    this.layouter.memory.startPass()
    this.lineNumbers = new LineNumbers(this.layouter, site)
    this.survey = new Survey(engine)
  }

  addRun({children, initial}: Run): void {
    const styles = pageStyles(children, initial)
    const [across, down] = pageSize(styles)
    const {left, top, right, bottom} = pageMargins(styles, 1)
    const [width, height] = [across.pt - left - right, down.pt - top - bottom]
    if (Number.isNaN(width + height)) fail('the margins of this page are infinite')
    const regions = Regions.repeat(region(width, height, Number.isFinite(width), Number.isFinite(height)))
    const root = {styles, site: this.site.child(Book, this.pages.length), lineNumbers: this.lineNumbers}
    const flow = new Flow(this.layouter, {children: [...children], inline: false}, styles)
    for (const body of flow.layout(
      regions,
      styles.get(fields.columns),
      styles.get(columnsElement.fields.gutter),
      root
    )) {
      this.addPage(body, styles)
    }
  }

  finish(): Rendered<Page[]> {
    const {pages, survey} = this
    const last = pages[pages.length - 1]
    for (const tag of this.tags) {
      last.frame.pushTag(0, last.frame.height, tag)
      survey.addTag(tag, 0, last.frame.height)
    }
    return {result: pages, introspector: survey.finish(pages)}
  }

  private addPage(body: Frame, styles: StyleChain): void {
    const {pages, engine} = this
    if (pages.length >= engine.budget.limits.pages) engine.budget.exceed('pages', 'the document has too many pages')
    const bleed = pageBleed(styles, pages.length + 1)
    const frame = this.furnish(body, styles, pageMargins(styles, pages.length + 1), bleed)
    frame.resize(Math.max(frame.width, SMALLEST_SIDE), Math.max(frame.height, SMALLEST_SIDE))

    const fill = styles.get(fields.fill)
    const supplement = styles.get(fields.supplement)
    pages.push({
      frame,
      bleed,
      fill: fill === auto ? white : fill,
      number: this.survey.addPage(frame),
      numbering: fields.numbering.cast.to(styles.get(fields.numbering)),
      supplement: supplement === auto ? text(localName('page', styles)) : (supplement ?? emptyContent)
    })
  }

  /** A page's body with its margins and all that is in them. */
  private furnish(body: Frame, styles: StyleChain, margins: Sides<number>, bleed: Sides<number>): Frame {
    const {left, top, right, bottom} = margins
    const frame = new Frame(left + body.width + right, top + body.height + bottom, true)
    const [width, height] = [bleed.left + frame.width + bleed.right, bleed.top + frame.height + bleed.bottom]
    if (!Number.isFinite(width + height))
      fail('this page is infinitely large', {hints: ['look for an infinite length']})
    const sheet = {x: -bleed.left, y: -bleed.top, width, height}
    const headerHeight = top - styles.get(fields.headerAscent).resolve(fontSize(styles), top)
    const footerHeight = bottom - styles.get(fields.footerDescent).resolve(fontSize(styles), bottom)

    const add = (part: Part, content: Content | null, area: Point & Size): void => {
      if (!content) return
      const site = this.site.child(part, this.pages.length)
      const room = region(area.width, area.height, true)
      const inner = this.layouter.frame(content, styles.chain(partStyles[part]), site, room)
      if (part === 'header' || part === 'footer') inner.role = {tagName: 'div', properties: {role: `doc-page${part}`}}
      frame.pushFrame(area.x, area.y, inner)
    }
    // This order is that of introspection: a header sees the counters as they are before the page's body.
    for (const tag of this.tags.splice(0)) frame.pushTag(0, 0, tag)
    add('background', styles.get(fields.background), sheet)
    add('header', marginal(styles, 'top'), {x: left, y: 0, width: body.width, height: headerHeight})
    frame.pushFrame(left, top, body)
    const footerTop = frame.height - footerHeight
    add('footer', marginal(styles, 'bottom'), {x: left, y: footerTop, width: body.width, height: footerHeight})
    add('foreground', styles.get(fields.foreground), sheet)
    return frame
  }
}
