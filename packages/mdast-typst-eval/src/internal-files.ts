// What reading files needs of the engine. It is apart from `internal`, so that it loads without the evaluator.

export {Reporter} from './compile/messages.js'
export {clearCaches} from './engine/caches.js'
export {decodeText} from './engine/decode.js'
export {fail, TypstError} from './engine/error.js'
export {Lazy, Pending} from './engine/lazy.js'
export {Budget, defaultLimits} from './engine/limits.js'
export {Span} from './engine/span.js'
export {suggest} from './engine/suggest.js'
export {type PackageSpec, packageName, RootedPath} from './values/path.js'
