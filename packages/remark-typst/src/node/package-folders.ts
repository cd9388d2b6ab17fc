// Typst's own folders, so that packages installed for its command serve here too.
import {homedir} from 'node:os'
import {isAbsolute, join} from 'node:path'
import type {PackageSpec} from 'mdast-typst-eval/internal-files'

function systemFolder(kind: 'data' | 'cache'): string {
  const {env, platform} = process
  const isData = kind === 'data'
  if (platform === 'win32')
    return (isData ? env.APPDATA : env.LOCALAPPDATA) ?? join(homedir(), 'AppData', isData ? 'Roaming' : 'Local')
  if (platform === 'darwin') return join(homedir(), 'Library', isData ? 'Application Support' : 'Caches')
  const chosen = isData ? env.XDG_DATA_HOME : env.XDG_CACHE_HOME
  return chosen && isAbsolute(chosen) ? chosen : join(homedir(), isData ? '.local/share' : '.cache')
}

/** Where packages are put by hand. */
export function dataFolder(): string {
  return process.env.TYPST_PACKAGE_PATH || join(systemFolder('data'), 'typst', 'packages')
}

/** Where downloaded packages go. */
export function cacheFolder(): string {
  return process.env.TYPST_PACKAGE_CACHE_PATH || join(systemFolder('cache'), 'typst', 'packages')
}

export function packageFolder(base: string, {namespace, name, version}: PackageSpec): string {
  return join(base, namespace, name, version)
}
