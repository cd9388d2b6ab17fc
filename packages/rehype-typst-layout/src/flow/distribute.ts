import type {Shares} from '../frame/alignment.js'
import type {Frame} from '../frame/frame.js'
import {fits, type Regions, region} from '../frame/regions.js'
import type {BreakableBlock, Child, Gap, Line, Placement, Spring, WholeBlock} from './children.js'
import {type Entry, isInvisible, setColumn} from './column.js'
import type {Composer} from './compose.js'
import {isDone, resume, type Spill, type Stop, tagsInOrder, type Work} from './work.js'

interface Checkpoint {
  readonly work: Work
  readonly entries: number
}

/** Fill one region with as many children as fit. Floats and footnotes go to the composer, which may ask to start again. */
export function distribute(composer: Composer, regions: Regions): Frame | 'redo-column' | 'redo-page' {
  return new Distributor(composer, regions.copy()).run()
}

class Distributor {
  private readonly entries: Entry[] = []
  /** The indices of the entries that weak spacing collapses with or rests on. It looks through all others. */
  private readonly firm: number[] = []
  private hasFrame = false
  /** Where the current run of sticky blocks began. */
  private sticky: Checkpoint | undefined = undefined
  /** Whether that run may move on. At the top of a region it gains nothing, and would move for ever. */
  private stickyMayMove: boolean | undefined = undefined

  constructor(
    private readonly composer: Composer,
    private readonly regions: Regions
  ) {}

  run(): Frame | 'redo-column' | 'redo-page' {
    const {composer, regions, entries} = this
    const {children} = composer
    const room = region(regions.width, regions.height, regions.expandX, regions.expandY)
    const start = this.checkpoint()
    const {work} = composer

    let stop = work.spill && this.continueBlock(work.spill)
    while (!stop && work.next < children.length) {
      stop = this.add(children[work.next])
      if (!stop) work.next++
    }
    composer.layouter.engine.budget.spend(4 * (work.next - start.work.next))
    if (stop === 'redo-column' || stop === 'redo-page') return stop

    if (stop === 'forced' || (!stop && isDone(work, children))) this.flushTags()
    else if (entries.length > 0 && entries.every(isInvisible)) this.restore(start)
    else if (this.sticky) this.restore(this.sticky)
    this.trimWeak()
    return setColumn(entries, room, composer.insertionWidth)
  }

  private add(child: Child): Stop | undefined {
    const {work} = this.composer
    switch (child.kind) {
      case 'tag':
        work.tags = {tag: child.tag, earlier: work.tags}
        return undefined
      case 'gap':
        this.addGap(child)
        return undefined
      case 'spring':
        this.addSpring(child)
        return undefined
      case 'line':
        return this.addLine(child)
      case 'whole':
        return this.addWhole(child)
      case 'breakable':
        return this.addBreakable(child)
      case 'placement':
        return child.float ? this.addFloat(child) : this.addOverlay(child)
      case 'flush':
        return work.floats.length > 0 ? 'full' : undefined
      case 'break':
        if ((child.weak && this.entries.length === 0) || !this.regions.mayBreak) return undefined
        work.next++
        return 'forced'
    }
  }

  private addGap({points, ratio, weakness}: Gap): void {
    const {regions, entries} = this
    const amount = points + (ratio !== 0 && Number.isFinite(regions.full) ? ratio * regions.full : 0)
    if (weakness > 0) {
      const index = this.firm.at(-1) ?? -1
      if (index < 0) return
      const last = entries[index]
      if (last.kind === 'spring') return
      if (last.kind === 'gap') {
        if (!beats(amount, weakness, last)) return
        entries[index] = {kind: 'gap', amount, weakness}
        regions.height = shorten(regions.height, amount - last.amount)
        return
      }
    }
    regions.height = shorten(regions.height, amount)
    this.append({kind: 'gap', amount, weakness})
  }

  private addSpring({fraction: amount, weakness}: Spring): void {
    const {entries} = this
    if (weakness > 0) {
      const index = this.firm.at(-1) ?? -1
      if (index < 0) return
      const last = entries[index]
      if (last.kind === 'spring' && last.weakness > 0) {
        if (beats(amount, weakness, last)) entries[index] = {kind: 'spring', amount, weakness}
        return
      }
    }
    this.trimWeak()
    this.append({kind: 'spring', amount, weakness})
  }

  private trimWeak(): void {
    const index = this.firm.at(-1) ?? -1
    if (index < 0) return
    const last = this.entries[index]
    if ((last.kind !== 'gap' && last.kind !== 'spring') || last.weakness === 0) return
    if (last.kind === 'gap') this.regions.height = shorten(this.regions.height, -last.amount)
    this.entries.splice(index, 1)
    this.firm.pop()
  }

