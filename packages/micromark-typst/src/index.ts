export {startsBlock} from './constructs/replay.js'
export type {KindTokenType} from './constructs/tokens.js'
export {type HighlightTag, type HighlightToken, highlightTypst} from './highlight.js'
export type {Candidate, MarkdownOptions} from './markdown/candidate.js'
export {isParent, Kind} from './scanner/kind.js'
export {characterOfHex} from './scanner/literals.js'
export type {Problem} from './scanner/problems.js'
export {type DocumentOptions, type Mode, scan} from './scanner/scan.js'
export type {Scan, ScanOptions} from './scanner/scanner.js'
export {markupShorthands, mathShorthands} from './scanner/shorthands.js'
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
