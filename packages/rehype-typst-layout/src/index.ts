export {type RehypeTypstOptions, rehypeTypst} from './rehype-typst.js'
export {stylesheet, theme} from './stylesheet/index.js'
