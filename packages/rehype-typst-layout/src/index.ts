export {mathFontFace} from './math/font-face.js'
export {type RehypeTypstOptions, rehypeTypst} from './rehype-typst.js'
export {
  type PageData,
  type PageLength,
  type RehypeTypstLayoutOptions,
  rehypeTypstLayout
} from './rehype-typst-layout.js'
export {type SanitizeSchema, sanitizeSchema} from './sanitize-schema.js'
export {stylesheet, theme} from './stylesheet/index.js'
