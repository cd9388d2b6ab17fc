// The ways in which tables are packed into a font file: plain, as a collection, or as WOFF.
import {unzlibSync} from 'fflate'
import type {FontFile} from './file.js'
import {Table} from './table.js'

interface Entry {
  readonly tag: string
  readonly offset: number
  readonly stored: number
  readonly length: number
}

const MAXIMUM_TABLE_SIZE = 2 ** 28

/** One font in a file. Only the tables that are asked for are read. */
export class Container {
  private directory: {readonly isWoff: boolean; readonly entries: readonly Entry[]} | undefined

  constructor(
    private readonly file: FontFile,
    /** Its place in a collection. */
    readonly index = 0
  ) {}

  /** The fonts in a file; none if it is no font file. */
  static all(file: FontFile): Container[] {
    const header = new Table(file.read(0, 12))
    const isSingle = ['\0\x01\0\0', 'OTTO', 'true', 'wOFF'].includes(header.tag(0))
    const length = header.tag(0) === 'ttcf' ? Math.min(header.uint32(8), 1024) : Number(isSingle)
    return Array.from({length}, (_, index) => new Container(file, index))
  }

  table(tag: string): Table {
    const entry = this.readDirectory().entries.find((it) => it.tag === tag)
    return new Table(entry && this.unpack(entry))
  }

  /** The file in a form that HarfBuzz reads. */
  bytes(): Uint8Array {
    const {isWoff, entries} = this.readDirectory()
    if (!isWoff) return this.file.read()
    const tables = entries.map((entry) => this.unpack(entry))
    const padded = (table: Uint8Array): number => (table.length + 3) & ~3
    let offset = 12 + 16 * tables.length
    const bytes = new Uint8Array(tables.reduce((sum, table) => sum + padded(table), offset))
    const view = new DataView(bytes.buffer)
    bytes.set(this.file.read(4, 4))
    view.setUint16(4, tables.length)
    for (const [index, table] of tables.entries()) {
      const at = 12 + 16 * index
      bytes.set(
        Uint8Array.from(entries[index].tag, (letter) => letter.charCodeAt(0)),
        at
      )
      view.setUint32(at + 8, offset)
      view.setUint32(at + 12, table.length)
      bytes.set(table, offset)
      offset += padded(table)
    }
    return bytes
  }

  private unpack({offset, stored, length}: Entry): Uint8Array {
    const bytes = this.file.read(offset, stored)
    if (stored >= length) return bytes
    try {
      return unzlibSync(bytes, {out: new Uint8Array(Math.min(length, MAXIMUM_TABLE_SIZE))})
    } catch {
      return new Uint8Array()
    }
  }

  private readDirectory(): NonNullable<Container['directory']> {
    if (this.directory) return this.directory
    const read = (start: number, length: number): Table => new Table(this.file.read(start, length))
    const header = read(0, 16 + 4 * this.index)
    const isWoff = header.tag(0) === 'wOFF'
    const start = header.tag(0) === 'ttcf' ? header.uint32(12 + 4 * this.index) : 0
    const count = isWoff ? header.uint16(12) : read(start, 6).uint16(4)
    const size = isWoff ? 20 : 16
    const list = read(isWoff ? 44 : start + 12, count * size)
    const entries = list.records(0, count, size, (at) => ({
      tag: list.tag(at),
      offset: list.uint32(at + (isWoff ? 4 : 8)),
      stored: list.uint32(at + (isWoff ? 8 : 12)),
      length: list.uint32(at + 12)
    }))
    this.directory = {isWoff, entries}
    return this.directory
  }
}
