// The command's Markdown is GitHub's, with front matter.
import type {Nodes, Root} from 'mdast'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import type {PluggableList} from 'unified'
import type {VFile} from 'vfile'
import type {Options} from '../options.js'

/** Raw HTML is left out unless it is allowed, and the author should hear of that. */
function warnOfRawHtml(): (tree: Root, file: VFile) => undefined {
  const find = (node: Nodes): Nodes[] =>
    node.type === 'html' && !node.value.startsWith('<!--')
      ? [node]
      : 'children' in node
        ? node.children.flatMap(find)
        : []
  return (tree, file) => {
    const [first] = find(tree)
    if (!first) return
    const message = file.message('raw HTML is left out', {
      place: first.position,
      source: 'remark-typst',
      ruleId: 'dangerous-html'
    })
    Object.assign(message, {hints: ['`--allow-dangerous-html` keeps it']})
  }
}

export const markdownPlugins: {before: PluggableList; after(options: Options): PluggableList} = {
  before: [remarkParse, remarkFrontmatter, remarkGfm],
  after: ({allowDangerousHtml}) => (allowDangerousHtml ? [] : [warnOfRawHtml])
}
