import {cpSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {build, context} from 'esbuild'

const folder = fileURLToPath(new URL('.', import.meta.url))
const layout = join(folder, '../packages/rehype-typst-layout/dist')

/** Write the playground into a folder, as static files that work below any path. */
export async function buildPlayground(outdir) {
  rmSync(outdir, {recursive: true, force: true})
  // Two builds, since a worker has no `document`, and some packages have a version for that.
  for (const [name, conditions] of Object.entries({main: [], worker: ['worker']})) {
    await build({
      entryPoints: [join(folder, `src/${name}.ts`)],
      outdir,
      chunkNames: 'chunks/[name]-[hash]',
      bundle: true,
      splitting: true,
      minify: true,
      format: 'esm',
      target: 'es2022',
      conditions,
      loader: {'.typ': 'text', '.md': 'text', '.css': 'text'},
      // The packages are used as they are published, not through the paths of `tsconfig.json`.
      tsconfigRaw: {},
      logLevel: 'warning'
    })
  }
  for (const name of ['index.html', 'style.css']) cpSync(join(folder, name), join(outdir, name))
  for (const name of ['assets', 'chunks/harfbuzz.wasm', 'THIRD-PARTY-LICENSES.txt']) {
    cpSync(join(layout, name), join(outdir, name), {recursive: true})
  }
}

/** Serve a folder on the loopback address. */
export async function serve(servedir) {
  const server = await context({logLevel: 'silent'})
  const {port} = await server.serve({servedir, host: '127.0.0.1'})
  return {url: `http://127.0.0.1:${port}/`, close: () => server.dispose()}
}
