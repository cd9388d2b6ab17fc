// The fonts and WebAssembly that the layout stage reads. Their packages hold several times as much.
import {copyFileSync, mkdirSync} from 'node:fs'
import {createRequire} from 'node:module'
import {basename, join} from 'node:path'

const require = createRequire(import.meta.url)

const libertinus = ['400Regular', '600SemiBold', '700Bold']
  .flatMap((cut) => [cut, `${cut}_Italic`])
  .map((cut) => `@expo-google-fonts/libertinus-serif/${cut}/LibertinusSerif_${cut}.ttf`)
const dejaVu = ['DejaVuSans', 'DejaVuSansMono'].flatMap((name) =>
  ['', '-Oblique', '-Bold', '-BoldOblique'].map((cut) => `dejavu-fonts-ttf/ttf/${name}${cut}.ttf`)
)

/** By the folder of `dist/` that they go to. HarfBuzz's loader looks for its binary beside itself. */
const assets = {
  assets: [
    ...libertinus,
    ...dejaVu,
    '@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff',
    'harfbuzzjs/dist/harfbuzz-subset.wasm'
  ],
  chunks: ['harfbuzzjs/dist/harfbuzz.wasm']
}

/** Copy a package's assets into it, and give the paths that they came from. */
export function copyAssets(folder) {
  if (basename(folder) !== 'rehype-typst-layout') return []
  return Object.entries(assets).flatMap(([name, specifiers]) => {
    mkdirSync(join(folder, 'dist', name), {recursive: true})
    const sources = specifiers.map((specifier) => require.resolve(specifier))
    for (const source of sources) copyFileSync(source, join(folder, 'dist', name, basename(source)))
    return sources
  })
}
