import type {Element, ElementContent, Properties} from 'hast'
import type {MathNode} from '../../library/math/tree/node.js'
import type {Tag} from '../../values/tag.js'
import {rounded} from '../paint/units.js'

/** A size in points, around the baseline. */
export interface MathExtent {
  readonly width: number
  readonly ascent: number
  readonly descent: number
  /** Of a radicand: how much more than the font's least gap lies between it and the bar. */
  readonly headroom?: number | undefined
}

/** What the MathML writer needs from the output that it writes for. */
export interface MathHost {
  /** Whether extents come from the font. If so, the browser is held to them; if not, it stretches glyphs itself. */
  readonly exact: boolean
  extent(node: MathNode): MathExtent
  /** In points: how far a slanted letter leans over its advance. Chromium leaves no room for that. */
  italicsCorrection(node: MathNode): number
  /** The element for what the host shows itself. It must give one for content that is not math. */
  foreign(node: MathNode): Element | undefined
  /** Sees each element that holds plain text, and may wrap that text. */
  token?(element: Element, node: MathNode): void
  tag?(tag: Tag): void
}

export function mathElement(tagName: string, properties: Properties = {}, children: ElementContent[] = []): Element {
  return {type: 'element', tagName, properties, children}
}

export function appendStyle(element: Element, style: string | undefined): Element {
  const {properties} = element
  if (style) properties.style = properties.style ? `${properties.style};${style}` : style
  return element
}

/** A length in em, for an attribute or a style. */
export function ems(size: number): string {
  return `${rounded(size)}em`
}

/** Blank room of some size. */
export function blankElement({width, ascent, descent}: MathExtent, fontSize: number): Element {
  const [height, depth] = [ascent, descent].map((size) => ems(Math.max(0, size / fontSize)))
  return mathElement('mspace', {width: ems(Math.max(0, width / fontSize)), height, depth})
}
