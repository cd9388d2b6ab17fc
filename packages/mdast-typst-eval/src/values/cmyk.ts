import {Lazy} from '../engine/lazy.js'

/** Undo a table's difference coding: each byte was stored minus the one `stride` before it. */
export function decodeDifferences(base64: string, stride: number): Uint8Array {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))
  for (let index = stride; index < bytes.length; index++) bytes[index] += bytes[index - stride]
  return bytes
}

const profile = new Lazy('the CMYK profile', () => import('./cmyk.generated.js'), '#cmyk')
let grid: Uint8Array | undefined

/** The lower neighbour of a position among `size` points, and how far the position lies beyond it. */
function locate(position: number, size: number): [index: number, rest: number] {
  const scaled = Math.min(1, Math.max(0, position)) * (size - 1)
  const index = Math.min(size - 2, Math.floor(scaled))
  return [index, scaled - index]
}

/** Blend the three values at the 16 grid points around a place in the space of four inks. */
function blend(place: readonly number[], size: number, at: (point: number[]) => ArrayLike<number>): number[] {
  const cell = place.map((position) => locate(position, size))
  const result = [0, 0, 0]
  for (let corner = 0; corner < 16; corner++) {
    const weight = cell.reduce((product, [, rest], ink) => product * ((corner >> ink) & 1 ? rest : 1 - rest), 1)
    if (weight === 0) continue
    const values = at(cell.map(([index], ink) => index + ((corner >> ink) & 1)))
    for (let channel = 0; channel < 3; channel++) result[channel] += weight * values[channel]
  }
  return result
}

function toLab(inks: readonly number[]): number[] {
  const {GRID_SIZE, inkCurves, labGrid} = profile.get()
  grid ??= decodeDifferences(labGrid, 3 * GRID_SIZE)
  const bytes = grid
  const coverage = inkCurves.map((curve, ink) => {
    const [index, rest] = locate(inks[ink], curve.length)
    return (curve[index] * (1 - rest) + curve[index + 1] * rest) / 1000
  })
  const [lightness, a, b] = blend(coverage, GRID_SIZE, (point) =>
    bytes.subarray(3 * point.reduce((index, step) => index * GRID_SIZE + step))
  )
  return [lightness / 2.55, a - 128, b - 128]
}

/** Linear sRGB, which may lie outside the gamut. */
function toLinear(inks: readonly number[]): number[] {
  const [lightness, a, b] = toLab(inks)
  const middle = (lightness + 16) / 116
  const expand = (value: number): number => (value > 6 / 29 ? value ** 3 : (116 * value - 16) * (27 / 24389))
  const [x, y, z] = [0.9642 * expand(middle + a / 500), expand(middle), 0.8249 * expand(middle - b / 200)]
  return [
    3.1338561 * x - 1.6168667 * y - 0.4906146 * z,
    -0.9787684 * x + 1.9161415 * y + 0.033454 * z,
    0.0719453 * x - 0.2289914 * y + 1.4052427 * z
  ]
}

/** Typst converts at this many steps of each ink, and blends in between. */
const STEPS = 17

/** How inks look on coated paper, in sRGB. `encode` applies the gamma. */
export function inksToRgb(inks: readonly number[], encode: (linear: number) => number): number[] {
  const inBytes = (value: number): number => Math.round(value * 255) / 255
  const convert = (point: number[]): number[] => toLinear(point.map((step) => step / (STEPS - 1))).map(encode)
  return blend(inks.map(inBytes), STEPS, convert).map(inBytes)
}
