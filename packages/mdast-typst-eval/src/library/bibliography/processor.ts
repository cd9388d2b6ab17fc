// The entry of the citation processor, which is loaded when a document first has a bibliography.
export {builtInStyle, localeOf} from './archive/index.js'
export {renamedStyles} from './archive/names.js'
export {process} from './csl/process.js'
export {readStyle} from './csl/style.js'
export {readBiblatex} from './data/biblatex.js'
export {readHayagriva} from './data/hayagriva.js'
