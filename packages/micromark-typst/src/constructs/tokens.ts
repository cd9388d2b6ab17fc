import type {Source} from '../markdown/source.js'
import type {Kind} from '../scanner/kind.js'
import type {Problem} from '../scanner/problems.js'

/** The type of the token for each kind of record. */
export type KindTokenType = `typst${keyof typeof Kind}`

declare module 'micromark-util-types' {
  interface TokenTypeMap extends Record<KindTokenType, KindTokenType> {
    /** Around all the tokens of one scan. */
    typst: 'typst'
    /** One line of a token that spans several. */
    typstValue: 'typstValue'
    /** Lines of a paragraph that Markdown's blocks must not cut. */
    typstLines: 'typstLines'
    typstMarkdownTermItem: 'typstMarkdownTermItem'
    typstMarkdownTerm: 'typstMarkdownTerm'
    typstMarkdownTermMarker: 'typstMarkdownTermMarker'
    typstMarkdownDescription: 'typstMarkdownDescription'
  }

  interface TokenizeContext {
    /** All the text of this tokenizer, once it has been read ahead. */
    _typstSource?: Source | undefined
  }

  interface Token {
    /** On `typstError`. */
    _typstProblem?: Problem | undefined
    /** What is missing just before this token, and just before its end. micromark has no empty tokens. */
    _typstMissingBefore?: Problem[] | undefined
    _typstMissingAtEnd?: Problem[] | undefined
    /** On the first `listItemMarker` of a list that `+` numbers. */
    _typstEnum?: boolean | undefined
  }
}
