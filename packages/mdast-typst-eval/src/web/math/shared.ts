// What the layout stage needs to write MathML too.
export {blankElement, type MathExtent, type MathHost} from './host.js'
export {type MathOptions, writeMath} from './math-element.js'
