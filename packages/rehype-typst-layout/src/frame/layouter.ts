// How flow, paragraphs, grids and equations call each other. An element is laid out by a paged show rule that turns
// it into one of the three elements here, which carry the function that does the work.
import {
  blockElement,
  type Content,
  type ContentOf,
  Element,
  type Engine,
  type Relative,
  type Site,
  type Size,
  type StyleChain
} from 'mdast-typst-eval/internal'
import type {Frame} from './frame.js'
import type {Region, Regions} from './regions.js'

/** Lays any content out. Results are cached by content, styles, site and regions, and are the caller's to change. */
export interface Layouter {
  readonly engine: Engine
  /** One frame for each region that the content needs; at least one. */
  fragment(content: Content, styles: StyleChain, site: Site, regions: Regions): Frame[]
  frame(content: Content, styles: StyleChain, site: Site, region: Region): Frame
  /** Like `fragment`, with each region split into columns. */
  columns(content: Content, styles: StyleChain, site: Site, regions: Regions, count: number, gutter: Relative): Frame[]
  /** A `box` element in a paragraph, with a fractional width taking all of `region.width`. Modifiers are not applied. */
  box(box: Content, styles: StyleChain, site: Site, region: Size): Frame
}

/** An element that is being laid out. */
export interface Job<F extends object = object> {
  readonly content: Content<F>
  readonly styles: StyleChain
  readonly site: Site
  readonly layouter: Layouter
}

export type JobOf<E> = E extends Element<infer F> ? Job<F> : never

/** A frame in a line, or a weak space at which the line may break. */
export type InlinePiece = Frame | {readonly space: number}

export type Layout<F extends object, Room, Result> = {layout(job: Job<F>, room: Room): Result}['layout']

interface Carrier<Room, Result> {
  readonly content: Content
  readonly layout: Layout<object, Room, Result>
}

const internal = {internal: true}
export const singleLayoutElement = new Element<Carrier<Region, Frame>>('layouter').declare({}, internal)
export const multiLayoutElement = new Element<Carrier<Regions, Frame[]>>('layouter').declare({}, internal)
/** It belongs in a paragraph, which calls `layout` with the size of its own region. */
export const inlineLayoutElement = new Element<Carrier<Size, InlinePiece[]>>('inline').declare({}, internal)

type BlockFields = ContentOf<typeof blockElement>['fields']

/** A block that never breaks. The document's `block` settings apply to it. */
export function singleBlock<F extends object>(
  content: Content<F>,
  layout: Layout<F, Region, Frame>,
  fields?: BlockFields
): Content {
  const body = singleLayoutElement.create({content, layout}, content.span)
  return blockElement.create({...fields, breakable: false, body}, content.span)
}

/** A block that may break across regions. The document's `block` settings apply to it. */
export function multiBlock<F extends object>(
  content: Content<F>,
  layout: Layout<F, Regions, Frame[]>,
  fields?: BlockFields
): Content {
  const body = multiLayoutElement.create({content, layout}, content.span)
  return blockElement.create({...fields, body}, content.span)
}

export function inlineLayout<F extends object>(content: Content<F>, layout: Layout<F, Size, InlinePiece[]>): Content {
  return inlineLayoutElement.create({content, layout}, content.span)
}
