export {type HighlightTag, type HighlightToken, highlightTypst} from './highlight.js'
export type {Candidate, MarkdownOptions} from './markdown/candidate.js'
export type {DocumentOptions, Mode} from './scanner/scan.js'
export type {ScanOptions} from './scanner/scanner.js'
export {
  type Constructs,
  type Options,
  typst,
  typstAnnouncement,
  typstCode,
  typstEnum,
  typstLabel,
  typstMath,
  typstRaw,
  typstReference,
  typstTerms
} from './syntax.js'
