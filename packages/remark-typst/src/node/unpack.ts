import {existsSync} from 'node:fs'
import {chmod, mkdir, mkdtemp, rename, rm, writeFile} from 'node:fs/promises'
import {dirname, join} from 'node:path'
import {gunzipSync} from 'node:zlib'
import {entryPoint, manifestReader} from 'mdast-typst-eval/internal'
import {decodeText, fail, type PackageSpec, TypstError} from 'mdast-typst-eval/internal-files'
import {Parser} from 'tar'
import {errorCode} from './read.js'

const UNPACKED_LIMIT = 400_000_000
const FILE_LIMIT = 50_000

export function inflate(archive: Uint8Array): Buffer {
  try {
    return gunzipSync(archive, {maxOutputLength: UNPACKED_LIMIT})
  } catch (error) {
    if (errorCode(error) === 'ERR_BUFFER_TOO_LARGE') fail(`it unpacks to more than ${UNPACKED_LIMIT / 1e6} MB`)
    throw new Error('its archive is cut off or damaged')
  }
}

/** The files of an archive, by their path. Anything that could reach outside the package refuses the whole archive. */
function readArchive(tar: Buffer): Promise<Map<string, Buffer>> {
  return new Promise((resolve, reject) => {
    const files = new Map<string, Buffer>()
    const problems: string[] = []
    const parser = new Parser({strict: true})
    parser.on('entry', (entry) => {
      const segments = entry.path.split('/').filter((it: string) => it !== '' && it !== '.')
      const chunks: Buffer[] = []
      if (/^\/|[\\:\0]/.test(entry.path) || segments.includes('..'))
        problems.push(`a path that leads out of it, ${entry.path}`)
      if (!/^(File|OldFile|ContiguousFile|Directory)$/.test(entry.type))
        problems.push(`a link or device, ${entry.path}`)
      entry.on('data', (chunk: Buffer) => chunks.push(chunk))
      entry.on('end', () => entry.type !== 'Directory' && files.set(segments.join('/'), Buffer.concat(chunks)))
    })
    parser.on('error', () => reject(new Error('its archive is cut off or damaged')))
    parser.on('end', () => {
      if (files.size > FILE_LIMIT) problems.push(`more than ${FILE_LIMIT} files`)
      if (problems.length > 0) reject(new TypstError(`its archive has ${problems[0]}`))
      else resolve(files)
    })
    parser.end(tar)
  })
}

/** Unpack beside the destination and rename, so that no build ever sees half a package. */
export async function unpack(tar: Buffer, spec: PackageSpec, destination: string): Promise<void> {
  const files = await readArchive(tar)
  await manifestReader.load()
  entryPoint(decodeText(files.get('typst.toml') ?? fail('its archive has no typst.toml')), spec)
  await mkdir(dirname(destination), {recursive: true})
  const scratch = await mkdtemp(join(dirname(destination), '.unpacking-'))
  try {
    for (const [path, bytes] of files) {
      await mkdir(dirname(join(scratch, path)), {recursive: true})
      await writeFile(join(scratch, path), bytes)
    }
    await chmod(scratch, 0o755)
    await rename(scratch, destination)
  } catch (error) {
    // Another build may have been faster.
    if (!existsSync(join(destination, 'typst.toml')))
      fail(`it cannot be written to ${destination} (${errorCode(error)})`)
  } finally {
    await rm(scratch, {recursive: true, force: true})
  }
}
