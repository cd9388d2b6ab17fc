import type {Element, ElementContent, Properties} from 'hast'

export const PIXELS_PER_POINT = 4 / 3
/** Browsers cannot place anything further away. */
const FURTHEST = 1e7

export function element(tagName: string, properties: Properties = {}, children: ElementContent[] = []): Element {
  return {type: 'element', tagName, properties, children}
}

/** A number for CSS or SVG: finite, and with two decimals unless a finer step is given. */
export function short(value: number, steps = 100): number {
  return Math.round(Math.max(-FURTHEST, Math.min(FURTHEST, value)) * steps) / steps || 0
}

export function points(value: number, steps?: number): string {
  return `${short(value, steps)}pt`
}

export function placeAt(x: number, y: number): string {
  return `left:${points(x)};top:${points(y)}`
}

export function sizeOf(width: number, height: number): string {
  return `width:${points(Math.max(0, width))};height:${points(Math.max(0, height))}`
}
