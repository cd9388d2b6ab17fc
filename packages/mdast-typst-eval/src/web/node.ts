// Making and changing the nodes of the evaluated tree.
import type {ElementContent, Element as HastElement, Properties} from 'hast'
import type {Data, Node, Parent, RootContent, Text} from 'mdast'

/** An HTML element for which mdast has no node. `data.hName` and `data.hProperties` say which. */
export interface TypstElement extends Parent {
  type: 'typstElement'
  data: Data & {hName: string}
}

declare module 'mdast' {
  interface Data {
    hName?: string | undefined
    hProperties?: Properties | undefined
    hChildren?: ElementContent[] | undefined
  }
  interface RootData {
    /** The tree is the result of evaluation. */
    typstEvaluated?: boolean | undefined
  }
  interface RootContentMap {
    typstElement: TypstElement
  }
  interface BlockContentMap {
    typstElement: TypstElement
  }
  interface PhrasingContentMap {
    typstElement: TypstElement
  }
}

export type WebNode = RootContent

/** CSS properties, by their names in CSS. Empty and absent values are left out. */
export type Declarations = Record<string, string | false | undefined>

/** Properties have hast's names (`className`, `colSpan`, `ariaLabel`). Those that are `undefined` are not written. */
export function element(tag: string, properties: Properties = {}, children: WebNode[] = []): TypstElement {
  return {type: 'typstElement', data: {hName: tag, hProperties: properties}, children}
}

/** Carry finished hast, such as an SVG drawing. The converter does not look inside it. */
export function fromHast({tagName, properties, children}: HastElement): TypstElement {
  return {type: 'typstElement', data: {hName: tagName, hProperties: properties, hChildren: children}, children: []}
}

/** Text as it is. remark-rehype trims spaces around a line feed inside one node, so give line feeds their own. */
export function textNode(value: string): Text {
  return {type: 'text', value}
}

/** Converted nodes as the children of a standard node. Typst's content model is looser than mdast's. */
export function childrenOf<P extends Parent>(nodes: WebNode[]): P['children'] {
  return nodes
}

/** The value of a `style` attribute, or nothing if it would be empty. Quote a document's text with `cssString`. */
export function css(declarations: Declarations): string | undefined {
  let result = ''
  for (const name in declarations) {
    const value = declarations[name]
    if (value) result += `${result && ';'}${name}:${value}`
  }
  return result || undefined
}

/** A CSS string that cannot end early, whether it stands in an attribute or in a `style` element. */
export function cssString(text: string): string {
  return `'${text.replace(/[\p{Cc}"'\\<>&;{}]/gu, (character) => `\\${character.charCodeAt(0).toString(16)} `)}'`
}

/** The properties of a node's element, to be changed in place. */
export function propertiesOf(node: Node): Properties {
  node.data ??= {}
  node.data.hProperties ??= {}
  return node.data.hProperties
}

/** Add declarations that give way to those which the node has. */
export function addStyle(node: Node, style: string | undefined): void {
  if (!style) return
  const properties = propertiesOf(node)
  properties.style = properties.style ? `${style};${properties.style}` : style
}

export function hasClass(node: Node, name: string): boolean {
  const names = node.data?.hProperties?.className
  return Array.isArray(names) && names.includes(name)
}

export function addClass(node: Node, name: string): void {
  const properties = propertiesOf(node)
  const names = properties.className ?? []
  properties.className = Array.isArray(names) ? [...names, name] : [String(names), name]
}
