// What the plugin uses of Node. `browser/platform.ts` has the same exports.
import {createRequire} from 'node:module'
import {delimiter} from 'node:path'

export {diskStore} from './disk.js'

type Evaluation = typeof import('../evaluation.js')

let evaluation: Evaluation | undefined

/** Load the evaluator: at once where Node can require a module, which keeps `processSync` working. */
export function loadEvaluation(): Evaluation | Promise<Evaluation> {
  try {
    evaluation ??= createRequire(import.meta.url)('#evaluation') as Evaluation
    return evaluation
  } catch {
    // Node before 20.19, a bundle, or a module that is just being imported elsewhere. A real fault shows again here.
    return import('../evaluation.js').then((loaded) => {
      evaluation = loaded
      return loaded
    })
  }
}

export function environmentFontPaths(): string[] {
  return process.env.TYPST_FONT_PATHS?.split(delimiter).filter(Boolean) ?? []
}
