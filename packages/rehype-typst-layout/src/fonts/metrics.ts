import type {Table} from './table.js'

export interface LineMetrics {
  readonly position: number
  readonly thickness: number
}

/** How to make a subscript or superscript from ordinary glyphs. */
export interface ScriptMetrics {
  readonly scale: number
  readonly right: number
  readonly rise: number
}

/** In em, upwards from the baseline: the descender is negative. */
export interface Metrics {
  readonly ascender: number
  readonly capHeight: number
  readonly xHeight: number
  readonly descender: number
  readonly underline: LineMetrics
  readonly strike: LineMetrics
  readonly overline: LineMetrics
  readonly sub: ScriptMetrics
  readonly super: ScriptMetrics
}

/** `variation` gives what a variable font adds to a metric, by its tag in the `MVAR` table. */
export function readMetrics(table: (tag: string) => Table, units: number, variation: (tag: string) => number): Metrics {
  const [os2, hhea, post] = [table('OS/2'), table('hhea'), table('post')]
  const read = (from: Table, at: number, tag: string): number => (from.int16(at) + variation(tag)) / units
  const hasOs2 = os2.length >= 72
  const ascender = hasOs2 ? read(os2, 68, 'hasc') : read(hhea, 4, 'hasc')
  const height = (at: number, tag: string): number =>
    os2.uint16(0) >= 2 && os2.int16(at) > 0 ? read(os2, at, tag) : ascender
  const capHeight = height(88, 'cpht')
  const strike = hasOs2 ? {position: read(os2, 28, 'stro'), thickness: read(os2, 26, 'strs')} : undefined
  const underline =
    post.length > 0
      ? {position: read(post, 8, 'undo'), thickness: read(post, 10, 'unds')}
      : {position: -0.2, thickness: strike?.thickness ?? 0.06}
  return {
    ascender,
    capHeight,
    xHeight: height(86, 'xhgt'),
    descender: hasOs2 ? read(os2, 70, 'hdsc') : read(hhea, 6, 'hdsc'),
    underline,
    strike: strike ?? {position: 0.25, thickness: underline.thickness},
    overline: {position: capHeight + 0.1, thickness: underline.thickness},
    sub: hasOs2
      ? {scale: read(os2, 12, 'sbys'), right: read(os2, 14, 'sbxo'), rise: -read(os2, 16, 'sbyo')}
      : {scale: 0.6, right: 0, rise: -0.2},
    super: hasOs2
      ? {scale: read(os2, 20, 'spys'), right: read(os2, 22, 'spxo'), rise: read(os2, 24, 'spyo')}
      : {scale: 0.6, right: 0, rise: 0.5}
  }
}
