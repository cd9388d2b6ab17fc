import {
  Alignment,
  alignElement,
  auto,
  type Content,
  columnsElement,
  type Engine,
  emptyContent,
  fontSize,
  localName,
  pageElement,
  pageStyles,
  type Rendered,
  type Site,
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
import {type Run, splitIntoRuns} from './runs.js'
import {marginal, pageBleed, pageMargins, pageSize} from './setup.js'
import {Survey} from './survey.js'

const {fields} = pageElement
/** In points. PDF, and so a browser's Print, knows no smaller page. */
const SMALLEST_SIDE = 3
const atBottom = [alignElement.set('alignment', new Alignment(undefined, 'bottom'))]
const atTop = [alignElement.set('alignment', new Alignment(undefined, 'top'))]
const inMiddle = [alignElement.set('alignment', new Alignment('center', 'horizon'))]

const documentLayouter = (engine: Engine): FlowLayouter => new FlowLayouter(engine)

/** One pass over a whole document. */
export function layoutDocument(content: Content, styles: StyleChain, site: Site, engine: Engine): Rendered<Page[]> {
  const book = new Book(site, engine)
  const {children} = engine.realize(content, styles, site, 'document')
  for (const section of splitIntoRuns(children, styles)) {
    if (section.kind === 'run') book.addRun(section)
    else if (section.kind === 'tags') book.tags = book.tags.concat(section.tags)
    else if (book.pages.length % 2 === (section.to === 'even' ? 0 : 1)) {
      book.addRun({kind: 'run', children: [], initial: section.initial})
    }
  }
  return book.finish()
}

class Book {
  readonly pages: Page[] = []
  /** For the start of the next page. */
  tags: readonly Tag[] = []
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
    const size = pageSize(styles)
    const {left, top, right, bottom} = pageMargins(styles, 1)
    const [width, height] = [size.width - left - right, size.height - top - bottom]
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
    const margins = pageMargins(styles, pages.length + 1)
    const bleed = pageBleed(styles, pages.length + 1)
    const frame = new Frame(margins.left + body.width + margins.right, margins.top + body.height + margins.bottom, true)
    const place = (
      name: string,
      content: Content | null,
      align: typeof atTop,
      x: number,
      y: number,
      width: number,
      height: number
    ): void => {
      if (!content) return
      const site = this.site.child(name, pages.length)
      const part = this.layouter.frame(content, styles.chain(align), site, region(width, height, true))
      if (name === 'header' || name === 'footer') part.role = {tagName: 'div', properties: {role: `doc-page${name}`}}
      frame.pushFrame(x, y, part)
    }
    const layer = (name: 'background' | 'foreground'): void => {
      const [width, height] = [bleed.left + frame.width + bleed.right, bleed.top + frame.height + bleed.bottom]
      place(name, styles.get(fields[name]), inMiddle, -bleed.left, -bleed.top, width, height)
    }
    const headerHeight = margins.top - styles.get(fields.headerAscent).resolve(fontSize(styles), margins.top)
    const footerHeight = margins.bottom - styles.get(fields.footerDescent).resolve(fontSize(styles), margins.bottom)

    // This order is that of introspection: a header sees the counters as they are before the page's body.
    for (const tag of this.tags) frame.pushTag(0, 0, tag)
    this.tags = []
    layer('background')
    place('header', marginal(styles, 'top'), atBottom, margins.left, 0, body.width, headerHeight)
    frame.pushFrame(margins.left, margins.top, body)
    place(
      'footer',
      marginal(styles, 'bottom'),
      atTop,
      margins.left,
      frame.height - footerHeight,
      body.width,
      footerHeight
    )
    layer('foreground')
    frame.resize(Math.max(frame.width, SMALLEST_SIDE), Math.max(frame.height, SMALLEST_SIDE))

    const fill = styles.get(fields.fill)
    const numbering = styles.get(fields.numbering)
    const supplement = styles.get(fields.supplement)
    pages.push({
      frame,
      bleed,
      fill: fill === auto ? white : fill,
      number: this.survey.addPage(frame),
      numbering: fields.numbering.cast.to(numbering),
      supplement: supplement === auto ? text(localName('page', styles)) : (supplement ?? emptyContent)
    })
  }
}
