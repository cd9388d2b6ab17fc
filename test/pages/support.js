// Pages on which every line is 10 pt high and touches the next, so that positions are round numbers in any font.
import {paged} from '../support/pipeline.js'

export const setup = `#set page(width: 100pt, height: 50pt, margin: 0pt)
#set text(10pt, top-edge: 10pt, bottom-edge: 0pt)
#set par(leading: 0pt, spacing: 0pt)
`

const round = (number) => Math.round(number * 100) / 100

export const pagesOf = async (source, options) => (await paged(setup + source, options)).data.typst.pages

/** For each page, its runs from top to bottom as `text@x,y`. */
export async function layout(source, options) {
  return (await pagesOf(source, options)).map(({runs}) =>
    runs
      .filter((run) => run.text.trim())
      .sort((a, b) => round(a.y - b.y) || a.x - b.x)
      .map(({text, x, y}) => `${text.trim()}@${round(x)},${round(y)}`)
      .join(' ')
  )
}

/** For each page, only its text. */
export const texts = async (source) => (await layout(source)).map((page) => page.replace(/@\S+/g, ''))

export async function rejection(source, options) {
  const error = await pagesOf(source, options).then(
    () => new Error(`Expected an error from: ${source}`),
    (reason) => reason
  )
  if (!('fatal' in error)) throw error
  return {...error, excerpt: (setup + source).slice(error.place?.start?.offset, error.place?.end?.offset)}
}
