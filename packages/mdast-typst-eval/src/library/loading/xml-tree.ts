import type {Engine} from '../../engine/engine.js'
import {Lazy} from '../../engine/lazy.js'
import type {DataFile} from './data-file.js'
import {declareEntities} from './xml-entities.js'

export interface XmlElement {
  /** With its prefix. */
  readonly tag: string
  readonly attributes: ReadonlyMap<string, string>
  readonly children: readonly (XmlElement | string)[]
  /** Just after its name in the text. */
  readonly offset: number
}

const saxes = new Lazy('the XML reader', () => import('saxes'), 'saxes')

/** The elements at the top. Comments and instructions, if they are kept, are elements without a name, as in Typst. */
export function readXmlNodes(file: DataFile, {budget}: Engine, keepsComments: boolean): XmlElement[] {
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
  parser.on('error', ({message}) =>
    file.fail(`this is not valid XML: ${message.replace(/^[\d:]+ |\.$/g, '')}`, position())
  )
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
  parser.on('doctype', (doctype) =>
    declareEntities(doctype, parser.ENTITIES, budget, (problem) => file.fail(problem, position()))
  )
  for (const event of keepsComments ? (['comment', 'processinginstruction'] as const) : []) {
    parser.on(event, () => open[open.length - 1].push({tag: '', attributes: new Map(), children: [], offset}))
  }
  parser.write(text).close()
  return top.filter((node) => typeof node !== 'string')
}

/** The root element. */
export function readXml(file: DataFile, engine: Engine): XmlElement {
  return readXmlNodes(file, engine, false)[0]
}

export function childElements({children}: XmlElement): XmlElement[] {
  return children.filter((child) => typeof child !== 'string')
}

export function textOf({children}: XmlElement): string {
  return children.filter((child) => typeof child === 'string').join('')
}
