export type * from './code-nodes.js'
export {fromTypst} from './from-typst.js'
export type * from './math-nodes.js'
export type * from './nodes.js'
