import type {Code, InlineCode, List, Nodes, RootContent} from 'mdast'
import type {TypstEquation, TypstReference, TypstTerms} from 'mdast-typst'
import {fail} from '../engine/error.js'
import {equationElement} from '../library/math/equation.js'
import {emphElement} from '../library/model/emph.js'
import {enumItemElement} from '../library/model/enum.js'
import {headingElement} from '../library/model/heading.js'
import {linkFromUrl} from '../library/model/link.js'
import {listItemElement} from '../library/model/list.js'
import {parbreakElement} from '../library/model/par.js'
import {refElement} from '../library/model/ref.js'
import {strongElement} from '../library/model/strong.js'
import {termsItemElement} from '../library/model/terms.js'
import {linebreakElement} from '../library/text/linebreak.js'
import {rawElement} from '../library/text/raw.js'
import {smartquoteElement} from '../library/text/smartquote.js'
import type {Content} from '../values/content.js'
import {Label} from '../values/label.js'
import {space, symbolElement, text} from '../values/markup.js'
import type {Compiler, Piece} from './compiler.js'
import {build, compileEmbedded, labelStep, type Step, sequenceOf, toStep} from './sequence.js'

const statementTypes = new Set(['typstLet', 'typstSet', 'typstShow', 'typstImport', 'typstInclude', 'typstReturn'])
const parbreak = parbreakElement.create({})

export function compileMarkup(nodes: readonly RootContent[], parent: Nodes, compiler: Compiler): Piece {
  const steps: Step[] = []
  let previous: RootContent | undefined
  for (const node of nodes) {
    if (node.type !== 'typstSpace' || !isOpenStatement(previous)) pushSteps(node, steps, compiler)
    previous = node
  }
  return sequenceOf(steps, compiler.span(parent))
}

/** A statement without a semicolon is ended by the white space after it, which therefore shows nothing. */
function isOpenStatement(node: RootContent | undefined): boolean {
  if (node?.type !== 'typstEmbedded' || !statementTypes.has(node.expression.type)) return false
  return node.position?.end.offset === node.expression.position?.end.offset
}

/** Compile one node of Typst's markup. Bodies go through `compiler.markup`, so a dialect can use this too. */
export function pushSteps(node: RootContent, steps: Step[], compiler: Compiler): void {
  if (node.type === 'text') steps.push(text(node.value, compiler.span(node)))
  else if (node.type === 'typstSpace') steps.push(space)
  else if (node.type === 'typstParbreak') steps.push(parbreak)
  else if (node.type === 'typstEmbedded') steps.push(compileEmbedded(node, compiler))
  else if (node.type === 'typstLabel') steps.push(labelStep(node.name, compiler.span(node)))
  else if (node.type === 'list' || node.type === 'typstTerms') pushItems(node, steps, compiler)
  else if (node.type !== 'typstComment') steps.push(toStep(compileElement(node, compiler)))
}

function compileElement(node: RootContent, compiler: Compiler): Piece {
  const span = compiler.span(node)
  switch (node.type) {
    case 'strong':
      return build([compiler.markup(node.children, node)], (body) => strongElement.create({body}, span))
    case 'emphasis':
      return build([compiler.markup(node.children, node)], (body) => emphElement.create({body}, span))
    case 'heading': {
      const depth = node.typstDepth ?? node.depth
      return build([compiler.markup(node.children, node)], (body) => headingElement.create({depth, body}, span))
    }
    case 'code':
    case 'inlineCode':
      return compileRaw(node, compiler)
    case 'link':
      return linkFromUrl(node.url, span)
    case 'break':
      return linebreakElement.create({}, span)
    case 'typstEscape':
    case 'typstShorthand':
      return symbolElement.create({text: node.value}, span)
    case 'typstSmartQuote':
      return smartquoteElement.create({double: node.double}, span)
    case 'typstReference':
      return compileReference(node, compiler)
    case 'typstEquation':
      return compileEquation(node, compiler)
    case 'typstError':
      return fail(node.message, {span, hints: node.hints, ruleId: node.ruleId})
    default:
      return fail(`a \`${node.type}\` node has no meaning in Typst's markup`, {span, ruleId: 'unknown-node'})
  }
}

/** Items are gathered into lists only at realization, since a loop or a show rule may add to them. */
function pushItems(node: List | TypstTerms, steps: Step[], compiler: Compiler): void {
  for (const item of node.children) {
    for (const trivia of item.before ?? []) pushSteps(trivia, steps, compiler)
    const span = compiler.span(item)
    if (item.type === 'typstTermItem') {
      const bodies = item.children.map((part) => compiler.markup(part.children, part))
      steps.push(toStep(build(bodies, (term, description) => termsItemElement.create({term, description}, span))))
      continue
    }
    const number = item.typstNumber === undefined ? undefined : Number(item.typstNumber)
    const make = (body: Content): Content => {
      if (node.type !== 'list' || !node.ordered) return listItemElement.create({body}, span)
      return enumItemElement.create(number === undefined ? {body} : {number, body}, span)
    }
    steps.push(toStep(build([compiler.markup(item.children, item)], make)))
  }
}

export function compileRaw(node: Code | InlineCode, compiler: Compiler): Content {
  const fields = {text: node.value, block: node.type === 'code'}
  return rawElement.create(node.lang ? {...fields, lang: node.lang} : fields, compiler.span(node))
}

export function compileEquation(node: TypstEquation, compiler: Compiler): Piece {
  const span = compiler.span(node)
  return build([compiler.math(node.children, node)], (body) => equationElement.create({block: node.block, body}, span))
}

function compileReference(node: TypstReference, compiler: Compiler): Piece {
  const span = compiler.span(node)
  const target = new Label(node.name)
  if (!node.supplement) return refElement.create({target}, span)
  return build([compiler.expression(node.supplement)], (supplement) => refElement.create({target, supplement}, span))
}
