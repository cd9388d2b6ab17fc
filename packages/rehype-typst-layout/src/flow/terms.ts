import {
  allSides,
  type Content,
  type ContentOf,
  hElement,
  padElement,
  resolveLength,
  type StyleChain,
  sequence,
  strongElement,
  styled,
  termsElement,
  textDirection,
  toRelative,
  ttb,
  zeroRelative
} from 'mdast-typst-eval/internal'
import {sharesOf} from '../frame/alignment.js'
import type {Frame} from '../frame/frame.js'
import {type JobOf, multiBlock} from '../frame/layouter.js'
import type {Regions} from '../frame/regions.js'
import {inRole} from '../frame/role.js'
import {attached, flowingBody, spacingOfList} from './list.js'
import {Stack} from './stack.js'

/** All lines are indented, and each term steps back out of the hanging indent. */
export function showTerms(terms: ContentOf<typeof termsElement>, styles: StyleChain): Content {
  const {span} = terms
  const hanging = terms.get('hangingIndent', styles)
  const stepBack = hanging.isZero ? [] : [hElement.create({amount: toRelative(hanging.negate())}, span)]
  const [separator, tight] = [terms.get('separator', styles), terms.get('tight', styles)]
  const items = terms.fields.children.map(({fields: {term, description}}) =>
    flowingBody(sequence([...stepBack, strongElement.create({body: term}, term.span), separator, description]), tight)
  )
  const body = multiBlock(terms, (job, regions) => layoutItems(job, items, regions))
  const padding = {
    ...allSides(zeroRelative),
    [textDirection(styles).start]: toRelative(hanging.plus(terms.get('indent', styles)))
  }
  return attached(
    terms,
    styles,
    styled(inRole(padElement.create({...padding, body}, span), 'div'), [termsElement.set('within', true)])
  )
}

function layoutItems(job: JobOf<typeof termsElement>, items: readonly Content[], regions: Regions): Frame[] {
  const {content, styles, site, layouter} = job
  const stack = new Stack(ttb, regions, content.span)
  // A term shares its line with the description, so the two cannot be `dt` and `dd`.
  const withRole = (frames: Frame[], role: string): Frame[] => {
    for (const frame of frames) frame.role = {tagName: 'div', properties: {role}}
    return frames
  }
  for (const [index, item] of items.entries()) {
    if (index > 0) stack.addGap(resolveLength(spacingOfList(content, styles), styles))
    stack.add(
      (room) => withRole(layouter.fragment(item, styles, site.child(index), room), 'listitem'),
      sharesOf(styles)
    )
  }
  return withRole(stack.finish(), 'list')
}
