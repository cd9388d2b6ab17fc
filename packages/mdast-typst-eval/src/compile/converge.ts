import {Pending} from '../engine/lazy.js'
import type {Output, Rendered} from '../engine/output.js'
import type {Introspector} from '../introspect/introspector.js'
import {StyleChain} from '../styles/chain.js'
import type {Content} from '../values/content.js'
import {Location, Site} from '../values/location.js'
import type {Compilation} from './compilation.js'
import {Pass, type Reading} from './pass.js'

const PASS_LIMIT = 5

/** Render until what the document asks about itself gets the same answers again: once if it asks nothing. */
export function converge<T>(content: Content, output: Output<T, unknown>, engine: Compilation): Rendered<T> {
  const styles = StyleChain.root()
  const site = Site.below(new Location(undefined), 'document')
  engine.lastingWarnings.push(...engine.pass.warnings)
  let {introspector} = engine.pass
  for (let passesLeft = PASS_LIMIT, isFirst = true; ; isFirst = false) {
    const pass = new Pass(introspector, isFirst)
    engine.pass = pass
    engine.budget.startPass()
    const rendered = output.render(content, styles, site, engine)
    rejectWanted(engine)
    const unsettled = firstUnsettled(pass, rendered.introspector, engine)
    // A pass that skipped blocks, or did not locate what was asked for, does not count.
    const lacked = locateAsked([introspector, rendered.introspector], engine)
    if (!lacked && !pass.isPartial && (!unsettled || --passesLeft === 0)) {
      if (unsettled) {
        engine.warn(`${unsettled.subject} still changes after ${PASS_LIMIT} passes, so the result may be wrong`, {
          span: unsettled.span,
          ruleId: 'no-convergence',
          hints: ['look for a state, counter or query whose result decides its own updates']
        })
      }
      const [first, ...others] = pass.errors
      first?.others.push(...others)
      if (first) throw first
      return rendered
    }
    introspector = rendered.introspector
  }
}

export function rejectWanted({wanted}: Compilation): void {
  const [first] = wanted
  if (first) throw new Pending(first.what, () => Promise.all([...wanted].map((lazy) => lazy.load())))
}

/** From now on, locate the everyday elements that have been looked for. Says whether there are new ones. */
function locateAsked(introspectors: readonly Introspector[], {queried}: Compilation): boolean {
  const {size} = queried
  for (const element of introspectors.flatMap(({asked}) => [...asked])) {
    if (element.behaviour.locatable === 'when-queried') queried.add(element)
  }
  return queried.size > size
}

function firstUnsettled({readings}: Pass, introspector: Introspector, engine: Compilation): Reading | undefined {
  const {pass} = engine
  const check = new Pass(introspector)
  engine.pass = check
  try {
    return readings.find((reading) => !check.confirms(reading))
  } finally {
    engine.pass = pass
  }
}
