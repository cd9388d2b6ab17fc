// The only place in this package that uses Node. `require-web.ts` is its twin for browsers.
import {createRequire} from 'node:module'

/** A module, at once; or nothing in Node before 20.19, in a bundle, or while it is being imported elsewhere. */
export function requireNow<T>(specifier: string): T | undefined {
  try {
    return createRequire(import.meta.url)(specifier)
  } catch {
    // A real fault shows again when the module is imported.
    return undefined
  }
}
