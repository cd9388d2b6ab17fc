// The only place in this package that reads the disk. `files-web.ts` is its twin for browsers.
import {closeSync, fstatSync, openSync, readdirSync, readSync, realpathSync, statSync} from 'node:fs'
import {basename, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import type {FontFile} from './file.js'

/** A file of another package, which `scripts/build/assets.js` has copied into ours. */
export function dependencyFile(specifier: string): FontFile {
  return fileOnDisk(() => fileURLToPath(new URL(`../../dist/assets/${basename(specifier)}`, import.meta.url)))
}

/** The fonts at an entry of `fontPaths`: a file, or a folder with the folders in it. Rejects if it cannot be read. */
export async function findFontFiles(path: string): Promise<FontFile[]> {
  const found = statSync(path).isDirectory() ? findInFolder(path, new Set()) : [path]
  return found.map((file) => fileOnDisk(() => file))
}

function findInFolder(folder: string, visited: Set<string>): string[] {
  const real = realpathSync(folder)
  if (visited.has(real)) return []
  visited.add(real)
  return readdirSync(folder)
    .sort()
    .flatMap((name) => {
      const path = join(folder, name)
      try {
        const status = statSync(path)
        if (status.isDirectory()) return findInFolder(path, visited)
        return status.isFile() && /\.(?:[ot]t[fc]|woff)$/i.test(name) ? [path] : []
      } catch {
        // A broken link or a closed folder among the system's fonts must not hide the others.
        return []
      }
    })
}

function fileOnDisk(locate: () => string): FontFile {
  return {
    read(start = 0, length = Number.POSITIVE_INFINITY): Uint8Array {
      const descriptor = openSync(locate(), 'r')
      try {
        const bytes = new Uint8Array(Math.max(0, Math.min(length, fstatSync(descriptor).size - start)))
        return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, start))
      } finally {
        closeSync(descriptor)
      }
    }
  }
}
