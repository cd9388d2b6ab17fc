// Bullet and numbered lists: a marker beside each body, on the baseline of its first line.
import {
  type Alignment,
  type Auto,
  alignElement,
  type Content,
  type ContentOf,
  type Engine,
  enumElement,
  enumMarker,
  enumNumbers,
  itemBody,
  itemSpacing,
  type Length,
  Location,
  listElement,
  listMarker,
  ltr,
  resolveLength,
  type Site,
  type Style,
  type StyleChain,
  sequence,
  tagElement,
  textDirection,
  textElement,
  toRelative,
  ttb,
  vElement
} from 'mdast-typst-eval/internal'
import {sharesOf} from '../frame/alignment.js'
import {Frame} from '../frame/frame.js'
import {type Job, multiBlock} from '../frame/layouter.js'
import {EPSILON, type Region, Regions, region, unbounded} from '../frame/regions.js'
import {inRole} from '../frame/role.js'
import {Stack} from './stack.js'

/** The settings that all three kinds of list have. */
export interface ListFields {
  readonly tight?: boolean | undefined
  readonly spacing?: Length | Auto | undefined
  readonly indent?: Length | undefined
}

interface MarkedFields extends ListFields {
  readonly bodyIndent?: Length | undefined
}

interface Item {
  readonly marker: Content
  readonly body: Content
  /** What holds within the body. */
  readonly within: Style
}

interface MarkedList {
  readonly tagName: string
  readonly items: readonly Item[]
  readonly markerAlign: Alignment
}

export function showList(list: ContentOf<typeof listElement>, styles: StyleChain, engine: Engine): Content {
  const marker = listMarker(list, styles, engine)
  const within = listElement.set('depth', 1)
  const tight = list.get('tight', styles)
  const items = list.fields.children.map((item) => ({marker, body: flowingBody(item.fields.body, tight), within}))
  return showMarked(list, styles, {tagName: 'ul', items, markerAlign: list.get('markerAlign', styles)})
}

export function showEnum(list: ContentOf<typeof enumElement>, styles: StyleChain, engine: Engine): Content {
  const tight = list.get('tight', styles)
  const items = enumNumbers(list, styles).map((number, index) => ({
    marker: enumMarker(list, number, styles, engine),
    body: flowingBody(list.fields.children[index].fields.body, tight),
    within: enumElement.set('parents', [number])
  }))
  return showMarked(list, styles, {tagName: 'ol', items, markerAlign: list.get('numberAlign', styles)})
}

const itemEdge = tagElement.create({location: new Location(undefined), start: undefined})

/** An item has a start and an end of its own, so a column break at its edge leaves a piece of it on either side. */
export function flowingBody(body: Content, tight: boolean): Content {
  return sequence([itemEdge, itemBody(body, tight), itemEdge], body.span)
}

export function spacingOfList(list: Content<ListFields>, styles: StyleChain): Length {
  return itemSpacing(list.get('spacing', styles), list.get('tight', styles), styles)
}

/** A tight list keeps as close to the paragraph that it follows as its items do to each other. */
export function attached(list: Content<ListFields>, styles: StyleChain, shown: Content): Content {
  if (!list.get('tight', styles)) return shown
  const amount = toRelative(spacingOfList(list, styles))
  return sequence([vElement.create({amount, weak: true, attach: true}, list.span), shown])
}

function showMarked(list: Content<MarkedFields>, styles: StyleChain, marked: MarkedList): Content {
  // A list that spans pages is laid out again whenever a footnote or float takes room from one of them.
  let parts: ListParts | undefined
  const shown = multiBlock(list, (job, regions) => {
    if (parts?.job.styles !== job.styles || parts.job.site !== job.site) parts = new ListParts(job, marked)
    return new ListLayout(parts, regions).run()
  })
  return attached(list, styles, inRole(shown, marked.tagName))
}

/** Lays out the markers and bodies of a list at one place in the document. */
class ListParts {
  private readonly markerStyles: StyleChain
  private readonly bodies: readonly {readonly styles: StyleChain; readonly site: Site}[]
  /** Items with the same marker share its site, and so its layout, unless it has tags. */
  private readonly markerSites: Site[] = []

