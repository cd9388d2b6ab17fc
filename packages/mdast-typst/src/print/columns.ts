// In Typst, columns decide what belongs to an item, and they shift when the code before an item is written anew. So
// markup is printed with marks, and a last pass moves the lines that would change their meaning.

export const marks = {
  /** Before an item's marker, and after its body. */
  item: '\0(',
  itemEnd: '\0)',
  /** Around markup that columns do not end. */
  barrier: '\0[',
  barrierEnd: '\0]',
  /** Before the first token after a line ending. */
  line: '\0n'
}

export function withoutMarks(text: string): string {
  return text.includes('\0') ? text.replace(/\0.?/g, '') : text
}

export function settleColumns(text: string): string {
  const [first, ...pieces] = text.split('\0')
  const lines: string[] = []
  const open: number[] = []
  let line = ''
  // The column of the item that has just ended, which the next line must not lie beyond.
  let ended = Number.POSITIVE_INFINITY

  function write(piece: string): void {
    const end = Math.max(piece.lastIndexOf('\n'), piece.lastIndexOf('\r')) + 1
    if (end > 0) lines.push(line + piece.slice(0, end))
    line = end > 0 ? piece.slice(end) : line + piece
  }

  write(first)
  for (const piece of pieces) {
    const mark = `\0${piece[0]}`
    if (mark === marks.item) open.push([...line.slice(-4096)].length)
    else if (mark === marks.barrier) open.push(-1)
    else if (mark === marks.itemEnd) ended = open.pop() ?? ended
    else if (mark === marks.barrierEnd) open.pop()
    else line = moved(line, open.at(-1) ?? -1, ended)
    if (mark !== marks.itemEnd) ended = Number.POSITIVE_INFINITY
    write(piece.slice(1))
  }
  return lines.join('') + line
}

/** The start of a line, ending beyond the column `inside` but not beyond `ended`. */
function moved(start: string, inside: number, ended: number): string {
  const column = [...start].length
  if (column <= inside) return ' '.repeat(Math.min(inside + 2, ended) - column) + start
  const indentation = start.length - start.trimStart().length
  return column > ended ? start.slice(Math.min(indentation, column - ended)) : start
}
