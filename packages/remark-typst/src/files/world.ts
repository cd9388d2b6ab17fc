import type {World} from 'mdast-typst-eval'
import {fail, packageName, RootedPath} from 'mdast-typst-eval/internal-files'
import type {VFile} from 'vfile'
import {diskStore} from '#platform'
import type {Options} from '../options.js'
import {ownStore} from './own.js'
import type {Store} from './store.js'
import {wrapIndentFiles} from './wrap-indent.js'

/** The files that one document can reach. Each that it asks for, found or not, is added to `dependencies`. */
export function createWorld(file: VFile, options: Options, dependencies: string[]): World {
  const noted = new Set<string>()
  const store = options.files ? ownStore(options.files, ownMainPath(file, options)) : diskStore(file, options)
  const describe = (path: RootedPath): string => store.diskPath?.(path) ?? path.key
  return {
    mainPath: store.mainPath,
    describe,
    read(path) {
      const bytes = store.read(path)
      if ((bytes || !path.spec) && !noted.has(path.key)) dependencies.push(describe(path))
      if (bytes || !path.spec) noted.add(path.key)
      return bytes ?? wrapIndentFiles.get(path.key) ?? missing(path, store)
    },
    imageUrl(path, bytes) {
      const {images = 'link'} = options
      if (typeof images === 'function') return images({path: path.key, diskPath: store.diskPath?.(path), bytes})
      return images === 'link' && !path.spec ? relativeUrl(store.mainPath, path.path) : undefined
    }
  }
}

function ownMainPath({path = 'main.typ', cwd}: VFile, {root = cwd}: Options): string {
  const [whole, prefix] = [path, root].map((it) => it.replaceAll('\\', '/').replace(/\/$/, ''))
  const inside = whole.startsWith(`${prefix}/`) ? whole.slice(prefix.length) : whole
  return new RootedPath('/').resolve(inside.replace(/(^|\/)\.\.(?=\/)/g, '')).path
}

function missing(file: RootedPath, store: Store): never {
  const {spec, path} = file
  if (!spec || path !== '/typst.toml') {
    const hints =
      spec || path === '/'
        ? []
        : ['a path is relative to the file that it is written in, or to the root if it starts with `/`']
    return fail(`there is no file ${file.key}`, {ruleId: 'file-not-found', hints})
  }
  store.install?.(file)
  const hints = ['put it in the package path']
  if (spec.namespace === 'preview')
    hints.push('or let it be fetched: the `download` option, or the command without `--offline` and `--package-path`')
  return fail(`the package ${packageName(spec)} is not installed`, {ruleId: 'package-not-found', hints})
}

/** The URL of one file from another, both given as paths with slashes. */
export function relativeUrl(from: string, to: string): string {
  const [folders, segments] = [from.split('/').slice(0, -1), to.split('/')]
  let shared = 0
  while (shared < folders.length && folders[shared] === segments[shared]) shared++
  return (
    '../'.repeat(folders.length - shared) +
    segments
      .slice(shared)
      .map((it) => encodeURIComponent(it.replace(/\p{Surrogate}/gu, '\ufffd')))
      .join('/')
  )
}
