// What the plugin uses where there is no disk. `node/platform.ts` has the same exports.
import type {VFile} from 'vfile'
import * as evaluation from '../evaluation.js'
import type {Store} from '../files/store.js'

export function loadEvaluation(): typeof evaluation {
  return evaluation
}

export function diskStore({basename = 'main.typ'}: VFile): Store {
  return {mainPath: `/${basename}`, read: () => undefined}
}

export function environmentFontPaths(): string[] {
  return []
}
