import {readFileSync, statSync} from 'node:fs'
import {dirname, isAbsolute, join, relative, resolve, sep} from 'node:path'
import type {World} from 'mdast-typst-eval'
import {fail, type RootedPath} from 'mdast-typst-eval/internal'
import type {VFile} from 'vfile'
import type {Options} from './options.js'
import {wrapIndentFiles} from './wrap-indent.js'

const cache = new Map<string, {stamp: string; bytes: Uint8Array}>()

function readFromDisk(path: string): Uint8Array | undefined {
  const status = statSync(path, {throwIfNoEntry: false})
  if (!status?.isFile()) return undefined
  const stamp = `${status.mtimeMs} ${status.ctimeMs} ${status.size}`
  const known = cache.get(path)
  if (known?.stamp === stamp) return known.bytes
  const bytes = new Uint8Array(readFileSync(path))
  cache.set(path, {stamp, bytes})
  return bytes
}

export function createWorld(file: VFile, options: Options): World {
  const main = resolve(file.cwd, file.path ?? 'main.typ')
  const fromCwd = relative(file.cwd, main)
  const root = resolve(file.cwd, options.root ?? (fromCwd.startsWith('..') || isAbsolute(fromCwd) ? dirname(main) : '.'))
  const locate = ({path, spec}: RootedPath): string =>
    spec ? join(options.packagePath ?? '', spec.namespace, spec.name, spec.version, path) : join(root, path)
  return {
    mainPath: `/${relative(root, main).replaceAll(sep, '/')}`,
    describe: locate,
    read: (it) => readFromDisk(locate(it)) ?? wrapIndentFiles.get(it.key) ?? fail(`there is no file ${it.key}`, {ruleId: 'file-not-found'})
  }
}
