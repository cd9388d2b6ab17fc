// The flowing output: content becomes standard mdast.
import type {Root} from 'mdast'
import type {Engine, Realized, Target} from '../engine/engine.js'
import {fail} from '../engine/error.js'
import type {Output, Rendered} from '../engine/output.js'
import type {PageInfo} from '../introspect/introspector.js'
import {pagebreakElement, pageElement} from '../library/layout/page.js'
import {mathFontStyles} from '../library/math/equation.js'
import {linkStyles} from '../library/model/link.js'
import {localName} from '../library/text/local-name.js'
import type {StyleChain} from '../styles/chain.js'
import {pageStyles} from '../styles/trunk.js'
import type {Content} from '../values/content.js'
import type {Field} from '../values/element.js'
import type {Site} from '../values/location.js'
import {emptyContent, text} from '../values/markup.js'
import {auto} from '../values/value.js'
import type {Anchors} from './anchors.js'
import {bibliographyPart} from './bibliography-handlers.js'
import {conform} from './conform.js'
import {Converter, isInline} from './converter.js'
import {skippedDecoration} from './fill.js'
import {Endnotes} from './footnote.js'
import {gridPart} from './grid-handlers.js'
import type {StyleWriter, WebPart} from './handler.js'
import {checkOwnRoot, endsHtmlLine, htmlPart, isHtmlBlock, pageBody} from './html.js'
import {Inheritance} from './inherit.js'
import {layoutPart} from './layout-handlers.js'
import {foundMainText, mainTextOf} from './main-text.js'
import {markdownPart} from './markdown-handlers.js'
import {mathPart} from './math/index.js'
import {modelPart} from './model-handlers.js'
import {element, type WebNode} from './node.js'
import {Positions} from './positions.js'
import {spreadLines} from './spread.js'
import {textPart} from './text-handlers.js'
import {visualizePart} from './visualize-handlers.js'

export interface FlowingPage {
  readonly nodes: WebNode[]
  readonly anchors: Anchors
}

const parts: readonly WebPart[] = [
  textPart,
  layoutPart,
  visualizePart,
  gridPart,
  modelPart,
  htmlPart,
  bibliographyPart,
  mathPart,
  markdownPart
]
const handlers = new Map(parts.flatMap((part) => part.handlers ?? []))
const styleWriters = new Map<Field, StyleWriter[]>()
for (const [field, writer] of parts.flatMap((part) => part.styleWriters ?? [])) {
  styleWriters.set(field, [...(styleWriters.get(field) ?? []), writer])
}
const ignoredStyles = new Set([...linkStyles, ...mathFontStyles])

const target: Target = {
  name: 'html',
  showRules: new Map(parts.flatMap((part) => part.showRules ?? [])),
  isInline: (content, styles) => isInline(handlers.get(content.element), content, styles),
  isNeutral: isHtmlBlock,
  endsLine: endsHtmlLine
}

function mainPositions(engine: Engine): Positions {
  return new Positions(engine.mainSource)
}

/** The stretches between page breaks, each with the styles that held at its start. */
function pageRuns(children: readonly Realized[], initial: StyleChain): {children: Realized[]; initial: StyleChain}[] {
  const runs: ReturnType<typeof pageRuns> = [{children: [], initial}]
  for (const child of children) {
    const run = runs[runs.length - 1]
    const {content, styles} = child
    if (!content.is(pagebreakElement)) run.children.push(child)
    else runs.push({children: [], initial: content.get('boundary', styles) ? run.initial : styles})
  }
  return runs
}

/** What stood on separate pages keeps some distance. A heading brings its own. */
function joinPages(pages: readonly WebNode[][]): WebNode[] {
  if (pages.length === 1) return pages[0]
  return pages
    .filter((nodes) => nodes.length > 0)
    .flatMap((nodes, index) =>
      index === 0 || nodes[0].type === 'heading' ? nodes : [element('div', {className: ['typst-pagebreak']}), ...nodes]
    )
}

/** A flowing page is one page, numbered like the first numbered page of the printed document. */
function pageInfo(children: readonly Realized[], initial: StyleChain): PageInfo {
  const {numbering, supplement} = pageElement.fields
  const styles = children.find((child) => child.styles.get(numbering))?.styles ?? initial
  const given = styles.get(supplement)
  return {
    numbering: numbering.cast.to(styles.get(numbering)),
    supplement: given === auto ? text(localName('page', styles)) : (given ?? emptyContent)
  }
}

function render(content: Content, styles: StyleChain, site: Site, engine: Engine): Rendered<FlowingPage> {
  const {children} = engine.realize(content, styles, site, 'document')
  const hasOwnRoot = checkOwnRoot(children)
  engine.memo(foundMainText).value = mainTextOf(children)
  const inheritance = new Inheritance(styleWriters, ignoredStyles, engine)
  const web = new Converter(engine, handlers, inheritance, engine.memo(mainPositions), styles)
  const endnotes = new Endnotes(web)
  const pages = pageRuns(children, styles).map((run) => {
    engine.memo(skippedDecoration).value = false
    let noteStyles: StyleChain | undefined
    web.onFootnote = (note) => {
      if (hasOwnRoot) fail('a footnote has no place in a document with its own `html` or `body`', {span: note.span})
      noteStyles ??= styles.chain(pageStyles(run.children, run.initial).styles)
      endnotes.add(note, noteStyles)
    }
    return web.convert({children: run.children, inline: false})
  })
  const nodes = joinPages(pages)
  nodes.push(...endnotes.section())
  return {result: {nodes, anchors: web.anchors}, introspector: web.tags.finish([pageInfo(children, styles)])}
}

function finish({result: {nodes, anchors}, introspector}: Rendered<FlowingPage>, engine: Engine): Root {
  anchors.resolve(pageBody(nodes), introspector, engine.settings.idPrefix)
  spreadLines(nodes, engine)
  conform(nodes, engine.budget)
  const position = engine.memo(mainPositions).between(0, engine.mainSource.text.length)
  return {type: 'root', children: nodes, position, data: {typstEvaluated: true}}
}

export const webOutput: Output<FlowingPage, Root> = {target, render, finish}
