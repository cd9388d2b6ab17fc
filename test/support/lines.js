// Reads laid-out pages back as lines of text.
import {paged} from './pipeline.js'

/** The runs of a source on a page without margins, which is as tall as its content. */
export async function runs(source, width = 200, options = undefined) {
  const file = await paged(`#set page(width: ${width}pt, height: auto, margin: 0pt)\n${source}`, options)
  return file.data.typst.pages.flatMap((page) => page.runs)
}

/** The text of each line, from left to right. */
export async function lines(source, width, options) {
  const rows = new Map()
  for (const run of await runs(source, width, options)) {
    const y = run.y.toFixed(2)
    rows.set(y, [...(rows.get(y) ?? []), run])
  }
  const join = (row) => row.sort((left, right) => left.x - right.x).map((run) => run.text)
  return [...rows.values()].map((row) => join(row).join(''))
}

/** The size of some markup in points, to two decimals. */
export async function sizeOf(markup, options) {
  const source = `#context [#metadata(measure[${markup}].values().map(it => calc.round(it.pt(), digits: 2)))<size>]`
  const [width, height] = (await paged(source, options)).data.typst.metadata.size
  return {width, height}
}

export const widthOf = async (markup, options) => (await sizeOf(markup, options)).width
