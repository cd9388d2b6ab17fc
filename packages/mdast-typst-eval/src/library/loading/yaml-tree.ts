import type {CST, Document} from 'yaml'
import type {Engine} from '../../engine/engine.js'
import {Lazy} from '../../engine/lazy.js'
import type {DataFile} from './data-file.js'

export const yamlLibrary = new Lazy('the YAML reader', () => import('yaml'), 'yaml')

export interface YamlTree {
  /** Mappings are `Map`s. */
  readonly data: unknown
  /** Where the value at a path of keys and indices stands in the text; or, failing that, the nearest one around it. */
  offsetOf(path: readonly unknown[]): number
}

/** With `failsafe`, every scalar stays a string. */
type Schema = 'core' | 'failsafe'

export function parseYaml(file: DataFile, {budget}: Engine, schema: Schema): Document.Parsed {
  const {Lexer, Parser, Composer} = yamlLibrary.get()
  budget.spend(file.text.length * 20)
  const parser = new Parser()
  const tokens: CST.Token[] = []
  // Composing is recursive, so the depth is checked before it, word by word.
  for (const word of new Lexer().lex(file.text)) {
    tokens.push(...parser.next(word))
    if (parser.stack.length > budget.limits.nesting + 2) budget.exceed('nesting', 'the YAML is nested too deeply')
  }
  const composer = new Composer({schema, merge: true, resolveKnownTags: false, uniqueKeys: false})
  const [document, second] = composer.compose([...tokens, ...parser.end()], true, file.text.length)
  if (second) file.fail('this YAML holds more than one document', second.range[0])
  const [error] = document.errors
  if (error) file.fail(`this is not valid YAML: ${error.message}`, error.pos[0])
  return document
}

export function readYaml(file: DataFile, engine: Engine, schema: Schema = 'core'): YamlTree {
  const {isNode} = yamlLibrary.get()
  const document = parseYaml(file, engine, schema)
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
