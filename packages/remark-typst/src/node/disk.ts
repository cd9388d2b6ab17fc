import {existsSync} from 'node:fs'
import {basename, dirname, join, relative, resolve, sep} from 'node:path'
import {Budget, defaultLimits, type PackageSpec, Pending, packageName} from 'mdast-typst-eval/internal-files'
import type {VFile} from 'vfile'
import type {Store} from '../files/store.js'
import type {Options} from '../options.js'
import {cacheFolder, dataFolder, packageFolder} from './package-folders.js'
import {isInside, readInside} from './read.js'

/** The project below the root, and the installed packages. */
export function diskStore(file: VFile, options: Options): Store {
  const {cwd} = file
  const {packagePath, download} = options
  const main = resolve(cwd, file.path ?? 'main.typ')
  const root = resolve(cwd, options.root ?? (process.env.TYPST_ROOT || (isInside(cwd, main) ? cwd : dirname(main))))
  const budget = new Budget({...defaultLimits, inputSize: options.limits?.inputSize ?? defaultLimits.inputSize})
  const downloads = new Map<string, {error?: unknown}>()

  const folderOf = (spec: PackageSpec): string | undefined => {
    const bases =
      packagePath === undefined ? [dataFolder(), cacheFolder()] : [packagePath, ...(download ? [cacheFolder()] : [])]
    return bases.map((base) => packageFolder(resolve(cwd, base), spec)).find((folder) => existsSync(folder))
  }

  return {
    mainPath: `/${isInside(root, main) ? relative(root, main).replaceAll(sep, '/') : basename(main)}`,
    read(path) {
      const folder = path.spec ? folderOf(path.spec) : root
      return folder === undefined ? undefined : readInside(folder, path, budget)
    },
    diskPath({spec, path}) {
      const folder = spec ? folderOf(spec) : root
      return folder && join(folder, path)
    },
    install({spec}) {
      if (!download || spec?.namespace !== 'preview') return
      const name = packageName(spec)
      const tried = downloads.get(name)
      if (tried?.error) throw tried.error
      if (tried) return
      // A failure is kept for the next run, which reports it at the import.
      throw new Pending(name, async () => {
        const {downloadPackage} = await import('./download.js')
        const destination = packageFolder(resolve(cwd, cacheFolder()), spec)
        await downloadPackage(spec, destination, download === true ? {} : download).then(
          () => downloads.set(name, {}),
          (error: unknown) => downloads.set(name, {error})
        )
      })
    }
  }
}
