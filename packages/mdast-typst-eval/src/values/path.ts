import {fail} from '../engine/error.js'
import type {Span} from '../engine/span.js'
import {repr} from './repr.js'
import {ObjectValue, Type, type Value} from './value.js'

export interface PackageSpec {
  readonly namespace: string
  readonly name: string
  readonly version: string
}

export const pathType = new Type('path')

export function packageName({namespace, name, version}: PackageSpec): string {
  return `@${namespace}/${name}:${version}`
}

/** A file's name without its folders and extension, which is also the name of its module. */
export function stemOf(path: string): string {
  return /([^/]*?)(?:\.[^./]*)?$/.exec(path)?.[1] ?? ''
}

/** A file inside the project or inside a package. No such path leads out of its root. */
export class RootedPath extends ObjectValue {
  constructor(
    /** Normalized, with a leading slash. */
    readonly path: string,
    readonly spec?: PackageSpec
  ) {
    super()
  }

  get type(): Type {
    return pathType
  }

  /** Unique among the files of a document: `/a.typ` or `@preview/x:1.0.0/a.typ`. */
  get key(): string {
    return this.spec ? packageName(this.spec) + this.path : this.path
  }

  /** In lower case, without the dot. */
  get extension(): string {
    return /\.([^./]+)$/.exec(this.path)?.[1].toLowerCase() ?? ''
  }

  repr(): string {
    return `path(${repr(this.path)})`
  }

  override equals(other: Value): boolean {
    return other instanceof RootedPath && other.key === this.key
  }

  /** The file that a path written in this file means. */
  resolve(written: string): RootedPath {
    const details = {ruleId: 'invalid-path'}
    if (written.includes('\\')) {
      fail(`the path ${repr(written)} has a backslash`, {...details, hints: ['separate folders with `/`']})
    }
    const segments = written.startsWith('/') ? [] : this.path.split('/').slice(1, -1)
    for (const segment of written.split('/')) {
      if (segment === '' || segment === '.') continue
      if (segment !== '..') segments.push(segment)
      else if (segments.pop() === undefined) {
        const hints = this.spec ? [] : ['choose a wider root with the `root` option, or `--root`']
        fail(`the path ${repr(written)} leads out of the ${this.spec ? 'package' : 'project'}`, {...details, hints})
      }
    }
    return new RootedPath(`/${segments.join('/')}`, this.spec)
  }
}

/** A path string is relative to the file that it is written in. */
export function resolvePath(written: string, span: Span | undefined): RootedPath {
  return (span?.source.file ?? fail('a path cannot be resolved here', {ruleId: 'invalid-path'})).resolve(written)
}
