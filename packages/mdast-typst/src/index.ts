export type * from './code-nodes.js'
export type * from './math-nodes.js'
export type * from './nodes.js'
