import type {ParsedNode, Scalar, ScalarTag} from 'yaml'
import type {Engine} from '../../../engine/engine.js'
import {Float} from '../../../values/number.js'
import type {Value} from '../../../values/value.js'
import {checkDepth, floatDigits, intOrFloat, parseWhole, toData} from '../data.js'
import type {DataFile} from '../data-file.js'
import {parseYaml, yamlLibrary} from '../yaml-tree.js'

const STANDARD_TAG = 'tag:yaml.org,2002:'

/** What an unquoted scalar means. Unlike in YAML's core schema, `007` is a string, as it is in Typst. */
function resolvePlain(text: string): Value {
  if (/^(~|null|Null|NULL|)$/.test(text)) return null
  if (/^(true|True|TRUE|false|False|FALSE)$/.test(text)) return text.length === 4
  if (/^[-+]?\d+$/.test(text)) return /^[-+]?0./.test(text) ? text : parseWhole(text)
  const [, sign, radixed] = /^([-+]?)(0x[\da-fA-F]{1,32}|0o[0-7]{1,43}|0b[01]{1,128})$/.exec(text) ?? []
  if (radixed) return intOrFloat(sign === '-' ? -BigInt(radixed) : BigInt(radixed))
  if (/^[-+]?\.(inf|Inf|INF)$/.test(text)) return new Float(Number(text.replace(/\..*/, 'Infinity')))
  if (/^\.(nan|NaN|NAN)$/.test(text)) return new Float(Number.NaN)
  const isFloat = /^[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?$/.test(text) && Number.isFinite(Number(text))
  return isFloat ? new Float(Number(text)) : text
}

/** Tags of a document's own are ignored. */
function resolveScalar({source, type, tag}: Scalar.Parsed): Value {
  const standard = tag?.startsWith(STANDARD_TAG) ? tag.slice(STANDARD_TAG.length) : undefined
  if (standard ? !['null', 'bool', 'int', 'float'].includes(standard) : type !== 'PLAIN' || tag === '!') return source
  const value = resolvePlain(source)
  return standard === 'float' && typeof value === 'number' ? new Float(value) : value
}

export function readYamlValue(file: DataFile, engine: Engine): Value {
  const {isAlias, isScalar, isSeq} = yamlLibrary.get()
  const {budget} = engine
  /** An alias shares its anchor's value, but counts for all that it stands for. */
  const anchors = new Map<string, {readonly value: Value; readonly size: number}>()
  let size = 0

  function keyOf(node: ParsedNode, depth: number): string {
    const value = convert(node, depth)
    if (isScalar(node)) return node.source
    return typeof value === 'string' ? value : file.fail('a key must be text or a number', node.range[0])
  }

  function convert(node: ParsedNode | null, depth: number): Value {
    checkDepth(depth, budget)
    if (!node) return null
    if (isAlias(node)) {
      const anchor =
        anchors.get(node.source) ?? file.fail(`no anchor \`${node.source}\` ends before this`, node.range[0])
      size += anchor.size
      if (size > budget.limits.valueSize) budget.exceed('valueSize', 'the aliases in the YAML multiply it too often')
      return anchor.value
    }
    const before = size++
    const value: Value = isScalar(node)
      ? resolveScalar(node)
      : isSeq(node)
        ? node.items.map((item) => convert(item, depth + 1))
        : new Map<string, Value>(node.items.map((pair) => [keyOf(pair.key, depth + 1), convert(pair.value, depth + 1)]))
    if (node.anchor) anchors.set(node.anchor, {value, size: size - before})
    return value
  }

  return convert(parseYaml(file, engine, 'failsafe').contents, 0)
}

const floatTag: ScalarTag = {
  tag: `${STANDARD_TAG}float`,
  default: true,
  identify: (value) => value instanceof Float,
  // Strings that match are quoted: these are numbers to our reader, and not to the core schema.
  test: /^[-+]?0[box][\da-fA-F]+$/,
  resolve: Number,
  stringify: ({value}) => (value instanceof Float ? floatDigits(value).replace('float', '') : '')
}

export function writeYaml(value: Value, {budget}: Engine): string {
  return yamlLibrary.get().stringify(toData(value, budget), {
    customTags: (tags) => [floatTag, ...tags],
    aliasDuplicateObjects: false,
    indentSeq: false,
    lineWidth: 0,
    singleQuote: true
  })
}
