import type {Member} from '../../values/scope.js'
import {dividerElement} from './divider.js'
import {documentElement} from './document.js'
import {emphElement} from './emph.js'
import {enumElement} from './enum.js'
import {figureElement} from './figure.js'
import {footnoteElement} from './footnote.js'
import {headingElement} from './heading.js'
import {linkElement} from './link.js'
import {listElement} from './list.js'
import {outlineElement} from './outline.js'
import {parbreakElement, parElement} from './par.js'
import {pdfModule} from './pdf.js'
import {quoteElement} from './quote.js'
import {refElement} from './ref.js'
import {strongElement} from './strong.js'
import {tableElement} from './table.js'
import {termsElement} from './terms.js'
import {titleElement} from './title.js'

export * from './divider.js'
export * from './document.js'
export * from './emph.js'
export * from './enum.js'
export * from './figure.js'
export * from './footnote.js'
export * from './heading.js'
export * from './ids.js'
export * from './item.js'
export * from './link.js'
export * from './list.js'
export * from './numbered.js'
export * from './outline.js'
export * from './outline-entry.js'
export * from './par.js'
export * from './pdf.js'
export * from './quote.js'
export * from './ref.js'
export * from './spacing.js'
export * from './strong.js'
export * from './supplement.js'
export * from './table.js'
export * from './terms.js'
export * from './title.js'

/** This chapter's global names. */
export const modelMembers: readonly Member[] = [
  dividerElement,
  documentElement,
  emphElement,
  enumElement,
  figureElement,
  footnoteElement,
  headingElement,
  linkElement,
  listElement,
  outlineElement,
  parbreakElement,
  parElement,
  pdfModule,
  quoteElement,
  refElement,
  strongElement,
  tableElement,
  termsElement,
  titleElement
]
