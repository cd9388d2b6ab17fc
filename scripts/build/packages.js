import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

/** The package that a bare specifier names. */
export const packageOf = (specifier) => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)[0]

/** Each package of the workspace. Its entries are the modules in `dist/` that its manifest names. */
export const packages = readdirSync(join(root, 'packages')).map((name) => {
  const folder = join(root, 'packages', name)
  const manifest = readManifest(folder)
  const named = JSON.stringify([manifest.exports, manifest.imports]).matchAll(/dist\/([\w/.-]+)\.js"/g)
  return {name, folder, manifest, entries: [...new Set([...named].map((match) => match[1]))]}
})
