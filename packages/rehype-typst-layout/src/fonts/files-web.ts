// The twin of `files-node.ts` for browsers and workers.
import {Lazy} from 'mdast-typst-eval/internal'
import {type FontFile, fileInMemory} from './file.js'

// Bundlers copy the file that a literal `new URL(…, import.meta.url)` names. With others, serve it at that path.
const addresses = new Map([
  [
    'LibertinusSerif_400Regular.ttf',
    new URL('@expo-google-fonts/libertinus-serif/400Regular/LibertinusSerif_400Regular.ttf', import.meta.url)
  ],
  [
    'LibertinusSerif_400Regular_Italic.ttf',
    new URL(
      '@expo-google-fonts/libertinus-serif/400Regular_Italic/LibertinusSerif_400Regular_Italic.ttf',
      import.meta.url
    )
  ],
  [
    'LibertinusSerif_600SemiBold.ttf',
    new URL('@expo-google-fonts/libertinus-serif/600SemiBold/LibertinusSerif_600SemiBold.ttf', import.meta.url)
  ],
  [
    'LibertinusSerif_600SemiBold_Italic.ttf',
    new URL(
      '@expo-google-fonts/libertinus-serif/600SemiBold_Italic/LibertinusSerif_600SemiBold_Italic.ttf',
      import.meta.url
    )
  ],
  [
    'LibertinusSerif_700Bold.ttf',
    new URL('@expo-google-fonts/libertinus-serif/700Bold/LibertinusSerif_700Bold.ttf', import.meta.url)
  ],
  [
    'LibertinusSerif_700Bold_Italic.ttf',
    new URL('@expo-google-fonts/libertinus-serif/700Bold_Italic/LibertinusSerif_700Bold_Italic.ttf', import.meta.url)
  ],
  ['DejaVuSansMono.ttf', new URL('dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf', import.meta.url)],
  ['DejaVuSansMono-Oblique.ttf', new URL('dejavu-fonts-ttf/ttf/DejaVuSansMono-Oblique.ttf', import.meta.url)],
  ['DejaVuSansMono-Bold.ttf', new URL('dejavu-fonts-ttf/ttf/DejaVuSansMono-Bold.ttf', import.meta.url)],
  ['DejaVuSansMono-BoldOblique.ttf', new URL('dejavu-fonts-ttf/ttf/DejaVuSansMono-BoldOblique.ttf', import.meta.url)],
  ['DejaVuSans.ttf', new URL('dejavu-fonts-ttf/ttf/DejaVuSans.ttf', import.meta.url)],
  ['DejaVuSans-Oblique.ttf', new URL('dejavu-fonts-ttf/ttf/DejaVuSans-Oblique.ttf', import.meta.url)],
  ['DejaVuSans-Bold.ttf', new URL('dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf', import.meta.url)],
  ['DejaVuSans-BoldOblique.ttf', new URL('dejavu-fonts-ttf/ttf/DejaVuSans-BoldOblique.ttf', import.meta.url)],
  [
    'stix-two-math-latin-400-normal.woff',
    new URL('@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff', import.meta.url)
  ],
  ['harfbuzz-subset.wasm', new URL('harfbuzzjs/dist/harfbuzz-subset.wasm', import.meta.url)]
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
