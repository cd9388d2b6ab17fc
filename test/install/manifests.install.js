import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {build} from 'esbuild'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {packageOf, packages, readManifest, root} from '../../scripts/build/packages.js'

const test = suite('Manifests')

const filesIn = (folder, ending) =>
  readdirSync(folder, {recursive: true})
    .filter((path) => path.endsWith(ending))
    .map((path) => join(folder, path))
const isPackage = (specifier) => !/^([.#]|node:)/.test(specifier)
const typesOf = (name) => (['hast', 'mdast', 'unist'].includes(name) ? `@types/${name}` : name)

function namedIn(paths) {
  const pattern =
    /^(?:import|export|\}) (?:[^'"\n]* )?from ['"]([^'"]+)['"]|\bimport\(['"]([^'"]+)['"]\)\.[A-Z]|^declare module '(.+)'/gm
  const specifiers = paths.flatMap((path) =>
    [...readFileSync(path, 'utf8').matchAll(pattern)].map(([, a, b, c]) => a ?? b ?? c)
  )
  return specifiers.filter(isPackage).map(packageOf).map(typesOf)
}

async function importedBy(entryPoints) {
  const options = {bundle: true, external: ['*'], format: 'esm', outdir: '.build/none', tsconfigRaw: {}}
  const {metafile} = await build({entryPoints, ...options, write: false, metafile: true, logLevel: 'error'})
  const specifiers = Object.values(metafile.inputs).flatMap(({imports}) => imports.map(({path}) => path))
  return specifiers.filter(isPackage).map(packageOf)
}

for (const {name, folder, manifest} of packages) {
  test(`${name} depends on exactly what its code and its types import`, async () => {
    const dist = join(folder, 'dist')
    const built = [...(await importedBy(filesIn(dist, '.js'))), ...namedIn(filesIn(dist, '.d.ts'))]
    const notInstalled = {...manifest.devDependencies, ...manifest.peerDependencies}
    const written = namedIn(filesIn(join(folder, 'src'), '.ts')).filter((it) => !(it in notInstalled))
    const imported = new Set([...built, ...written])
    assert.equal(Object.keys(manifest.dependencies ?? {}).sort(), [...imported].sort())
  })
}

test("the root has the front door's exports, for installing from git", () => {
  const {exports} = packages.find(({name}) => name === 'remark-typst').manifest
  const expected = JSON.parse(JSON.stringify(exports).replaceAll(':"./', ':"./packages/remark-typst/'))
  assert.equal(readManifest(root).exports, expected)
})

test.run()
