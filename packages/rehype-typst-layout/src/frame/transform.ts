export interface Point {
  readonly x: number
  readonly y: number
}

/** An affine map, in the order of SVG's `matrix`: x′ = ax + cy + e and y′ = bx + dy + f. */
export type Transform = readonly [a: number, b: number, c: number, d: number, e: number, f: number]

export const identity: Transform = [1, 0, 0, 1, 0, 0]

export function translation(x: number, y: number): Transform {
  return [1, 0, 0, 1, x, y]
}

/** The map that applies `inner` first and `outer` second. */
export function compose(outer: Transform, inner: Transform): Transform {
  const [a, b, c, d] = outer
  const {x, y} = transformPoint(outer, inner[4], inner[5])
  return [
    a * inner[0] + c * inner[1],
    b * inner[0] + d * inner[1],
    a * inner[2] + c * inner[3],
    b * inner[2] + d * inner[3],
    x,
    y
  ]
}

export function transformPoint([a, b, c, d, e, f]: Transform, x: number, y: number): Point {
  return {x: a * x + c * y + e, y: b * x + d * y + f}
}
