import type {Element} from 'hast'
import {
  Alignment,
  auto,
  type Content,
  emptyContent,
  figureCaptionElement,
  figureElement,
  strongElement,
  tableCellElement,
  tableElement,
  tableHeaderElement
} from 'mdast-typst-eval/internal'
import {childElements} from './query.js'

/** The bound that HTML puts on `colspan`. */
const WIDEST_SPAN = 1000

export function liftTable(table: Element, liftChildren: (element: Element) => Content): Content {
  const head = childElements(table, 'thead').flatMap((part) => childElements(part, 'tr'))
  const body = childElements(table, 'tr', 'tbody', 'tfoot').flatMap((it) =>
    it.tagName === 'tr' ? it : childElements(it, 'tr')
  )
  let columns = 1

  const liftRows = (rows: readonly Element[], firstRow: number): Content[] => {
    // For each column, the first row that no cell from above reaches into.
    const freeFrom: number[] = []
    return rows.flatMap((row, y) => {
      let next = 0
      return childElements(row, 'td', 'th').map((cell) => {
        const {colSpan, rowSpan, align} = cell.properties
        while (freeFrom[next] > y) next++
        const x = next
        const [widest, rowspan] = [span(colSpan, WIDEST_SPAN), span(rowSpan, rows.length - y)]
        while (next < x + widest && !(freeFrom[next] > y)) freeFrom[next++] = y + rowspan
        columns = Math.max(columns, next)
        const inner = liftChildren(cell)
        return tableCellElement.create({
          body: cell.tagName === 'th' ? strongElement.create({body: inner}) : inner,
          x,
          y: firstRow + y,
          colspan: next - x,
          rowspan,
          align: align === 'left' || align === 'center' || align === 'right' ? new Alignment(align) : auto
        })
      })
    })
  }

  const header = head.length > 0 ? [tableHeaderElement.create({children: liftRows(head, 0)})] : []
  const children = [...header, ...liftRows(body, head.length)]
  if (children.length === 0) return emptyContent
  const lifted = tableElement.create({columns: new Array<typeof auto>(columns).fill(auto), children})
  const [caption] = childElements(table, 'caption')
  if (!caption) return lifted
  return figureElement.create({
    body: lifted,
    caption: figureCaptionElement.create({body: liftChildren(caption)}),
    numbering: null
  })
}

function span(given: unknown, most: number): number {
  return Math.min(most, Math.max(1, Math.floor(Number(given)) || 1))
}
