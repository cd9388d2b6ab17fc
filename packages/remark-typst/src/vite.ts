import type {SiteOptions} from './adapters/compile.js'
import {Dependents} from './adapters/dependents.js'
import {literal, modulePlugin, slashed, type VitePlugin} from './adapters/module.js'
import {stylesheetPath} from './adapters/stylesheets.js'

export interface Options extends SiteOptions {
  /** `false` stops each document from importing the stylesheet, and the math font if it has equations. */
  readonly stylesheet?: boolean | undefined
}

/** A Vite plugin that lets you import `.typ` files. */
export default function typst({stylesheet = true, ...options}: Options = {}): VitePlugin {
  return modulePlugin(options, new Dependents(), ({html, frontmatter, data}) => {
    const sheets = [stylesheetPath('style'), ...(html.includes('<math') ? [stylesheetPath('math-font')] : [])]
    return [
      ...(stylesheet ? sheets.map((path) => `import ${literal(slashed(path))}`) : []),
      `export const frontmatter = /* @__PURE__ */ ${literal(frontmatter)}`,
      `export const headings = /* @__PURE__ */ ${literal(data.headings ?? [])}`,
      `export const metadata = /* @__PURE__ */ ${literal(data.metadata ?? {})}`,
      'export {html, html as default}'
    ].join('\n')
  })
}
