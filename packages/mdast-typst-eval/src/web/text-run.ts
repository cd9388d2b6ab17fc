import {element, textNode, type WebNode} from './node.js'

const lineEnd = /\r\n?|\n/
const collapsible = /\t| {2}|[\r\n]/

function preserved(text: string): WebNode {
  return element('span', {style: 'white-space:pre-wrap'}, [textNode(text)])
}

/** Nodes that show text with all of its white space. `afterSpace` is whether a leading space would collapse. */
export function textNodes(text: string, afterSpace: boolean, verbatim: boolean): WebNode[] {
  if (!collapsible.test(text) && (verbatim || !afterSpace || text[0] !== ' ')) return [textNode(text)]
  const nodes: WebNode[] = []
  for (const [index, line] of text.split(lineEnd).entries()) {
    if (index > 0) nodes.push(verbatim ? textNode('\n') : {type: 'break'})
    const leadingCollapses = (index > 0 || afterSpace) && line[0] === ' '
    if (line) nodes.push(!verbatim && (leadingCollapses || collapsible.test(line)) ? preserved(line) : textNode(line))
  }
  return nodes
}
