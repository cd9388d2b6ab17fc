/** A place in the Markdown file. */
export interface Place {
  line: number
  offset: number
}

/** The text that one micromark tokenizer sees. Its lines may lack a prefix, so places are counted from their ends. */
export class Source {
  readonly text: string
  /** Where each nested construct ends, by its start; -1 if it is not Typst. */
  readonly nested = new Map<number, number>()
  /** How many more characters may be read in vain. It keeps a text full of unclosed constructs linear. */
  patience: number
  private readonly firstLine: number
  private readonly endOffsets: number[]
  private readonly starts = [0]
  private readonly ends: number[] = []
  private readonly quotes = new Map<number, Source>()

  /** `endOffsets` has the file offset of the end of each line, and `lastLine` numbers the last. A whole file needs neither. */
  constructor(text: string, endOffsets?: number[], lastLine?: number) {
    this.text = text
    this.patience = 16 * text.length + 4096
    for (const {index, 0: ending} of text.matchAll(/\r\n?|\n/g)) {
      this.ends.push(index)
      this.starts.push(index + ending.length)
    }
    this.ends.push(text.length)
    this.firstLine = lastLine === undefined ? 1 : lastLine - this.ends.length + 1
    // Lines before the first construct have no offsets, and none are asked of them.
    this.endOffsets = endOffsets
      ? Array<number>(this.ends.length - endOffsets.length)
          .fill(0)
          .concat(endOffsets)
      : this.ends
  }

  get lastLine(): number {
    return this.firstLine + this.ends.length - 1
  }

  startOf(line: number): number {
    return this.starts[line - this.firstLine]
  }

  endOf(line: number): number {
    return this.ends[line - this.firstLine]
  }

  line(line: number): string {
    return this.text.slice(this.startOf(line), this.endOf(line))
  }

  indexOf({line, offset}: Place): number {
    return this.endOf(line) - (this.endOffsets[line - this.firstLine] - offset)
  }

  placeOf(index: number): Place {
    let low = 0
    for (let high = this.starts.length; high - low > 1; ) {
      const middle = (low + high) >> 1
      if (this.starts[middle] <= index) low = middle
      else high = middle
    }
    return {line: this.firstLine + low, offset: this.endOffsets[low] - (this.ends[low] - index)}
  }

  /** The lines from `place` on that lie in as many block quotes as it does, without the markers. */
  unquoted(place: Place): Source {
    const prefix = this.text.slice(this.startOf(place.line), this.indexOf(place))
    if (!prefix.includes('>')) return this
    const depth = prefix.split('>').length - 1
    const known = this.quotes.get(depth)
    if (known && place.line > known.firstLine && place.line <= known.lastLine) return known

    const markers = new RegExp(`^(?:[^>]*> ?){${depth}}`)
    const continued = new RegExp(`^(?:[ \\t]*(?:(?:[-+*]|\\d+[.)])[ \\t]+)*>){${depth}}`)
    const lines = [this.line(place.line).replace(markers, '')]
    let last = place.line
    while (last < this.lastLine && continued.test(this.line(last + 1)))
      lines.push(this.line(++last).replace(markers, ''))
    const endOffsets = this.endOffsets.slice(place.line - this.firstLine, last - this.firstLine + 1)
    const source = new Source(lines.join('\n'), endOffsets, last)
    this.quotes.set(depth, source)
    return source
  }
}

/** The width of some text in columns, with tab stops of four. */
export function widthOf(text: string): number {
  let width = 0
  for (const character of text) width += character === '\t' ? 4 - (width % 4) : 1
  return width
}

export function indentOf(line: string): number {
  return widthOf(/^[ \t]*/.exec(line)?.[0] ?? '')
}

export function isBlank(line: string): boolean {
  return !/[^ \t]/.test(line)
}
