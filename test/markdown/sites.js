// Pipelines as a site has them, with and without the plugin.
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkTypst from 'remark-typst'
import {unified} from 'unified'

export function site(remarkPlugins, rehypePlugins = []) {
  return unified()
    .use(remarkParse)
    .use(remarkPlugins)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypePlugins)
    .use(rehypeStringify, {allowDangerousHtml: true})
    .freeze()
}

export const plainSite = site([])
export const typstSite = site([remarkTypst])
export const render = async (processor, source) => String(await processor.process(source))

/** Without the ids that evaluation gives to headings, and with white space as a browser shows it. */
export function loosely(html) {
  return html
    .replace(/(<h\d) id="[^"]*"/g, '$1')
    .replace(/\s+/g, ' ')
    .replace(/ ?(<\/?(?:p|li|ul|ol|blockquote|h\d|br|a|em|strong)\b[^>]*>) ?/g, '$1')
    .trim()
}
