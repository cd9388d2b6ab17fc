import type {Engine} from '../../engine/engine.js'
import {Lazy} from '../../engine/lazy.js'
import type {DataFile} from './data-file.js'

const yaml = new Lazy('the YAML reader', () => import('yaml'))

export interface YamlTree {
  /** Mappings are `Map`s. */
  readonly data: unknown
  /** Where the value at a path of keys and indices stands in the text; or, failing that, the nearest one around it. */
  offsetOf(path: readonly unknown[]): number
}

/** With the `failsafe` schema, every scalar stays a string. */
export function readYaml(file: DataFile, {budget}: Engine, schema: 'core' | 'failsafe' = 'core'): YamlTree {
  const {parseDocument, isNode} = yaml.get()
  budget.spend(file.text.length * 20)
  const document = parseDocument(file.text, {schema, merge: true, prettyErrors: false, uniqueKeys: false})
  const [error] = document.errors
  if (error) file.fail(`this is not valid YAML: ${error.message}`, error.pos[0])
  const offsetOf = (path: readonly unknown[]): number => {
    const node = document.getIn(path, true)
    return isNode(node) && node.range ? node.range[0] : path.length > 0 ? offsetOf(path.slice(0, -1)) : 0
  }
  try {
    return {data: document.toJS({mapAsMap: true, maxAliasCount: 1000}), offsetOf}
  } catch (problem) {
    // The library refuses aliases that are unknown or that multiply the data.
    return file.fail(`this YAML cannot be read: ${problem instanceof Error ? problem.message : problem}`, 0)
  }
}
