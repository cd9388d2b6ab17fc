import {createRequire} from 'node:module'

/** The path of one of the stylesheets. A site need not depend on the package that holds them. */
export function stylesheetPath(name: 'style' | 'math-font'): string {
  return createRequire(import.meta.url).resolve(`rehype-typst-layout/${name}.css`)
}
