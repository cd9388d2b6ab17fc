import {GRID_SIZE, inkCurves, labGrid} from './cmyk.generated.js'

/** Undo a table's difference coding: each byte was stored minus the one `stride` before it. */
export function decodeDifferences(base64: string, stride: number): Uint8Array {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))
  for (let index = stride; index < bytes.length; index++) bytes[index] += bytes[index - stride]
  return bytes
}

let grid: Uint8Array | undefined

/** The lower neighbour of a position among `size` points, and how far the position lies beyond it. */
function locate(position: number, size: number): [index: number, rest: number] {
  const scaled = Math.min(1, Math.max(0, position)) * (size - 1)
  const index = Math.min(size - 2, Math.floor(scaled))
  return [index, scaled - index]
}

function toLab(inks: readonly number[]): number[] {
  grid ??= decodeDifferences(labGrid, 3 * GRID_SIZE)
  const cell = inkCurves.map((curve, ink) => {
    const [index, rest] = locate(inks[ink], curve.length)
    return locate((curve[index] * (1 - rest) + curve[index + 1] * rest) / 1000, GRID_SIZE)
  })
  const lab = [0, 0, 0]
  for (let corner = 0; corner < 16; corner++) {
    let [point, weight] = [0, 1]
    for (const [ink, [index, rest]] of cell.entries()) {
      const step = (corner >> ink) & 1
      point = point * GRID_SIZE + index + step
      weight *= step ? rest : 1 - rest
    }
    for (let channel = 0; channel < 3; channel++) lab[channel] += weight * grid[3 * point + channel]
  }
  return [lab[0] / 2.55, lab[1] - 128, lab[2] - 128]
}

/** How inks look on coated paper, as linear sRGB that may lie outside the gamut. */
export function inksToLinear(inks: readonly number[]): number[] {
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
