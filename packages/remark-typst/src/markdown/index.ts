export {describeByFrontMatter, withFrontMatter} from './front-matter.js'
export {addMarkdownSerializer, hasTypst, parseIncluded, parseMarkdown} from './parse.js'
