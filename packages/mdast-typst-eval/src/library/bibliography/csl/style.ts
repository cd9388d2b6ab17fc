// A citation style, as a checked tree.
import type {DataFile} from '../../loading/data-file.js'
import {childElements, textOf, type XmlElement} from '../../loading/xml-tree.js'

export interface StyleNode {
  readonly tag: string
  readonly attributes: ReadonlyMap<string, string>
  readonly children: readonly StyleNode[]
  readonly text: string
}

/** The `citation` or the `bibliography` of a style. */
export interface Section {
  readonly node: StyleNode
  readonly layout: StyleNode
  readonly sortKeys: readonly StyleNode[]
  /** The variables that its layout prints with `text` or `number`. */
  readonly variables: ReadonlySet<string>
}

export interface Style {
  readonly root: StyleNode
  readonly macros: ReadonlyMap<string, StyleNode>
  readonly citation: Section
  readonly bibliography: Section | undefined
}

const renderingTags = new Set(
  'choose if else-if else text number label group date date-part names name name-part et-al substitute institution institution-part key'.split(
    ' '
  )
)

export function childNamed(node: StyleNode | undefined, tag: string): StyleNode | undefined {
  return node?.children.find((child) => child.tag === tag)
}

export function isSet(node: StyleNode, attribute: string): boolean {
  return node.attributes.get(attribute) === 'true'
}

/** An element in the form of our archive: `[tag, attributes, ...children]`. */
export type PackedNode = readonly [string, Record<string, string>, ...(PackedNode | string)[]]

export function unpack([tag, attributes, ...children]: PackedNode): StyleNode {
  return {
    tag,
    attributes: new Map(Object.entries(attributes)),
    children: children.filter((child) => typeof child !== 'string').map(unpack),
    text: children.filter((child) => typeof child === 'string').join('')
  }
}

function section(node: StyleNode | undefined, macros: Style['macros']): Section | undefined {
  const layout = node?.children.findLast((child) => child.tag === 'layout')
  if (!node || !layout) return undefined
  const reached = new Set([layout])
  const variables = new Set<string>()
  for (const {tag, attributes, children} of reached) {
    const macro = macros.get(attributes.get('macro') ?? '')
    for (const child of macro ? [macro] : children) reached.add(child)
    if (tag === 'text' || tag === 'number') variables.add(attributes.get('variable') ?? '')
  }
  return {node, layout, sortKeys: childNamed(node, 'sort')?.children ?? [], variables}
}

/** Nothing if the style has no layout for citations. */
export function toStyle(root: StyleNode): Style | undefined {
  const macros = new Map(
    root.children.flatMap((it) => (it.tag === 'macro' ? [[it.attributes.get('name') ?? '', it]] : []))
  )
  const citation = section(childNamed(root, 'citation'), macros)
  return citation && {root, macros, citation, bibliography: section(childNamed(root, 'bibliography'), macros)}
}

/** Check a `.csl` file. A style that only names another gives that one's name. */
export function readStyle(root: XmlElement, file: DataFile): Style | string {
  if (root.tag !== 'style') file.fail('this is no citation style: its root must be `<style>`', root.offset)
  const top = childElements(root)
  const macros = new Set(top.filter(({tag}) => tag === 'macro').map(({attributes}) => attributes.get('name')))
  const convert = (element: XmlElement, isRendered: boolean): StyleNode => {
    const {tag, attributes, offset} = element
    const macro = attributes.get('macro')
    if (isRendered && !renderingTags.has(tag)) file.fail(`\`<${tag}>\` has no meaning here`, offset)
    if (isRendered && macro !== undefined && !macros.has(macro)) file.fail(`there is no macro \`${macro}\``, offset)
    const children = childElements(element).map((child) =>
      convert(child, isRendered || /^(?:macro|layout|sort)$/.test(tag))
    )
    return {tag, attributes, children, text: textOf(element)}
  }
  const node = convert(root, false)
  const parent = childNamed(node, 'info')?.children.find((it) => it.attributes.get('rel') === 'independent-parent')
  const name = parent?.attributes.get('href')?.split('/').at(-1)
  return toStyle(node) ?? name ?? file.fail('this style has no `<citation>` with a `<layout>`', root.offset)
}
