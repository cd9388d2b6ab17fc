/** A part of a font file. Reading past its end gives zeros, so a damaged font has wrong numbers but throws nothing. */
export class Table {
  constructor(readonly bytes: Uint8Array = new Uint8Array()) {}

  get length(): number {
    return this.bytes.length
  }

  uint16(at: number): number {
    return (this.bytes[at] << 8) | this.bytes[at + 1]
  }

  int16(at: number): number {
    return (this.uint16(at) << 16) >> 16
  }

  uint32(at: number): number {
    return this.uint16(at) * 0x10000 + this.uint16(at + 2)
  }

  /** A 16.16 number. */
  fixed(at: number): number {
    return this.int16(at) + this.uint16(at + 2) / 0x10000
  }

  tag(at: number): string {
    return String.fromCharCode(...this.bytes.subarray(at, at + 4))
  }

  from(start: number): Table {
    return new Table(this.bytes.subarray(start))
  }

  /** The table that a 16-bit offset points to. It is empty if the offset is zero. */
  follow(at: number): Table {
    const offset = this.uint16(at)
    return offset === 0 ? new Table() : this.from(offset)
  }

  /** Read records of one size that lie in a row, as many of them as fit. */
  records<T>(start: number, count: number, size: number, read: (at: number) => T): T[] {
    const length = Math.min(count, Math.floor((this.length - start) / size))
    return Array.from({length}, (_, index) => read(start + index * size))
  }

  /** Where the first of some sorted records lies whose last value is not below `value`, or -1. */
  search(start: number, count: number, size: number, value: number, last: (at: number) => number): number {
    let [low, high] = [0, count]
    while (low < high) {
      const middle = (low + high) >>> 1
      if (last(start + middle * size) < value) low = middle + 1
      else high = middle
    }
    return low < count ? start + low * size : -1
  }

  /** As a coverage table: the index of a glyph in it, or -1. */
  coverageIndex(glyph: number): number {
    if (this.uint16(0) === 1) {
      const at = this.search(4, this.uint16(2), 2, glyph, (record) => this.uint16(record))
      return at >= 0 && this.uint16(at) === glyph ? (at - 4) / 2 : -1
    }
    const at = this.search(4, this.uint16(2), 6, glyph, (record) => this.uint16(record + 2))
    return at >= 0 && this.uint16(at) <= glyph ? this.uint16(at + 4) + glyph - this.uint16(at) : -1
  }
}
