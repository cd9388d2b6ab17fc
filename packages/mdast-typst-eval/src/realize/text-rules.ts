// Show rules that select text by a string or a regular expression.
import type {Realized} from '../engine/engine.js'
import {linebreakElement} from '../library/text/linebreak.js'
import {smartquoteElement} from '../library/text/smartquote.js'
import type {RecipeLink, StyleChain} from '../styles/chain.js'
import type {Content} from '../values/content.js'
import {bareTextElement, emptyContent, spaceElement, symbolElement, text} from '../values/markup.js'
import {tagElement} from '../values/tag.js'
import {applyRecipe, checkShowDepth} from './show.js'
import type {State} from './state.js'

interface Match {
  readonly start: number
  readonly end: number
  readonly link: RecipeLink
}

function textOf({content, styles}: Realized): string {
  if (content.is(bareTextElement) || content.is(symbolElement)) return content.fields.text
  if (content.element === spaceElement) return ' '
  if (content.element === linebreakElement) return '\n'
  if (content.is(smartquoteElement)) return content.get('double', styles) ? '"' : "'"
  return ''
}

function nextMatch(link: RecipeLink, whole: string, from: number): Match | undefined {
  const {pattern} = link.recipe.selector
  if (pattern.kind !== 'text') return undefined
  if (typeof pattern.text === 'string') {
    const start = whole.indexOf(pattern.text, from)
    return start < 0 ? undefined : {start, end: start + pattern.text.length, link}
  }
  // What follows a match counts as a text of its own, so `^` holds there again.
  const found = pattern.text.firstMatch(whole.slice(from))
  return found && found.end > found.start ? {start: from + found.start, end: from + found.end, link} : undefined
}

/** All matches, leftmost first. Of two that start together, the later rule wins. */
function findMatches(whole: string, links: readonly RecipeLink[], offset: number, matches: Match[]): void {
  const upcoming = links.map((link) => nextMatch(link, whole, 0))
  for (;;) {
    let first: Match | undefined
    for (const match of upcoming) if (match && (!first || match.start < first.start)) first = match
    if (!first) return
    matches.push({start: offset + first.start, end: offset + first.end, link: first.link})
    for (const [index, match] of upcoming.entries()) {
      if (match && match.start < first.end) upcoming[index] = nextMatch(match.link, whole, first.end)
    }
  }
}

/** A match never crosses a change of styles. Its offsets count through the text of all the children. */
function matchesIn(children: readonly Realized[], state: State): Match[] {
  const matches: Match[] = []
  let [offset, run] = [0, '']
  let styles: StyleChain | undefined
  const search = (): void => {
    if (!styles?.textRecipes.length) return
    state.engine.budget.spend((run.length * styles.textRecipes.length) / 16)
    findMatches(run, styles.textRecipes, offset, matches)
  }
  for (const child of children) {
    if (child.content.element === tagElement) continue
    if (child.styles !== styles) {
      search()
      offset += run.length
      run = ''
      styles = child.styles
    }
    run += textOf(child)
  }
  search()
  return matches
}

/** Whether a text show rule in force matches somewhere in a text. */
export function hasMatch(whole: string, {textRecipes}: StyleChain): boolean {
  return textRecipes.length > 0 && textRecipes.some((link) => nextMatch(link, whole, 0) !== undefined)
}

/** Visit a run of text with its matches replaced. Gives `false`, having done nothing, if no rule matches. */
export function applyTextRules(state: State, children: readonly Realized[], beforeVisits?: () => void): boolean {
  const matches = matchesIn(children, state)
  if (matches.length === 0) return false
  beforeVisits?.()
  const texts = children.map(textOf)
  const whole = texts.join('')
  let [start, done, next] = [0, 0, 0]
  for (const [index, child] of children.entries()) {
    const {content, styles} = child
    const end = start + texts[index].length
    const visitPiece = (from: number, to: number): void => {
      if (from === start && to === end) state.visit(content, styles)
      else if (from < to) state.visit(text(whole.slice(from, to), content.span), styles)
    }
    for (; next < matches.length && matches[next].start < end; next++) {
      const match = matches[next]
      if (match.start > start) visitPiece(Math.max(start, done), match.start)
      const isWholeSymbol = content.element === symbolElement && match.start === start && match.end === end
      const matched = isWholeSymbol ? content : text(whole.slice(match.start, match.end), content.span)
      visitReplacement(state, match.link, matched, styles)
      done = match.end
    }
    if (start === end) state.visit(content, styles)
    else visitPiece(Math.max(start, done), end)
    start = end
  }
  return true
}

function visitReplacement(state: State, {recipe, index}: RecipeLink, matched: Content, styles: StyleChain): void {
  const {engine} = state
  const result = engine.delay(() => applyRecipe(recipe, matched, engine, {location: undefined, styles}), emptyContent)
  checkShowDepth(++engine.showDepth, matched)
  state.visit(result, styles.chain([{kind: 'revocation', index}]))
  engine.showDepth--
}
