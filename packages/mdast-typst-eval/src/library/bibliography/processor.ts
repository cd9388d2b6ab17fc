// The entry of the citation processor, which is loaded when a document first has a bibliography.
export {builtInStyle} from './archive/index.js'
export {renamedStyles} from './archive/names.js'

export {readStyle} from './csl/style.js'
export {readBiblatex} from './data/biblatex.js'
export {readHayagriva} from './data/hayagriva.js'
export {listEntries, showCitations} from './show.js'
