import {statSync} from 'node:fs'
import {setTimeout as delay} from 'node:timers/promises'
import type {Outcome} from './convert.js'
import {CommandError} from './flags.js'
import type {Job} from './jobs.js'
import {say, sayError, shortPath} from './terminal.js'

/** Polling sees what events miss: editors that save by renaming, deleted folders, and network disks. */
const POLL_MILLISECONDS = 150

export interface Watching {
  plan(): Job[]
  build(job: Job): Promise<Outcome>
  readonly quiet: boolean
}

function stampOf(path: string): string {
  try {
    const {ino, size, mtimeMs, ctimeMs} = statSync(path)
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`
  } catch {
    return 'missing'
  }
}

/** Build each document, and again whenever a file that it read or missed changes. It never ends. */
export async function watch({plan, build, quiet}: Watching): Promise<never> {
  const stamps = new Map<string, Map<string, string>>()
  let jobs = plan()
  let complaint: string | undefined
  for (;;) {
    const current = new Map<string, string>()
    const stamp = (path: string): string => current.get(path) ?? current.set(path, stampOf(path)).get(path) ?? ''
    for (const job of jobs) {
      const known = stamps.get(job.name)
      // Stamps are taken before the build, so that a change during it causes another.
      const changed = [...(known ?? [])].filter(([path, old]) => stamp(path) !== old)
      if (known && changed.length === 0) continue
      const start = Date.now()
      const {text, dependencies} = await build(job)
      const stampBefore = (path: string): string =>
        current.get(path) ?? (changedSince(path, start) ? 'unknown' : stamp(path))
      stamps.set(job.name, new Map(dependencies.map((path) => [path, stampBefore(path)])))
      if (text !== undefined && !quiet) say(`built ${shortPath(job.output ?? job.name)} in ${Date.now() - start} ms`)
    }
    await delay(POLL_MILLISECONDS)
    try {
      jobs = plan()
      complaint = undefined
    } catch (error) {
      if (!(error instanceof CommandError)) throw error
      if (error.message !== complaint) sayError(error.message, ['still watching'])
      complaint = error.message
    }
  }
}

function changedSince(path: string, time: number): boolean {
  const [, , , changed] = stampOf(path).split(' ')
  return Number(changed) >= time && Number(changed) <= Date.now()
}
