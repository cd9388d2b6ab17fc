// Formatted runs as Typst content.
import type {Call} from '../../engine/engine.js'
import {TypstError} from '../../engine/error.js'
import {LimitError} from '../../engine/limits.js'
import {Content} from '../../values/content.js'
import type {Location} from '../../values/location.js'
import {emptyContent, sequence, styled, text} from '../../values/markup.js'
import {blockElement} from '../layout/block.js'
import {padElement} from '../layout/pad.js'
import {emphElement} from '../model/emph.js'
import {linkElement, linkTo} from '../model/link.js'
import {noGap} from '../model/spacing.js'
import {strongElement} from '../model/strong.js'
import {underlineElement} from '../text/deco.js'
import {subElement, superElement} from '../text/shift.js'
import {smallcapsElement} from '../text/smallcaps.js'
import {textElement} from '../text/text.js'
import type {Run, Runs} from './csl/runs.js'

/** What the runs of one citation or entry refer to. */
export interface Surroundings {
  readonly call: Call
  /** By the index of the cite. */
  readonly supplements?: readonly (Content | null | undefined)[]
  readonly targets?: readonly Location[]
}

interface Layer {
  read(run: Run): unknown
  wrap(body: Content, run: Run, surroundings: Surroundings): Content
}

/** From the outermost in. Neighbouring runs that agree on a layer share its element. */
const layers: readonly Layer[] = [
  {
    read: (run) => run.display,
    wrap(body, {display = ''}, {call: {span}}) {
      if (display.startsWith('block')) return blockElement.create({body}, span)
      return display.startsWith('indent') ? padElement.create({body}, span) : body
    }
  },
  {
    read: ({script}) => script !== 'baseline' && script,
    wrap: (body, {script}, {call}) =>
      sequence([noGap, (script === 'sub' ? subElement : superElement).create({body}, call.span)])
  },
  {
    read: ({cite, url}) => url ?? (cite !== undefined && cite + 1),
    wrap(body, {cite = 0, url}, {targets, call: {span}}) {
      return url ? linkElement.create({dest: url, body}, span) : targets ? linkTo(targets[cite], body, span) : body
    }
  },
  {read: (run) => run.underline, wrap: (body, _, {call}) => underlineElement.create({body}, call.span)},
  {read: (run) => run.bold, wrap: (body, _, {call}) => strongElement.create({body}, call.span)},
  {read: (run) => run.light, wrap: (body) => styled(body, [textElement.set('weight', 300)])},
  {read: (run) => run.smallCaps, wrap: (body, _, {call}) => smallcapsElement.create({body}, call.span)},
  {read: (run) => run.italic, wrap: (body, _, {call}) => emphElement.create({body}, call.span)}
]

/** The math in a `.bib` file is often LaTeX's, which may not be Typst's. It then shows as it was written. */
function equation(source: string, call: Call): Content {
  try {
    const value = call.engine.evaluateText(source, 'math', new Map(), call)
    if (value instanceof Content) return value
  } catch (error) {
    if (!(error instanceof TypstError) || error instanceof LimitError) throw error
  }
  call.engine.warn(`\`$${source}$\` in the bibliography is not valid Typst math`, {
    span: call.span,
    ruleId: 'invalid-data'
  })
  return text(`$${source}$`, call.span)
}

function leaves(runs: Runs, {call, supplements}: Surroundings): Content {
  const parts: (Content | string)[] = []
  for (const run of runs) {
    if (run.kind === 'math') parts.push(equation(run.text, call))
    else if (run.kind === 'locator') parts.push(supplements?.[run.cite ?? 0] ?? emptyContent)
    else parts.push(typeof parts.at(-1) === 'string' ? parts.pop() + run.text : run.text)
  }
  // Some styles put two spaces in a row. Pages keep them, as Typst's do.
  const tidy = (part: string): string => (call.engine.target.name === 'html' ? part.replace(/ {2,}/g, ' ') : part)
  return sequence(parts.map((part) => (typeof part === 'string' ? text(tidy(part), call.span) : part)))
}

export function runsToContent(runs: Runs, surroundings: Surroundings, depth = 0): Content {
  const layer = layers[depth]
  if (!layer) return leaves(runs, surroundings)
  const children: Content[] = []
  for (let start = 0, end = 0; start < runs.length; start = end) {
    const value = layer.read(runs[start]) || undefined
    while (end < runs.length && (layer.read(runs[end]) || undefined) === value) end++
    const body = runsToContent(runs.slice(start, end), surroundings, depth + 1)
    children.push(value ? layer.wrap(body, runs[start], surroundings) : body)
  }
  return sequence(children)
}
