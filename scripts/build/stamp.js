// `npm pack` asks for a build once for each package, and most scripts ask for one before they start.
import {createHash} from 'node:crypto'
import {existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {packages, root} from './packages.js'

const below = (folder) => readdirSync(folder, {recursive: true}).map((path) => join(folder, path))

function fingerprint() {
  const inputs = [
    ...['LICENSE', 'package-lock.json', 'tsconfig.json', 'scripts/build.js'].map((path) => join(root, path)),
    ...below(join(root, 'scripts/build')),
    ...packages.flatMap(({folder}) => [join(folder, 'package.json'), ...below(join(folder, 'src'))])
  ]
  const hash = createHash('sha256')
  for (const path of inputs) {
    const {size, mtimeMs, ctimeMs} = statSync(path, {throwIfNoEntry: false}) ?? {}
    hash.update(`${path} ${size} ${mtimeMs} ${ctimeMs}\n`)
  }
  return hash.digest('hex')
}

/** Run a step, unless no input has changed since it last ran and each `dist/` still has its `product`. */
export async function unlessUpToDate(name, product, step) {
  const path = join(root, '.build', `${name}.stamp`)
  const stamp = fingerprint()
  const isThere = existsSync(path) && packages.every(({folder}) => existsSync(join(folder, 'dist', product)))
  if (isThere && readFileSync(path, 'utf8') === stamp) return
  rmSync(path, {force: true})
  await step()
  mkdirSync(join(root, '.build'), {recursive: true})
  writeFileSync(path, stamp)
}
