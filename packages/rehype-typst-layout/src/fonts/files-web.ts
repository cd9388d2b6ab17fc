// The twin of `files-node.ts` for browsers and workers.
import {Lazy} from 'mdast-typst-eval/internal'
import {type FontFile, fileInMemory} from './file.js'

// Bundlers copy the file that a literal `new URL(…, import.meta.url)` names. With others, serve it at that path.
// `scripts/build/assets.js` puts the files there.
const addresses = new Map([
  ['LibertinusSerif_400Regular.ttf', new URL('../assets/LibertinusSerif_400Regular.ttf', import.meta.url)],
  [
    'LibertinusSerif_400Regular_Italic.ttf',
    new URL('../assets/LibertinusSerif_400Regular_Italic.ttf', import.meta.url)
  ],
  ['LibertinusSerif_600SemiBold.ttf', new URL('../assets/LibertinusSerif_600SemiBold.ttf', import.meta.url)],
  [
    'LibertinusSerif_600SemiBold_Italic.ttf',
    new URL('../assets/LibertinusSerif_600SemiBold_Italic.ttf', import.meta.url)
  ],
  ['LibertinusSerif_700Bold.ttf', new URL('../assets/LibertinusSerif_700Bold.ttf', import.meta.url)],
  ['LibertinusSerif_700Bold_Italic.ttf', new URL('../assets/LibertinusSerif_700Bold_Italic.ttf', import.meta.url)],
  ['DejaVuSansMono.ttf', new URL('../assets/DejaVuSansMono.ttf', import.meta.url)],
  ['DejaVuSansMono-Oblique.ttf', new URL('../assets/DejaVuSansMono-Oblique.ttf', import.meta.url)],
  ['DejaVuSansMono-Bold.ttf', new URL('../assets/DejaVuSansMono-Bold.ttf', import.meta.url)],
  ['DejaVuSansMono-BoldOblique.ttf', new URL('../assets/DejaVuSansMono-BoldOblique.ttf', import.meta.url)],
  ['DejaVuSans.ttf', new URL('../assets/DejaVuSans.ttf', import.meta.url)],
  ['DejaVuSans-Oblique.ttf', new URL('../assets/DejaVuSans-Oblique.ttf', import.meta.url)],
  ['DejaVuSans-Bold.ttf', new URL('../assets/DejaVuSans-Bold.ttf', import.meta.url)],
  ['DejaVuSans-BoldOblique.ttf', new URL('../assets/DejaVuSans-BoldOblique.ttf', import.meta.url)],
  ['stix-two-math-latin-400-normal.woff', new URL('../assets/stix-two-math-latin-400-normal.woff', import.meta.url)],
  ['harfbuzz-subset.wasm', new URL('../assets/harfbuzz-subset.wasm', import.meta.url)]
])

export function dependencyFile(specifier: string): FontFile {
  const name = specifier.slice(specifier.lastIndexOf('/') + 1)
  const bytes = new Lazy(`the file ${name}`, () => download(addresses.get(name) ?? specifier))
  return fileInMemory(() => bytes.get())
}

/** There are no folders here: an entry of `fontPaths` is the URL of one font. */
export async function findFontFiles(url: string): Promise<FontFile[]> {
  const bytes = await download(url)
  return [fileInMemory(() => bytes)]
}

async function download(url: string | URL): Promise<Uint8Array> {
  const response = await fetch(url)
  if (!response.ok) throw new Error(`${url} answered with status ${response.status}`)
  return new Uint8Array(await response.arrayBuffer())
}