  constructor(
    readonly job: Job<MarkedFields>,
    readonly list: MarkedList
  ) {
    const {styles, site} = job
    // Punctuation at the end of a number must not hang into the gap.
    this.markerStyles = styles.chain([
      alignElement.set('alignment', list.markerAlign),
      textElement.set('overhang', false)
    ])
    let chain = styles
    this.bodies = list.items.map(({within}, index) => {
      if (within !== list.items[index - 1]?.within) chain = styles.chain([within])
      return {styles: chain, site: site.child('body', index)}
    })
  }

  marker(index: number, room: Region): Frame {
    const {job, list, markerSites} = this
    const {marker} = list.items[index]
    markerSites[index] ??= job.site.child('marker', index)
    const frame = job.layouter.frame(marker, this.markerStyles, markerSites[index], room)
    if (marker === list.items[index + 1]?.marker && !hasTags(frame)) {
      markerSites[index + 1] ??= markerSites[index]
    }
    return frame
  }

  body(index: number, regions: Regions): Frame[] {
    const {styles, site} = this.bodies[index]
    return this.job.layouter.fragment(this.list.items[index].body, styles, site, regions)
  }
}

class ListLayout {
  private readonly indent: number
  private readonly markerWidth: number
  /** From the edge at which lines start. */
  private readonly bodyStart: number
  private readonly bodyWidth: number

  constructor(
    private readonly parts: ListParts,
    private readonly regions: Regions
  ) {
    const {content, styles} = parts.job
    this.indent = resolveLength(content.get('indent', styles), styles)
    const gap = resolveLength(content.get('bodyIndent', styles), styles)
    const forMarker = region(regions.width - this.indent - gap, regions.full)
    this.markerWidth = this.widest((index) => parts.marker(index, forMarker))
    this.bodyStart = this.indent + this.markerWidth + gap
    const forBody = Regions.one({...unbounded, width: Math.max(0, regions.width - this.bodyStart)})
    this.bodyWidth = regions.expandX ? forBody.width : this.widest((index) => parts.body(index, forBody)[0])
  }

  run(): Frame[] {
    const {content, styles} = this.parts.job
    const stack = new Stack(ttb, this.regions, content.span)
    const spacing = resolveLength(spacingOfList(content, styles), styles)
    const align = sharesOf(styles)
    for (const index of this.parts.list.items.keys()) {
      if (index > 0) stack.addGap(spacing)
      stack.add((regions) => this.item(index, regions), align)
    }
    return stack.finish()
  }

  private widest(layout: (index: number) => Frame): number {
    return this.parts.list.items.reduce((most, _, index) => Math.max(most, layout(index).width), 0)
  }

  private item(index: number, given: Regions): Frame[] {
    const {parts} = this
    const regions = given.copy()
    regions.width = this.bodyWidth
    regions.expandX = true
    let marker = parts.marker(index, region(this.markerWidth, given.full, true, false))
    let bodies = parts.body(index, regions)

    const first = bodies[firstShown(bodies)]
    let markerTop = 0
    if (parts.list.markerAlign.y) {
      marker = parts.marker(index, region(this.markerWidth, Math.max(first.height, marker.height), true))
    } else if (first.ownBaseline !== undefined && marker.ownBaseline !== undefined) {
      markerTop = first.ownBaseline - marker.ownBaseline
    }
    const bodyTop = Math.max(0, -markerTop)
    if (bodyTop > EPSILON) {
      regions.height -= bodyTop
      bodies = parts.body(index, regions)
    }

    const marked = firstShown(bodies)
    const width = this.regions.expandX ? this.regions.width : this.bodyStart + this.bodyWidth
    const leftToRight = textDirection(parts.job.styles) === ltr
    return bodies.map((body, piece) => {
      // As in Typst, the pieces without the marker are as high as it too.
      const frame = new Frame(width, bodyTop + Math.max(body.height, markerTop + marker.height))
      const push = (start: number, y: number, part: Frame): void =>
        frame.pushFrame(leftToRight ? start : width - start - part.width, y, part)
      if (piece === marked) push(this.indent, markerTop + bodyTop, marker)
      push(this.bodyStart, bodyTop, body)
      frame.role = {tagName: 'li'}
      return frame
    })
  }
}

/** The piece that gets the marker: the second, if the item only starts there. */
function firstShown(bodies: readonly Frame[]): number {
  return bodies[0].isBlank && bodies.some((body) => !body.isBlank) ? 1 : 0
}

function hasTags({items}: Frame): boolean {
  return items.some(({item}) => item.kind === 'tag' || (item.kind === 'group' && hasTags(item.frame)))
}
