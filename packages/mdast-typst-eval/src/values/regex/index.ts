export {LinearEngine} from './linear.js'
export {NativeEngine} from './native.js'
export {parseRegex} from './parse.js'
export {expandedSize} from './tree.js'
