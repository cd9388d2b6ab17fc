// Bundles each package's entry points into `dist/`. With `--types`, also writes the declarations.
import {execFileSync} from 'node:child_process'
import {cpSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {build} from 'esbuild'

const root = fileURLToPath(new URL('..', import.meta.url))
const names = readdirSync(join(root, 'packages'))

await Promise.all(names.map(bundle)).catch((error) => {
  // esbuild has printed its own errors.
  if (!error.errors) console.error(error)
  process.exit(1)
})
await writeStylesheets()
if (process.argv.includes('--types')) writeDeclarations()

/** Bundles load several times faster than hundreds of modules; dynamic imports stay chunks of their own. */
async function bundle(name) {
  const folder = join(root, 'packages', name)
  const {exports, imports, bin} = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const entries = JSON.stringify([exports, imports, bin]).matchAll(/dist\/([\w/-]+)\.js"/g)
  rmSync(join(folder, 'dist'), {recursive: true, force: true})
  await build({
    absWorkingDir: folder,
    entryPoints: [...new Set([...entries].map((match) => `src/${match[1]}.ts`))],
    outbase: 'src',
    outdir: 'dist',
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'neutral',
    target: 'es2022',
    packages: 'external',
    external: ['#*'],
    tsconfigRaw: {compilerOptions: {useDefineForClassFields: false, verbatimModuleSyntax: true}},
    logLevel: 'warning'
  })
}

async function writeStylesheets() {
  const dist = new URL('../packages/rehype-typst-layout/dist/', import.meta.url)
  const {stylesheet, theme} = await import(new URL('index.js', dist))
  writeFileSync(new URL('style.css', dist), stylesheet)
  writeFileSync(new URL('theme.css', dist), theme)
}

function writeDeclarations() {
  const scratch = join(root, '.build/types')
  const options = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', scratch]
  rmSync(scratch, {recursive: true, force: true})
  execFileSync('npx', ['tsc', ...options], {cwd: root, stdio: 'inherit', shell: process.platform === 'win32'})
  for (const name of names) cpSync(join(scratch, name, 'src'), join(root, 'packages', name, 'dist'), {recursive: true})
}
