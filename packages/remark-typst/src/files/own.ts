import {fail, Pending, type RootedPath} from 'mdast-typst-eval/internal-files'
import type {Files} from '../options.js'
import type {Store} from './store.js'

/** The last bytes of each path. Giving the same array for the same contents lets parsed modules be reused. */
const lastContents = new WeakMap<Files, Map<string, {text: string | undefined; bytes: Uint8Array}>>()

function ask(files: Files, path: string): unknown {
  if (typeof files === 'function') return files(path)
  const entries = files instanceof Map ? files : new Map(Object.entries(files))
  return entries.get(path) ?? entries.get(path.replace(/^\//, ''))
}

function toBytes(files: Files, path: string, contents: unknown): Uint8Array | undefined {
  if (contents === null || contents === undefined) return undefined
  if (typeof contents !== 'string' && !(contents instanceof Uint8Array)) {
    fail(`the \`files\` option gave neither a string nor bytes for ${path}`, {ruleId: 'file-unreadable'})
  }
  const known = lastContents.get(files) ?? new Map()
  const last: {text: string | undefined; bytes: Uint8Array} | undefined = known.get(path)
  const text = typeof contents === 'string' ? contents : undefined
  const isSame =
    text === undefined
      ? last?.bytes.length === contents.length && last.bytes.every((it, index) => it === contents[index])
      : last?.text === text
  if (last && isSame) return last.bytes
  const bytes = typeof contents === 'string' ? new TextEncoder().encode(contents) : Uint8Array.from(contents)
  lastContents.set(files, known.set(path, {text, bytes}))
  return bytes
}

/** The files of the `files` option. Each is asked for once for each document. */
export function ownStore(files: Files, mainPath: string): Store {
  const answers = new Map<string, {contents?: unknown; error?: unknown; waiting?: Promise<unknown>}>()
  return {
    mainPath,
    read({key}: RootedPath) {
      if (!answers.has(key)) {
        try {
          const contents = ask(files, key)
          const settle = (answer: object): unknown => answers.set(key, answer)
          const waiting =
            contents instanceof Promise
              ? contents.then(
                  (it) => settle({contents: it}),
                  (error) => settle({error})
                )
              : undefined
          answers.set(key, {contents, waiting})
        } catch (error) {
          answers.set(key, {error})
        }
      }
      const {contents, error, waiting} = answers.get(key) ?? {}
      if (waiting) throw new Pending(key, () => waiting)
      if (error)
        fail(`${key} cannot be read: ${error instanceof Error ? error.message : error}`, {ruleId: 'file-unreadable'})
      return toBytes(files, key, contents)
    }
  }
}
