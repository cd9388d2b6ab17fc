import type {Engine} from '../../engine/engine.js'
import {Lazy} from '../../engine/lazy.js'
import type {DataFile} from './data-file.js'

export interface XmlElement {
  /** With its prefix. */
  readonly tag: string
  readonly attributes: ReadonlyMap<string, string>
  readonly children: readonly (XmlElement | string)[]
  /** Just after its name in the text. */
  readonly offset: number
}

const saxes = new Lazy('the XML reader', () => import('saxes'))

/** The root element. Entities that the file defines itself are not expanded, so it cannot grow. */
export function readXml(file: DataFile, {budget}: Engine): XmlElement {
  const parser = new (saxes.get().SaxesParser)({position: true})
  const top: (XmlElement | string)[] = []
  const open = [top]
  // People indent XML that they embed in a document, but a declaration must come first.
  const text = file.text.trimStart()
  const position = (): number => parser.position + file.text.length - text.length
  let offset = 0
  const addText = (piece: string): void => {
    const siblings = open[open.length - 1]
    const last = siblings.at(-1)
    if (typeof last === 'string') siblings[siblings.length - 1] = last + piece
    else siblings.push(piece)
  }
  parser.on('error', ({message}) => file.fail(`this is not valid XML: ${message.replace(/^[\d:]+ |\.$/g, '')}`, position()))
  parser.on('opentagstart', () => {
    offset = position() - 1
  })
  parser.on('opentag', ({name, attributes}) => {
    const children: (XmlElement | string)[] = []
    open[open.length - 1].push({tag: name, attributes: new Map(Object.entries(attributes)), children, offset})
    if (open.push(children) > budget.limits.nesting) budget.exceed('nesting', 'the XML is nested too deeply')
  })
  parser.on('closetag', () => open.pop())
  parser.on('text', addText)
  parser.on('cdata', addText)
  parser.write(text).close()
  return top.find((node) => typeof node !== 'string') ?? file.fail('this XML has no element', 0)
}

export function childElements({children}: XmlElement): XmlElement[] {
  return children.filter((child) => typeof child !== 'string')
}

export function textOf({children}: XmlElement): string {
  return children.filter((child) => typeof child === 'string').join('')
}
