import type {Engine} from '../../../engine/engine.js'
import type {Value} from '../../../values/value.js'
import type {DataFile} from '../data-file.js'
import {readXmlNodes, type XmlElement} from '../xml-tree.js'

/** A name's prefix, which may be empty, and the rest. */
function splitName(name: string): [prefix: string, local: string] {
  const colon = name.indexOf(':')
  return [name.slice(0, Math.max(0, colon)), name.slice(colon + 1)]
}

export function readXmlValue(file: DataFile, engine: Engine): Value {
  /** The elements that are open, whose attributes declare the namespaces. */
  const open: XmlElement[] = []

  function namespaceOf(prefix: string, offset: number): string | null {
    if (prefix === 'xml') return 'http://www.w3.org/XML/1998/namespace'
    const name = prefix ? `xmlns:${prefix}` : 'xmlns'
    const uri = open.findLast(({attributes}) => attributes.has(name))?.attributes.get(name)
    return uri ?? (prefix ? file.fail(`the XML uses the prefix \`${prefix}\` without declaring it`, offset) : null)
  }

  function convert(node: XmlElement | string): Value {
    if (typeof node === 'string') return node
    engine.budget.spend(20 + open.push(node) / 8)
    const [prefix, tag] = splitName(node.tag)
    const attributes = [...node.attributes].filter(([name]) => !/^xmlns(:|$)/.test(name))
    const result = new Map<string, Value>()
      .set('namespace', tag ? namespaceOf(prefix, node.offset) : null)
      .set('tag', tag)
      .set('attrs', new Map(attributes.map(([name, value]) => [splitName(name)[1], value])))
      .set('children', node.children.map(convert))
    open.pop()
    return result
  }

  return readXmlNodes(file, engine, true).map(convert)
}
