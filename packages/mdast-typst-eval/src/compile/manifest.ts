import {fail} from '../engine/error.js'
import {Lazy} from '../engine/lazy.js'
import {typstVersion} from '../library/index.js'
import {type PackageSpec, packageName} from '../values/path.js'

export const manifestReader = new Lazy('the reader of manifests', () => import('smol-toml'), 'smol-toml')

/** The entry point that a package's `typst.toml` names, once the manifest is checked against what was asked for. */
export function entryPoint(manifest: string, spec: PackageSpec): string {
  const reject = (problem: string): never =>
    fail(`the package ${packageName(spec)} ${problem}`, {ruleId: 'invalid-package'})
  const {parse, TomlError} = manifestReader.get()
  let table: unknown
  try {
    table = parse(manifest).package
  } catch (error) {
    if (!(error instanceof TomlError)) throw error
    reject(`has a malformed typst.toml, at line ${error.line}`)
  }
  const entries = new Map(Object.entries(table ?? {}))
  const text = (key: string): string => {
    const value = entries.get(key)
    return typeof value === 'string' ? value : reject(`has no \`package.${key}\` in its typst.toml`)
  }
  if (text('name') !== spec.name) reject(`calls itself \`${text('name')}\``)
  if (text('version') !== spec.version) reject(`says that it is version ${text('version')}`)
  if (entries.has('compiler')) {
    const difference = text('compiler')
      .split('.')
      .map((part, index) => Number(part) - (typstVersion[index] ?? 0))
      .find((it) => it !== 0)
    if (Number.isNaN(difference)) reject('has a malformed `package.compiler` in its typst.toml')
    if (difference && difference > 0) reject(`needs Typst ${text('compiler')}, and this is ${typstVersion.join('.')}`)
  }
  return text('entrypoint')
}
