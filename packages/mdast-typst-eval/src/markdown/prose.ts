// What the parser took for Typst, though only evaluation can tell. If it is not, it is the text that it was written as.
import type {TypstEmbedded, TypstExpression, TypstReference} from 'mdast-typst'
import {content} from '../declare/casts.js'
import {defineElement} from '../declare/define.js'
import {hiddenField, required} from '../declare/parameters.js'
import type {Compiler} from '../eval/compiler.js'
import {readVariable} from '../eval/scopes.js'
import {build, compileEmbedded, type Step, toStep} from '../eval/sequence.js'
import {bibliographyHas} from '../library/bibliography/bibliography.js'
import {globals} from '../library/index.js'
import {query} from '../library/introspection/query.js'
import {headingElement} from '../library/model/heading.js'
import {linkElement} from '../library/model/link.js'
import {refElement} from '../library/model/ref.js'
import type {Content} from '../values/content.js'
import {Label} from '../values/label.js'
import {sequence, text} from '../values/markup.js'
import {Selector} from '../values/selector.js'

/** `#name` and `#name.field` are code only if the document or the host defines the name. */
export function compileCode(node: TypstEmbedded, compiler: Compiler): Step {
  const path = pathOf(node.expression)
  const [name = ''] = path ?? []
  const isLibraryField =
    path && path.length > 1 && (name === 'sys' || name === 'std' || globals.get(name) !== undefined)
  if (!path || isLibraryField || compiler.options.hostNames.has(name)) return compileEmbedded(node, compiler)

  const variable = compiler.scope.resolve(name)
  if (variable && !variable.uncertain) return compileEmbedded(node, compiler)
  const span = compiler.span(node)
  const hasSemicolon = node.position?.end.offset !== node.expression.position?.end.offset
  const written = text(`#${path.join('.')}${hasSemicolon ? ';' : ''}`, span)
  if (!variable) return written
  const run = compiler.expression(node.expression)
  return {run: (frame) => (readVariable(frame, variable) === undefined ? written : run(frame)), span}
}

function pathOf(expression: TypstExpression): string[] | undefined {
  const fields: string[] = []
  let target = expression
  for (; target.type === 'typstFieldAccess'; target = target.target) fields.unshift(target.field.name)
  return target.type === 'typstIdentifier' ? [target.name, ...fields] : undefined
}

/** `@name`: a reference if something has that label, and else someone's handle. */
const mentionElement = defineElement(
  'mention',
  {body: required(content), target: hiddenField<Label>(), supplement: hiddenField<Content | undefined>()},
  {
    internal: true,
    show({fields: {body, target, supplement}, span}, styles, engine): Content {
      const found = query(Selector.label(target), {engine, context: {styles}, span})
      if (found.length === 0 && !bibliographyHas(target, engine, span)) return body
      const [only] = found
      // Most headings in Markdown have no number, so they are named.
      if (found.length === 1 && only.is(headingElement) && !only.fields.numbering) {
        return linkElement.create({dest: target, body: supplement ?? only.fields.body}, span)
      }
      return refElement.create(supplement ? {target, supplement} : {target}, span)
    }
  }
)

export function compileMention(node: TypstReference, compiler: Compiler): Step {
  const span = compiler.span(node)
  const target = new Label(node.name)
  const written = text(`@${node.name}`, span)
  const bodies = node.supplement ? [compiler.expression(node.supplement)] : []
  return toStep(
    build(bodies, (supplement?: Content) => {
      const body = supplement ? sequence([written, text('[', span), supplement, text(']', span)]) : written
      return mentionElement.create({body, target, supplement}, span)
    })
  )
}
