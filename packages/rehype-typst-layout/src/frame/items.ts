// What a frame holds. All lengths are in points, and y grows downwards.
import type {
  ImageContent,
  Location,
  Paint,
  PathSegment,
  Position,
  ResolvedStroke,
  StyleChain,
  Tag
} from 'mdast-typst-eval/internal'
import type {Frame} from './frame.js'
import type {MathItem} from './math-item.js'
import type {TextItem} from './text-item.js'
import type {Transform} from './transform.js'

export type FixedStroke = ResolvedStroke
export type Segment = PathSegment
export type Path = readonly Segment[]

/** A line runs from the item's position to (x, y) relative to it. */
export type Geometry =
  | {readonly kind: 'line'; readonly x: number; readonly y: number}
  | {readonly kind: 'rect'; readonly width: number; readonly height: number}
  | {readonly kind: 'path'; readonly path: Path}

export interface ShapeItem {
  readonly kind: 'shape'
  readonly geometry: Geometry
  readonly fill: Paint | null
  readonly fillRule?: 'non-zero' | 'even-odd'
  readonly stroke: FixedStroke | null
}

/** An `image` element, stretched to a size. */
export interface ImageItem {
  readonly kind: 'image'
  readonly image: ImageContent
  readonly styles: StyleChain
  readonly width: number
  readonly height: number
}

/** An area that leads to a URL, an element or a point on a page. */
export interface LinkItem {
  readonly kind: 'link'
  readonly destination: string | Location | Position
  readonly width: number
  readonly height: number
}

export interface TagItem {
  readonly kind: 'tag'
  readonly tag: Tag
}

/** A frame within a frame. The transform is about the item's position, and the clip is in the inner frame's space. */
export interface GroupItem {
  readonly kind: 'group'
  readonly frame: Frame
  readonly transform: Transform | undefined
  readonly clip: Path | undefined
}

export type Item = TextItem | MathItem | ShapeItem | ImageItem | LinkItem | TagItem | GroupItem

export interface Placed {
  readonly x: number
  readonly y: number
  readonly item: Item
}

/**
 * The HTML element that a frame is painted in. Neighbours with the same role object, such as the lines of a paragraph,
 * share one element.
 */
export interface Role {
  readonly tagName: string
  readonly properties?: Readonly<Record<string, string | number | boolean | undefined>>
  /** A role around this one that has no frame of its own. */
  readonly parent?: Role | undefined
}
