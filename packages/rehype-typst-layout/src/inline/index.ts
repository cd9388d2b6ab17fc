// Lays inline content out in lines.
import {
  type ContentOf,
  type Engine,
  parElement,
  type Realized,
  type Size,
  type StyleChain,
  textElement
} from 'mdast-typst-eval/internal'
import {basics} from '../fonts/shelf.js'
import type {Frame} from '../frame/frame.js'
import type {Job, Layouter} from '../frame/layouter.js'
import {chooseBreaks} from './breaking.js'
import {commitLine} from './commit.js'
import {type Config, configure, type Situation} from './config.js'
import {hyphenatorFor} from './hyphenator.js'
import {cutLine, naturalWidth} from './line.js'
import {prepare} from './prepare.js'

export type {Situation}

/** One frame for each line of a paragraph. Unless they `expand`, they are as wide as the longest. */
export function layoutParagraph(
  {content, styles, site, layouter}: Job<ContentOf<typeof parElement>['fields']>,
  region: Size,
  expand: boolean,
  situation: Situation
): Frame[] {
  const {children} = layouter.engine.realize(content.fields.body, styles, site, 'paragraph')
  wantPatterns(styles, layouter.engine)
  return layoutLines(children, configure(children, styles, content, situation), layouter, region, expand)
}

/** One frame for each line of inline content that is no paragraph, such as a heading's. */
export function layoutInline(
  children: readonly Realized[],
  shared: StyleChain,
  layouter: Layouter,
  region: Size,
  expand: boolean
): Frame[] {
  wantPatterns(shared, layouter.engine)
  return layoutLines(children, configure(children, shared), layouter, region, expand)
}

/** A run that is about to stop for the shaper also asks for the patterns, which saves it from stopping again. */
function wantPatterns(styles: StyleChain, engine: Engine): void {
  if (basics.peek() || !styles.get(parElement.fields.justify)) return
  const patterns = hyphenatorFor(styles.get(textElement.fields.lang))
  if (patterns) engine.want(patterns)
}

function layoutLines(
  children: readonly Realized[],
  config: Config,
  layouter: Layouter,
  region: Size,
  expand: boolean
): Frame[] {
  const paragraph = prepare(children, config, layouter, region)
  const points = chooseBreaks(paragraph, region.width - config.hangingIndent, layouter.engine.budget)
  const lines = points.map((point, index) => cutLine(paragraph, index === 0 ? 0 : points[index - 1].end, point))
  const fills = Number.isFinite(region.width) && (expand || lines.some((line) => line.shares !== 0))
  const longest = (): number =>
    lines.reduce((most, line) => Math.max(most, naturalWidth(line)), Number.NEGATIVE_INFINITY)
  const width = fills ? region.width : Math.min(region.width, config.hangingIndent + longest())
  return lines.map((line) => commitLine(paragraph, line, width, region.height, layouter))
}
