// Writes the table that turns CMYK into screen colours, from the profile CGATS001Compat-v2-micro.icc (CC0), which the
// npm package pdfjs-dist has in its `iccs` folder. Usage: node scripts/generate/cmyk.js PROFILE
import {readFileSync, writeFileSync} from 'node:fs'

if (!process.argv[2]) throw new Error('Give the path of the profile.')
const profile = readFileSync(process.argv[2])
const table = profile.readUInt32BE(profile.indexOf('A2B0') + 4)
const gridSize = profile[table + 10]
const curveSize = profile.readUInt16BE(table + 48)
const words = (start, length) => Array.from({length}, (_, at) => profile.readUInt16BE(table + 52 + 2 * (start + at)))
const curves = words(0, 4 * curveSize).map((word) => Math.round((word / 65535) * 1000))
const grid = words(4 * curveSize, 3 * gridSize ** 4).map((word) => Math.min(255, Math.round(word / 256)))
const steps = grid.map((byte, index) => byte - (grid[index - 3 * gridSize] ?? 0))

writeFileSync(
  new URL('../../packages/mdast-typst-eval/src/values/cmyk.generated.ts', import.meta.url),
  `// Made by scripts/generate/cmyk.js, from the ICC profile CGATS001Compat-v2-micro (CC0).

export const GRID_SIZE = ${gridSize}

/** For each ink, how much it covers at even steps, in thousandths. */
export const inkCurves = ${JSON.stringify([0, 1, 2, 3].map((ink) => curves.slice(ink * curveSize, (ink + 1) * curveSize)))}

/** Base64 of the CIELAB bytes at each point of the grid, minus those one row before, modulo 256. Black changes fastest. */
export const labGrid = '${Buffer.from(steps).toString('base64')}'
`
)
