// The pipelines that tests drive, built from the public plugins.
import rehypeStringify from 'rehype-stringify'
import * as rehype from 'rehype-typst-layout'
import remarkParse from 'remark-parse'
import remarkTypst from 'remark-typst'
import {unified} from 'unified'

const start = (options) =>
  unified()
    .use(remarkParse)
    .use(remarkTypst, {syntax: 'typst', ...options})
    .use(rehype.rehypeTypst)

/** The processed file of a Typst source. */
export const compile = (value, {path, ...options} = {}) => start(options).use(rehypeStringify).process({path, value})

/** The flowing HTML of a Typst source. */
export const html = async (source, options) => String(await compile(source, options))

/** The flowing HTML of Markdown with Typst in it. */
export const markdown = (source, options) => html(source, {syntax: 'markdown', ...options})

/** The processed file of a Typst source, laid out as pages. */
export const paged = (value, {path, layout, ...options} = {}) =>
  start(options).use(rehype.rehypeTypstLayout, layout).use(rehypeStringify).process({path, value})

/** The `repr` of a code expression. */
export async function repr(code, options) {
  const file = await compile(`#metadata(repr({\n${code}\n}))<result>`, options)
  return file.data.typst.metadata.result
}

/** The message that a source fails with, and in `excerpt` the text that it points at. */
export async function failure(source, options) {
  try {
    await compile(source, options)
  } catch (error) {
    if (!('fatal' in error)) throw error
    return Object.assign(error, {excerpt: source.slice(error.place?.start?.offset, error.place?.end?.offset)})
  }
  throw new Error(`Expected an error from: ${source}`)
}
