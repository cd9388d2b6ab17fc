// Bundles each package's entry points into `dist/`. With `--types`, also writes the declarations.
import {copyFileSync, mkdirSync, rmSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {build} from 'esbuild'
import {copyAssets} from './build/assets.js'
import {writeDeclarations} from './build/declarations.js'
import {packages, root} from './build/packages.js'
import {unlessUpToDate} from './build/stamp.js'
import {vendor, writeLicences} from './build/vendor.js'

/** Modules that get a file of their own, so that a user's bundler can leave them out whole. */
const apart = {'rehype-typst-layout': ['stylesheet/index']}

try {
  await unlessUpToDate('bundles', 'index.js', async () => {
    await Promise.all(packages.map(bundle))
    await writeStylesheets()
  })
  if (process.argv.includes('--types')) await unlessUpToDate('declarations', 'index.d.ts', writeDeclarations)
} catch (error) {
  // esbuild has printed its own errors.
  if (!error.errors) console.error(error)
  process.exit(1)
}

/** Bundles load several times faster than hundreds of modules; dynamic imports stay chunks of their own. */
async function bundle({name, folder, manifest, entries}) {
  rmSync(join(folder, 'dist'), {recursive: true, force: true})
  const {metafile, outputFiles} = await build({
    absWorkingDir: folder,
    entryPoints: [...entries, ...(apart[name] ?? [])].map((entry) => `src/${entry}.ts`),
    outbase: 'src',
    outdir: 'dist',
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'neutral',
    mainFields: ['module', 'main'],
    target: 'es2022',
    plugins: [vendor(manifest)],
    tsconfigRaw: {compilerOptions: {useDefineForClassFields: false, verbatimModuleSyntax: true}},
    metafile: true,
    write: false,
    logLevel: 'warning'
  })
  for (const {path, text} of outputFiles) {
    mkdirSync(dirname(path), {recursive: true})
    // Our modules have no effects, and bundlers warn of each import that is only there for its effects.
    writeFileSync(path, text.replace(/^import "[./]+(?:chunks\/)?chunk-\w+\.js";\n/gm, ''))
  }
  const inputs = Object.keys(metafile.inputs).map((path) => join(folder, path))
  writeLicences(folder, [...inputs, ...copyAssets(folder)])
  copyFileSync(join(root, 'LICENSE'), join(folder, 'LICENSE'))
}

async function writeStylesheets() {
  const dist = join(root, 'packages/rehype-typst-layout/dist')
  const {stylesheet, theme} = await import(pathToFileURL(join(dist, 'index.js')))
  writeFileSync(join(dist, 'style.css'), stylesheet)
  writeFileSync(join(dist, 'theme.css'), theme)
  // The font's own package leaves the math characters out of its `unicode-range`.
  const face =
    "font-family:'STIX Two Math';src:local('STIX Two Math'),url(./assets/stix-two-math-latin-400-normal.woff)"
  writeFileSync(join(dist, 'math-font.css'), `@font-face{${face};font-display:swap}\n`)
}
