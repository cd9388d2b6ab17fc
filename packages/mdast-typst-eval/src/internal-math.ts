// What the layout stage needs for equations. It stands apart so that a bundle loads it only for a document with one.
export {spansItsRow} from './library/math/tree/delimiters.js'
export * from './library/math/tree/node.js'
export * from './library/math/tree/resolve.js'
export {rowItems, splitAtBreaks} from './library/math/tree/row.js'
export {mathLeading, mathSize, sharedChain} from './library/math/tree/sizes.js'
export {blankElement, type MathExtent, type MathHost} from './web/math/host.js'
export {type MathOptions, writeMath} from './web/math/math-element.js'
