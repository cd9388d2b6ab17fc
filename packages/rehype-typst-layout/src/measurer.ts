import type {Measurer} from 'mdast-typst-eval/internal'

/** Load what `measure`, `layout` and `html.frame` need in a flowing page. `remark-typst` calls it on demand. */
export async function loadMeasurer(): Promise<Measurer> {
  return (await import('./page/output.js')).measurer
}
