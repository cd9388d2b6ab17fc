// Most cells of a large table are bare words. Where no rule can see them, they need not be realized.
import {applyCase} from '../library/text/case.js'
import type {StyleChain} from '../styles/chain.js'
import type {Content} from '../values/content.js'
import type {Element} from '../values/element.js'
import {bareTextElement, sequenceElement, spaceElement} from '../values/markup.js'
import type {Selector} from '../values/selector.js'
import type {Web} from './handler.js'
import {markElement} from './mark.js'
import type {WebNode} from './node.js'
import {textNodes} from './text-run.js'

function names(selector: Selector, elements: readonly Element[]): boolean {
  const {pattern} = selector
  return pattern.kind === 'element'
    ? elements.includes(pattern.element)
    : selector.parts().some((it) => names(it, elements))
}

/** Whether a show rule names one of some elements. */
export function hasRule(elements: readonly Element[], styles: StyleChain, web: Web): boolean {
  for (let link = styles.recipes; link; link = link.next) {
    web.engine.budget.spend(0.25)
    if (names(link.recipe.selector, elements)) return true
  }
  return false
}

/** The text of words with single spaces between them, or nothing for any other content. */
function wordsOf(content: Content): string | undefined {
  if (content.label || content.location) return undefined
  if (content.is(bareTextElement)) return content.fields.text
  if (!content.is(sequenceElement)) return undefined
  let [words, space] = ['', '']
  for (const child of content.fields.children) {
    if (child.element === spaceElement) space = words && ' '
    else if (!child.is(bareTextElement) || child.label || child.location || child.fields.text === '') return undefined
    else {
      words += space + child.fields.text
      space = ''
    }
  }
  return words
}

function isMatched(text: string, {textRecipes}: StyleChain): boolean {
  for (const {recipe} of textRecipes) {
    const {pattern} = recipe.selector
    if (pattern.kind !== 'text') continue
    if (typeof pattern.text === 'string' ? text.includes(pattern.text) : pattern.text.firstMatch(text)) return true
  }
  return false
}

/** Gives the nodes of a body that is bare words, and nothing for one that must be realized. */
export function plainBodies(styles: StyleChain, web: Web): (body: Content) => WebNode[] | undefined {
  const isMarked = styles.get(markElement.fields.marks).length > 0
  if (web.verbatim || isMarked || hasRule([bareTextElement, spaceElement, sequenceElement], styles, web)) {
    return () => undefined
  }
  const {budget} = web.engine
  return (body) => {
    const words = wordsOf(body)
    if (words === undefined) return undefined
    budget.spend(8 + (words.length * styles.textRecipes.length) / 16)
    if (isMatched(words, styles)) return undefined
    budget.write(words.length)
    const nodes = words === '' ? [] : textNodes(applyCase(words, styles), true, false)
    const position = nodes.length === 1 && body.element === bareTextElement && web.position(body.span)
    if (position) nodes[0].position = position
    return nodes
  }
}