  private addLine({frame, need, align}: Line): Stop | undefined {
    const {regions} = this
    if (!fits(regions.height, frame.height) && regions.mayProgress) return 'full'
    if (!fits(regions.height, need) && fits(regions.heightAt(1) ?? Number.NEGATIVE_INFINITY, need)) return 'full'
    return this.addFrame(frame, align, false, false)
  }

  private addWhole(block: WholeBlock): Stop | undefined {
    const {regions, composer} = this
    const frame = block.layout(region(regions.width, regions.full, regions.expandX, regions.expandY))
    if (block.fraction === undefined) {
      if (!fits(regions.height, frame.height) && regions.mayProgress) return 'full'
      return this.addFrame(frame, block.align, block.sticky, false)
    }
    const stop = composer.footnotes?.addFrom(frame, regions, 0, true)
    return stop ?? this.push({kind: 'stretched', amount: block.fraction, block})
  }

  private addBreakable(block: BreakableBlock): Stop | undefined {
    const {regions} = this
    if (regions.isFull) return 'full'
    const frames = block.layout(regions)
    // Rather than leave an empty first piece behind, the whole block moves on.
    if (frames[0].isEmpty && regions.mayProgress && frames.some((frame) => !frame.isEmpty)) return 'full'
    const {full, height, backlog} = regions
    const stop = this.addFrame(frames[0], block.align, block.sticky, true)
    if (stop || frames.length === 1) return stop
    this.composer.work.spill = {block, full, heights: [height], backlogLength: backlog.length}
    this.composer.work.next++
    return 'full'
  }

  private continueBlock(spill: Spill): Stop | undefined {
    if (this.regions.isFull) return 'full'
    const {frame, rest} = resume(spill, this.regions)
    this.composer.work.spill = rest
    return (frame && this.addFrame(frame, spill.block.align, false, true)) ?? (rest && 'full')
  }

  private addFrame(frame: Frame, align: Shares, sticky: boolean, breakable: boolean): Stop | undefined {
    const {regions} = this
    if (sticky) {
      this.stickyMayMove ??= regions.mayProgress
      if (this.stickyMayMove) this.sticky ??= this.checkpoint()
    } else if (!frame.isEmpty) {
      this.sticky = undefined
      this.stickyMayMove = undefined
    }
    const stop = this.composer.footnotes?.addFrom(frame, regions, breakable ? 'marker' : frame.height, true)
    if (stop) return stop
    regions.height = shorten(regions.height, frame.height)
    this.hasFrame = true
    return this.push({kind: 'frame', frame, align})
  }

  private addFloat(placement: Placement): Stop | undefined {
    // A weak gap would collapse if the column ended here, so the float may have its room.
    const index = this.firm.at(-1) ?? -1
    const last = index < 0 ? undefined : this.entries[index]
    const regions = this.regions.copy()
    if (last?.kind === 'gap') regions.height += last.amount
    return this.composer.addFloat(placement, regions, this.hasFrame, true)
  }

  private addOverlay(placement: Placement): Stop | undefined {
    const frame = placement.layout(this.regions.base)
    const stop = this.composer.footnotes?.addFrom(frame, this.regions, 'marker', true)
    return stop ?? this.push({kind: 'placed', frame, placement})
  }

  private push(entry: Entry): undefined {
    this.flushTags()
    this.append(entry)
    return undefined
  }

  private append(entry: Entry): void {
    if (entry.kind === 'gap' ? entry.weakness > 0 : entry.kind !== 'placed') this.firm.push(this.entries.length)
    this.entries.push(entry)
  }

  private flushTags(): void {
    const {work} = this.composer
    if (!work.tags) return
    for (const tag of tagsInOrder(work.tags)) this.entries.push({kind: 'tag', tag})
    work.tags = undefined
  }

  private checkpoint(): Checkpoint {
    return {work: {...this.composer.work}, entries: this.entries.length}
  }

  private restore({work, entries}: Checkpoint): void {
    Object.assign(this.composer.work, work)
    this.entries.length = Math.min(entries, this.entries.length)
    while ((this.firm.at(-1) ?? -1) >= entries) this.firm.pop()
  }
}

function beats(amount: number, weakness: number, other: {amount: number; weakness: number}): boolean {
  return weakness < other.weakness || (weakness === other.weakness && amount > other.amount)
}

/** Infinite room less an infinite amount is none. */
function shorten(height: number, amount: number): number {
  return height - amount || 0
}
