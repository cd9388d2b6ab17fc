import {
  at,
  type Content,
  emptyContent,
  type Footnote,
  footnoteElement,
  footnoteEntry,
  footnoteEntryElement,
  Label,
  type Location,
  resolveLength,
  Site,
  type Size,
  type StyleChain
} from 'mdast-typst-eval/internal'
import type {Frame} from '../frame/frame.js'
import {type Regions, region} from '../frame/regions.js'
import type {Composer} from './compose.js'
import {type Found, findElements} from './find.js'
import {type Stop, tagsInOrder} from './work.js'

/** Finds room at the bottom of columns for the footnotes whose marks go into them. */
export class Footnotes {
  /** What this column could not take. Unlike the flow's work, it is kept when the column is filled again. */
  private queue: Footnote[] = []
  private spill: readonly Frame[] = []
  /** How many footnotes lie around a nested one. */
  private readonly depths = new Map<Location | undefined, number>()
  private readonly gap: number
  private readonly clearance: number
  private expands = false

  constructor(
    private readonly composer: Composer,
    private readonly styles: StyleChain,
    private readonly site: Site
  ) {
    this.gap = resolveLength(styles.get(footnoteEntryElement.fields.gap), styles)
    this.clearance = resolveLength(styles.get(footnoteEntryElement.fields.clearance), styles)
  }

  /** A footnote that was split goes on before anything else. */
  startColumn(regions: Regions): void {
    const {work, column} = this.composer
    const [piece, ...rest] = work.footnoteSpill
    this.expands = regions.expandX
    this.queue = []
    this.spill = rest
    work.footnoteSpill = []
    if (!piece) return
    column.addNote(this.clearance, this.separator(regions.base))
    column.addNote(this.gap, piece)
  }

  endColumn(): void {
    const {work} = this.composer
    work.footnotes = [...new Set([...work.footnotes, ...this.queue])]
    work.footnoteSpill = this.spill
  }

  addWaiting(regions: Regions): Stop | undefined {
    const {work} = this.composer
    const waiting = work.footnotes
    work.footnotes = []
    for (const note of waiting) {
      const stop = this.add(note, regions.copy(), 0, false)
      if (stop) return stop
    }
    return undefined
  }

  /**
   * Add the footnotes of a frame that is about to go into the column. `need` is the room that the frame needs there;
   * one that can break needs room only as far as each mark. With `mayMove`, a frame that cannot break goes to the next
   * region sooner than be parted from its first footnote.
   */
  addFrom(frame: Frame, given: Regions, need: number | 'marker', mayMove: boolean): Stop | undefined {
    const notes: Found<Footnote['fields']>[] = []
    const {tags} = this.composer.work
    for (const {start} of tags ? tagsInOrder(tags) : []) {
      if (start?.is(footnoteElement)) notes.push({content: start, y: 0})
    }
    findElements(frame, footnoteElement, notes)
    if (notes.length === 0) return undefined

    const regions = given.copy()
    let moves = mayMove && need !== 'marker' && regions.mayProgress
    let result: Stop | undefined
    for (const {content, y} of notes) {
      const stop = this.add(content, regions, need === 'marker' ? y : need, moves)
      if (stop === 'full') return stop
      result ??= stop
      moves = false
    }
    return result
  }

  private add(note: Footnote, regions: Regions, need: number, moves: boolean): Stop | undefined {
    const {composer} = this
    const {column, layouter} = composer
    const {location} = note
    if (!location || note.fields.body instanceof Label || composer.has(location)) return undefined
    const {budget} = layouter.engine
    budget.spend(4)
    // Footnotes keep their order.
    if (this.spill.length > 0 || this.queue.length > 0) return this.defer(note)

    const separator = column.hasNotes ? undefined : this.separator(regions.base)
    const separatorNeed = separator ? this.clearance + separator.height : 0
    const room = regions.copy()
    room.expandY = false
    room.height -= need + separatorNeed + this.gap
    const frames = layouter.fragment(entryOf(note), this.styles, Site.below(location, Footnotes), room)
    if (frames[0].isEmpty && frames.some((frame) => !frame.isEmpty)) {
      if (moves) return 'full'
      // Waiting is pointless only in a region that is as large as any, and has nothing else in it.
      if (regions.mayProgress || need !== 0) return this.defer(note)
    }

    const nested: Found<Footnote['fields']>[] = []
    for (const frame of frames) {
      frame.parent = location
      frame.role = {tagName: 'div', properties: {role: 'doc-footnote'}}
      findElements(frame, footnoteElement, nested)
    }
    if (separator) column.addNote(this.clearance, separator)
    column.addNote(this.gap, frames[0])
    column.locations.add(location)
    regions.height -= separatorNeed + this.gap + frames[0].height
    this.spill = frames.slice(1)
    const depth = (this.depths.get(location) ?? 0) + 1
    for (const {content} of nested) {
      if (depth > budget.limits.nesting)
        at(note.span, () => budget.exceed('nesting', 'footnotes are nested too deeply'))
      this.depths.set(content.location, depth)
      if (this.add(content, regions, need, moves) === 'full') return 'full'
    }
    return 'redo-column'
  }

  private defer(note: Footnote): undefined {
    this.queue.push(note)
    return undefined
  }

  private separator({width, height}: Size): Frame {
    const content = this.styles.get(footnoteEntryElement.fields.separator)
    const room = region(width, height, this.expands, false)
    return this.composer.layouter.frame(content, this.styles, this.site.child(Footnotes), room)
  }
}

const entries = new WeakMap<Footnote, Content>()

/** The same entry each time, so that it is realized once. */
function entryOf(note: Footnote): Content {
  const entry = entries.get(note) ?? footnoteEntry(note) ?? emptyContent
  entries.set(note, entry)
  return entry
}
