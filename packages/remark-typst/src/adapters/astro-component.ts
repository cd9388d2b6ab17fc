// A `.typ` file as an Astro component, with the exports that a Markdown file has.
import {relative} from 'node:path'
import {isInside} from '../node/read.js'
import type {Compiled} from './compile.js'
import {literal, slashed} from './module.js'

export interface Routing {
  /** The folder of the site's pages. */
  readonly pages: string
  readonly base: string
  readonly trailingSlash: string
}

function urlOf(path: string, {pages, base, trailingSlash}: Routing): string | undefined {
  if (!isInside(pages, path)) return undefined
  const route = `/${slashed(relative(pages, path))}`.replace(/(\/index)?\.typ$/, '')
  return base.replace(/\/$/, '') + route + (trailingSlash === 'always' ? '/' : '') || '/'
}

/** A page without a layout still needs these. */
function bareHead({frontmatter: {title}}: Compiled): string {
  const text = String(title ?? '').replace(/[&<]/g, (character) => `&#${character.charCodeAt(0)};`)
  const viewport = '<meta name="viewport" content="width=device-width, initial-scale=1">'
  return `<meta charset="utf-8">${viewport}${text && `<title>${text}</title>`}`
}

export function componentExports(compiled: Compiled, path: string, routing: Routing): string {
  const {frontmatter, data} = compiled
  const {layout} = frontmatter
  const url = urlOf(path, routing)
  // Astro counts depth by the HTML element, and Typst's first level is `h2`.
  const headings = (data.headings ?? []).map(({depth, id, text}) => ({depth: depth + 1, slug: id, text}))
  const head = literal(url === undefined ? '' : bareHead(compiled))
  const body =
    typeof layout === 'string'
      ? "renderComponent(result, 'Layout', Layout, properties, {default: () => join(unescapeHTML(html))})"
      : `unescapeHTML(${head}), maybeRenderHead(result), unescapeHTML(html)`
  return `import {createComponent, maybeRenderHead, render, renderComponent, unescapeHTML} from 'astro/runtime/server/index.js'
${typeof layout === 'string' ? `import Layout from ${literal(layout)}` : ''}
export const frontmatter = ${literal(frontmatter)}
export const metadata = ${literal(data.metadata ?? {})}
export const file = ${literal(path)}
export const url = ${literal(url)}
export const getHeadings = () => ${literal(headings)}
export const compiledContent = async () => html
const join = (...parts) => render(['', ...parts.map(() => '')], ...parts)
const properties = {file, url, frontmatter: {...frontmatter, file, url}, headings: getHeadings(), compiledContent, 'server:root': true}
export const Content = createComponent((result) => join(${body}))
export default Content`
}
