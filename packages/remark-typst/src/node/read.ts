// Reads files from disk, never from outside a root.
import {readdirSync, readFileSync, realpathSync, statSync} from 'node:fs'
import {isAbsolute, join, relative, sep} from 'node:path'
import {type Budget, fail, type RootedPath, TypstError} from 'mdast-typst-eval/internal-files'

const CACHE_BYTES = 128_000_000
/** A file this fresh may change again within one tick of the file system's clock, so its stamp proves nothing. */
const FRESH_MILLISECONDS = 2000

const cache = new Map<string, {stamp: string | undefined; bytes: Uint8Array}>()
let cachedBytes = 0

export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path)
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route)
}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined
}

function realPath(path: string): string | undefined {
  try {
    return realpathSync.native(path)
  } catch (error) {
    if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR') return undefined
    throw error
  }
}

/** Systems differ in how they store accents in names, so a name matches in any normal form. */
function findNormalized(root: string, path: string): string | undefined {
  let found = root
  for (const segment of path.split('/').slice(1)) {
    if (!statSync(found, {throwIfNoEntry: false})?.isDirectory()) return undefined
    const name = readdirSync(found).find((it) => it.normalize() === segment.normalize())
    if (name === undefined) return undefined
    found = join(found, name)
  }
  return realPath(found)
}

/** A file below a root, as the same array for as long as it is unchanged; nothing if it does not exist. */
export function readInside(root: string, file: RootedPath, budget: Budget): Uint8Array | undefined {
  try {
    const realRoot = realPath(root)
    if (!realRoot || file.path.includes('\0')) return undefined
    const path =
      realPath(join(realRoot, file.path)) ??
      (/[^ -~]/.test(file.path) ? findNormalized(realRoot, file.path) : undefined)
    if (!path) return undefined
    if (!isInside(realRoot, path)) {
      fail(`${file.key} is a link that leads out of the ${file.spec ? 'package' : 'project'}`, {ruleId: 'invalid-path'})
    }
    const status = statSync(path)
    if (!status.isFile())
      fail(`${file.key} is ${status.isDirectory() ? 'a folder' : 'no ordinary file'}`, {ruleId: 'file-unreadable'})
    if (status.size > budget.limits.inputSize) budget.exceed('inputSize', `${file.key} is too large`)
    const isFresh = Date.now() - status.ctimeMs < FRESH_MILLISECONDS
    return readCached(path, isFresh ? undefined : `${status.ino} ${status.size} ${status.mtimeMs} ${status.ctimeMs}`)
  } catch (error) {
    if (error instanceof TypstError || !errorCode(error)) throw error
    const reason = errorCode(error) === 'EACCES' ? 'permission is denied' : `the system says ${errorCode(error)}`
    return fail(`${file.key} cannot be read: ${reason}`, {ruleId: 'file-unreadable'})
  }
}

function readCached(path: string, stamp: string | undefined): Uint8Array {
  const known = cache.get(path)
  let bytes = known?.bytes
  if (!bytes || !stamp || known?.stamp !== stamp) {
    const buffer = readFileSync(path)
    if (!bytes || !buffer.equals(bytes)) bytes = new Uint8Array(buffer)
  }
  // The map's order is that of use, so the first entry is the one to drop.
  cache.delete(path)
  cache.set(path, {stamp, bytes})
  cachedBytes += bytes.length - (known?.bytes.length ?? 0)
  for (const [oldest, entry] of cache) {
    if (cachedBytes <= CACHE_BYTES) break
    cache.delete(oldest)
    cachedBytes -= entry.bytes.length
  }
  return bytes
}
