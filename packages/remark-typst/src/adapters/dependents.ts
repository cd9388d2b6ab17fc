import {existsSync} from 'node:fs'
import {resolve} from 'node:path'

/** The part of Vite's file watcher that we use. */
export interface Watcher {
  add(paths: string[]): unknown
  emit(event: 'change', path: string): unknown
  on(event: 'all', listener: (event: string, path: string) => void): unknown
}

/**
 * Which documents read which files. Vite's own graph would not do: it lacks the files of a document that failed, and
 * those that do not exist yet.
 */
export class Dependents {
  private readonly dependencies = new Map<string, ReadonlySet<string>>()
  private watcher: Watcher | undefined

  note(document: string, files: readonly string[]): void {
    this.dependencies.set(resolve(document), new Set(files))
    this.watcher?.add([...files])
  }

  /** From now on, a change to a file counts as a change to each document that read it. */
  watch(watcher: Watcher): void {
    this.watcher = watcher
    watcher.add([...this.dependencies.values()].flatMap((files) => [...files]))
    watcher.on('all', (_, path) => {
      for (const [document, files] of this.dependencies) {
        if (files.has(resolve(path)) && existsSync(document)) watcher.emit('change', document)
      }
    })
  }
}
