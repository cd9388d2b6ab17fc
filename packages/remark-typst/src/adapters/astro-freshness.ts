import {createHash, randomUUID} from 'node:crypto'
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {dirname} from 'node:path'

/**
 * Astro keeps a collection's entry, even between builds, for as long as the entry's own text and the site's
 * configuration stay the same. So `current()` goes into the configuration, and changes whenever a file that an
 * entry read has changed.
 */
export class Freshness {
  private generation: string = randomUUID()
  private readonly digests = new Map<string, string>()

  constructor(private readonly path: string) {
    try {
      const [generation, digests]: [string, [string, string][]] = JSON.parse(readFileSync(path, 'utf8'))
      this.digests = new Map(digests)
      this.generation = generation
    } catch {
      // With no record, a new generation makes Astro load everything.
    }
  }

  has(file: string): boolean {
    return this.digests.has(file)
  }

  note(files: readonly string[]): void {
    const fresh = files.filter((file) => !this.digests.has(file))
    for (const file of fresh) this.digests.set(file, digestOf(file))
    if (fresh.length > 0) this.save()
  }

  /** Make Astro load every entry the next time. */
  expire(): void {
    this.generation = randomUUID()
    this.save()
  }

  current(): string {
    if ([...this.digests].some(([file, digest]) => digestOf(file) !== digest)) {
      this.digests.clear()
      this.expire()
    }
    return this.generation
  }

  private save(): void {
    mkdirSync(dirname(this.path), {recursive: true})
    writeFileSync(this.path, JSON.stringify([this.generation, [...this.digests]]))
  }
}

function digestOf(file: string): string {
  try {
    return createHash('sha256').update(readFileSync(file)).digest('base64')
  } catch {
    return 'missing'
  }
}
