import type {Location} from 'mdast-typst-eval/internal'
import {Frame} from '../frame/frame.js'
import {type Placement, pushPlaced} from './children.js'

interface Float {
  readonly placement: Placement
  readonly frame: Frame
}

/** The floats and footnotes that have taken room at the top and bottom of a column or page. */
export class Insertions {
  readonly locations = new Set<Location>()
  width = 0
  hasNotes = false
  private readonly topFloats: Float[] = []
  private readonly bottomFloats: Float[] = []
  /** The separator and the footnotes, each with the gap above it. */
  private readonly notes: {readonly gap: number; readonly frame: Frame}[] = []
  private top = 0
  private bottom = 0

  get height(): number {
    return this.top + this.bottom
  }

  addFloat(placement: Placement, frame: Frame, atTop: boolean): void {
    const need = frame.height + placement.clearance
    if (atTop) this.top += need
    else this.bottom += need
    ;(atTop ? this.topFloats : this.bottomFloats).push({placement, frame})
    this.width = Math.max(this.width, frame.width)
    this.locations.add(placement.location)
  }

  addNote(gap: number, frame: Frame): void {
    this.notes.push({gap, frame})
    this.hasNotes = true
    this.bottom += gap + frame.height
    this.width = Math.max(this.width, frame.width)
  }

  /** The flow's content with everything around it. */
  surround(inner: Frame): Frame {
    if (this.locations.size === 0 && !this.hasNotes) return inner
    const output = new Frame(inner.width, inner.height + this.height)
    let y = 0
    for (const {placement, frame} of this.topFloats) {
      pushPlaced(output, placement, frame, y)
      y += frame.height + placement.clearance
    }
    if (inner.ownBaseline !== undefined) output.baseline = y + inner.ownBaseline
    output.pushFrame(0, y, inner)
    y += inner.height
    for (const {placement, frame} of this.bottomFloats) {
      pushPlaced(output, placement, frame, y + placement.clearance)
      y += placement.clearance + frame.height
    }
    for (const {gap, frame} of this.notes) {
      output.pushFrame(0, y + gap, frame)
      y += gap + frame.height
    }
    return output
  }
}
