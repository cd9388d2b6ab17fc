import {chmodSync, existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync} from 'node:fs'
import {basename, dirname, join} from 'node:path'
import {errorCode} from '../node/read.js'
import {CommandError} from './flags.js'

const reasons = new Map([
  ['EACCES', 'permission is denied'],
  ['ENOSPC', 'the disk is full'],
  ['EROFS', 'the disk is read-only'],
  ['EISDIR', 'it is a folder'],
  ['ENOTDIR', 'a part of its path is a file'],
  ['EEXIST', 'a part of its path is a file']
])

export function systemReason(error: unknown): string {
  const code = errorCode(error)
  if (code === undefined) throw error
  return code === 'ENOENT' ? 'it does not exist' : (reasons.get(code) ?? `the system says ${code}`)
}

/** Write beside the file and rename, so that a reader sees the old contents or the new, never a part. */
export function writeAtomically(given: string, text: string): void {
  let scratch: string | undefined
  try {
    const old = existsSync(given) ? statSync(given) : undefined
    // A device or a pipe is written to, not replaced.
    if (old && !old.isFile()) {
      writeFileSync(given, text)
      return
    }
    const path = old ? realpathSync(given) : given
    mkdirSync(dirname(path), {recursive: true})
    scratch = join(dirname(path), `.${basename(path).slice(0, 64)}.${process.pid}.tmp`)
    writeFileSync(scratch, text)
    if (old) chmodSync(scratch, old.mode)
    renameSync(scratch, path)
  } catch (error) {
    if (scratch) rmSync(scratch, {force: true})
    throw new CommandError(`${given} cannot be written: ${systemReason(error)}`)
  }
}
