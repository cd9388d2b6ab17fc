// A direct conversion of the few kinds of node that evaluation makes. mdast-util-to-hast spends most of its time on
// deep copies and on looking for definitions, which such a tree does not have.
import type {Element, ElementContent, Root as HastRoot, Properties} from 'hast'
import type {Code, List, Root, RootContent, Text} from 'mdast'
import {normalizeUri} from 'micromark-util-sanitize-uri'

const plainTags = new Map(
  Object.entries({
    paragraph: 'p',
    emphasis: 'em',
    strong: 'strong',
    delete: 'del',
    blockquote: 'blockquote',
    listItem: 'li',
    thematicBreak: 'hr',
    break: 'br',
    typstElement: 'div'
  })
)

class Conversion {
  /** Whether there was a node that only the general conversion knows. */
  isIncomplete = false

  all(nodes: readonly RootContent[], into: ElementContent[] = []): ElementContent[] {
    for (const node of nodes) {
      const last = into.length > 0 ? into[into.length - 1] : undefined
      if (node.type === 'text' && !node.data) {
        if (last?.type === 'text') last.value += node.value
        else into.push(text(node))
      } else {
        const element = this.element(node)
        if (element) into.push(element)
        else this.isIncomplete = true
      }
    }
    return into
  }

  private element(node: RootContent): Element | undefined {
    switch (node.type) {
      case 'heading':
        return made(node, `h${node.depth}`, {}, this.all(node.children))
      case 'link':
        return made(node, 'a', {href: normalizeUri(node.url), ...titled(node)}, this.all(node.children))
      case 'image':
        return made(node, 'img', {src: normalizeUri(node.url), ...described(node), ...titled(node)}, [])
      case 'inlineCode':
        return made(node, 'code', {}, [{type: 'text', value: node.value.replace(/\r?\n|\r/g, ' ')}])
      case 'code':
        return code(node)
      case 'list':
        return this.list(node)
      default: {
        const tag = plainTags.get(node.type)
        return tag ? made(node, tag, {}, 'children' in node ? this.all(node.children) : []) : undefined
      }
    }
  }

  private list(node: List): Element | undefined {
    if (node.children.some((item) => typeof item.checked === 'boolean')) return undefined
    const isLoose = node.spread || node.children.some((item) => item.spread ?? item.children.length > 1)
    const items = this.all(node.children)
    for (const item of isLoose ? [] : items) {
      if (item.type === 'element') item.children = withoutParagraphs(item.children)
    }
    const properties = typeof node.start === 'number' && node.start !== 1 ? {start: node.start} : {}
    return made(node, node.ordered ? 'ol' : 'ul', properties, items)
  }
}

function withoutParagraphs(nodes: ElementContent[]): ElementContent[] {
  const [first] = nodes
  if (nodes.length === 1 && first.type === 'element' && first.tagName === 'p') return first.children
  return nodes.flatMap((node, index): ElementContent[] => {
    if (node.type !== 'element' || node.tagName !== 'p') return [node]
    return index > 0 ? [{type: 'text', value: '\n'}, ...node.children] : node.children
  })
}

function text({value, position}: Text): ElementContent {
  return position ? {type: 'text', value, position} : {type: 'text', value}
}

function titled({title}: {readonly title?: string | null | undefined}): Properties {
  return typeof title === 'string' ? {title} : {}
}

function described({alt}: {readonly alt?: string | null | undefined}): Properties {
  return typeof alt === 'string' ? {alt} : {}
}

function code(node: Code): Element {
  const properties = node.lang ? {className: [`language-${node.lang.split(/\s/)[0]}`]} : {}
  const inner = made(node, 'code', properties, node.value ? [{type: 'text', value: `${node.value}\n`}] : [])
  if (node.meta) inner.data = {meta: node.meta}
  return placed({type: 'element', tagName: 'pre', properties: {}, children: [inner]}, node)
}

function made({data, position}: RootContent, tag: string, own: Properties, converted: ElementContent[]): Element {
  const tagName = data?.hName ?? tag
  const properties = data?.hProperties ? Object.assign(own, data.hProperties) : own
  const children = data?.hChildren ?? converted
  return position
    ? {type: 'element', tagName, properties, children, position}
    : {type: 'element', tagName, properties, children}
}

function placed<T extends ElementContent | HastRoot>(node: T, {position}: RootContent | Root): T {
  if (position) node.position = position
  return node
}

/** Nothing if the tree has other nodes than those that evaluation makes, as it may after a plugin or in Markdown. */
export function evaluatedToHast(tree: Root): HastRoot | undefined {
  const conversion = new Conversion()
  const children: ElementContent[] = []
  for (const node of tree.children) {
    if (children.length > 0) children.push({type: 'text', value: '\n'})
    conversion.all([node], children)
    if (conversion.isIncomplete) return undefined
  }
  return placed({type: 'root', children}, tree)
}
