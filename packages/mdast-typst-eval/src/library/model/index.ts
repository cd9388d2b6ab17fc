import type {Member} from '../../values/scope.js'
import {dividerElement} from './divider.js'
import {documentElement} from './document.js'
import {emphElement} from './emph.js'
import {parbreakElement, parElement} from './par.js'
import {pdfModule} from './pdf.js'
import {quoteElement} from './quote.js'
import {strongElement} from './strong.js'
import {tableElement} from './table.js'
import {termsElement} from './terms.js'

export * from './divider.js'
export * from './document.js'
export * from './emph.js'
export * from './item.js'
export * from './par.js'
export * from './pdf.js'
export * from './quote.js'
export * from './spacing.js'
export * from './strong.js'
export * from './table.js'
export * from './terms.js'

/** This chapter's global names. */
export const modelMembers: readonly Member[] = [
  dividerElement,
  documentElement,
  emphElement,
  parbreakElement,
  parElement,
  pdfModule,
  quoteElement,
  strongElement,
  tableElement,
  termsElement
]
