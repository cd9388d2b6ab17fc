import {content, label, noneOr, oneOf} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {required, setting, synthesized} from '../../declare/parameters.js'
import type {Call, Engine} from '../../engine/engine.js'
import {at, fail} from '../../engine/error.js'
import type {StyleChain} from '../../styles/chain.js'
import type {Content} from '../../values/content.js'
import {Func} from '../../values/func.js'
import type {Location} from '../../values/location.js'
import {emptyContent} from '../../values/markup.js'
import type {ValuesOf} from '../../values/parameter.js'
import {Selector} from '../../values/selector.js'
import {auto} from '../../values/value.js'
import {bibliographyHas} from '../bibliography/bibliography.js'
import {citeElement} from '../bibliography/cite.js'
import {Counter} from '../introspection/counter.js'
import {query, queryLabel} from '../introspection/query.js'
import {type Numbering, numbering, trimmed} from '../numbering/numbering.js'
import {footnoteElement} from './footnote.js'
import {linkTo, locationOf} from './link.js'
import {type Numbered, numbered} from './numbered.js'
import {resolveSupplement, supplementSetting, withSupplement} from './supplement.js'

const fields = {
  target: required(label),
  supplement: setting(supplementSetting, auto),
  form: setting(oneOf('normal', 'page'), 'normal'),
  citation: synthesized(noneOr(content)),
  element: synthesized(noneOr(content))
}

type Reference = Content<ValuesOf<typeof fields>>

/** A reference to a labelled element, to its page, or to a work in the bibliography. */
export const refElement = defineElement('ref', fields, {
  locatable: 'always',
  synthesize(reference, styles, engine) {
    const {target} = reference.fields
    const call = {engine, context: {styles}, span: reference.span}
    const found = bibliographyHas(target, engine, reference.span) ? [] : query(Selector.label(target), call)
    return {citation: citation(reference, styles, call), element: found.length === 1 ? found[0] : null}
  },
  show: (reference, styles, engine) => at(reference.span, () => showReference(reference, styles, engine))
})

function citation(reference: Reference, styles: StyleChain, call: Call): Content {
  const given = reference.get('supplement', styles)
  const supplement = given === auto || given instanceof Func ? null : given
  const cite = citeElement.create({key: reference.fields.target, supplement}, call.span)
  return reference.location ? cite.located(reference.location.child(citeElement)) : cite
}

function showReference(reference: Reference, styles: StyleChain, engine: Engine): Content {
  const {span} = reference
  const {target} = reference.fields
  const call = {engine, context: {styles}, span}
  const isPageForm = reference.get('form', styles) === 'page'
  if (!isPageForm && bibliographyHas(target, engine, span)) {
    if (query(Selector.label(target), call).length === 0) return citation(reference, styles, call)
    fail(`${target.repr()} is both a label in the document and a key in the bibliography`, {
      hints: ['rename one of them']
    })
  }
  const element = queryLabel(target, call)
  if (!isPageForm && element.is(footnoteElement)) {
    return footnoteElement.create({...element.fields, body: target}, span)
  }
  const location = locationOf(element)
  const facts = isPageForm ? pageNumbered(location, call) : numbered(element)
  const {name} = element.element
  if (!facts)
    return fail(`a reference cannot show a number for ${name}`, {hints: ['use `link`, or put it in a figure']})
  if (!facts.numbering) {
    const rule = isPageForm ? 'page' : name === 'equation' ? 'math.equation' : name
    return fail(`the ${isPageForm ? 'page' : name} that this refers to has no number`, {
      hints: [`number it with \`#set ${rule}(numbering: "1")\``]
    })
  }
  const number = facts.counter.displayAt(location, trimmed(facts.numbering), {...call, context: {location, styles}})
  const given = reference.get('supplement', styles)
  const supplement = given === auto ? facts.supplement : resolveSupplement(given, element, call)
  return linkTo(location, withSupplement(supplement, number).spanned(span), span)
}

/** How the page that holds a location is numbered. */
export function pageNumbered(
  location: Location,
  {engine, span}: Call
): Pick<Numbered, 'counter' | 'numbering' | 'supplement'> {
  const [given, supplement] = engine.introspect(
    (introspector) => {
      const page = introspector.pages[introspector.position(location).page - 1]
      return [page?.numbering ?? null, page?.supplement ?? emptyContent] as const
    },
    'the numbering of a page',
    span
  )
  const scheme: Numbering | undefined = given === null ? undefined : numbering.from(given)
  return {counter: Counter.page, numbering: scheme ?? null, supplement}
}
