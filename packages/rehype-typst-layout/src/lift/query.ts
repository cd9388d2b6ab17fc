import type {Element, Root, RootContent} from 'hast'

/** An element's child elements, or those with one of some names. */
export function childElements({children}: Element, ...tagNames: string[]): Element[] {
  const elements = children.filter((child) => child.type === 'element')
  return tagNames.length === 0 ? elements : elements.filter((child) => tagNames.includes(child.tagName))
}

/** All nodes below one, in document order. It needs no recursion, however deep the tree is. */
function* nodesIn({children}: Root | Element): Generator<RootContent> {
  const stack: RootContent[] = [...children].reverse()
  for (let node = stack.pop(); node; node = stack.pop()) {
    yield node
    if (node.type !== 'element') continue
    for (let index = node.children.length - 1; index >= 0; index--) stack.push(node.children[index])
  }
}

export function descendants(root: Root | Element): Element[] {
  return [...nodesIn(root)].filter((node) => node.type === 'element')
}

export function textOf(element: Element): string {
  return [...nodesIn(element)].map((node) => (node.type === 'text' ? node.value : '')).join('')
}
