// A package's `dependencies` stay imports. Its `devDependencies` are big packages of which we use a small part, and
// that part is bundled, with its licence.
import {existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync} from 'node:fs'
import {createRequire, isBuiltin} from 'node:module'
import {basename, dirname, join} from 'node:path'
import {packageOf, readManifest, root} from './packages.js'

const require = createRequire(import.meta.url)

/** The esbuild plugin for one package. */
export function vendor({devDependencies = {}}) {
  return {
    name: 'vendor',
    setup(build) {
      build.onResolve({filter: /^[^./]/}, ({path, importer, kind}) => {
        if (isBuiltin(path)) return {path: path.replace(/^(node:)?/, 'node:'), external: true}
        const isWithinVendored = /[\\/]node_modules[\\/]/.test(importer)
        const isBundled = kind === 'entry-point' || isWithinVendored || packageOf(path) in devDependencies
        return isBundled ? undefined : {path, external: true}
      })
      build.onLoad({filter: /hyphen[\\/]patterns[\\/].*\.js$/}, ({path}) => ({contents: compactPatterns(path)}))
      build.onLoad({filter: /harfbuzzjs[\\/]dist[\\/]harfbuzz\.js$/}, ({path}) => ({contents: portableShaper(path)}))
    }
  }
}

/** The patterns are indented JavaScript. As JSON they are a fraction of the size, and load faster. */
function compactPatterns(path) {
  const {size, mtimeMs} = statSync(path)
  const cached = join(root, '.build/patterns', `${size}-${mtimeMs}-${basename(path)}`)
  if (existsSync(cached)) return readFileSync(cached, 'utf8')
  const contents = `export default JSON.parse(${JSON.stringify(JSON.stringify(require(path)))})`
  mkdirSync(dirname(cached), {recursive: true})
  writeFileSync(cached, contents)
  return contents
}

/** HarfBuzz's loader imports `module` when it runs in Node. A bundler for browsers must not try to follow that. */
function portableShaper(path) {
  const [before, after, ...others] = readFileSync(path, 'utf8').split('import("module")')
  if (after === undefined || others.length > 0) throw new Error(`${path} no longer imports \`module\` once`)
  return `${before}import(/* webpackIgnore: true */ /* @vite-ignore */ ["node", "module"].join(":"))${after}`
}

/** A package may come as one file that holds its dependencies too. */
function withDependencies(origin) {
  const bases = createRequire(join(origin, 'package.json')).resolve.paths('dependency')
  const names = Object.keys(readManifest(origin).dependencies ?? {})
  return [origin, ...names.flatMap((name) => bases.map((base) => join(base, name)).find(existsSync) ?? [])]
}

/** Gather the licences of the packages that these files come from. */
export function writeLicences(folder, files) {
  const origins = files.flatMap((path) => /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0] ?? [])
  const sections = [...new Set([...new Set(origins)].flatMap(withDependencies))].sort().map((origin) => {
    const {name, version} = readManifest(origin)
    const licences = readdirSync(origin).filter((file) => /^(licen[cs]e|notice)/i.test(file))
    if (licences.length === 0) throw new Error(`${name} has no licence file, so it cannot be bundled`)
    const texts = licences.map((file) => readFileSync(join(origin, file), 'utf8').trim())
    return [`${'='.repeat(80)}\n${name} ${version}`, ...texts].join('\n\n')
  })
  if (sections.length === 0) return
  const text = `This folder holds parts of the packages below.\n\n${sections.join('\n\n')}\n`
  writeFileSync(join(folder, 'dist/THIRD-PARTY-LICENSES.txt'), text)
}
