import {element, textNode, type WebNode} from './node.js'

const lineEnd = /\r\n?|\n/
const invisible = /\p{Default_Ignorable_Code_Point}/u

/** Four searches are quicker than one regular expression. */
function hasCollapsible(text: string): boolean {
  return text.includes('  ') || text.includes('\n') || text.includes('\t') || text.includes('\r')
}

function preserved(text: string): WebNode {
  return element('span', {style: 'white-space:pre-wrap'}, [textNode(text)])
}

/** Nodes that show text with all of its white space. `afterSpace` is whether a leading space would collapse. */
export function textNodes(text: string, afterSpace: boolean, verbatim: boolean): WebNode[] {
  if (!hasCollapsible(text) && (verbatim || !afterSpace || text[0] !== ' ')) return [textNode(text)]
  const nodes: WebNode[] = []
  for (const [index, line] of text.split(lineEnd).entries()) {
    const leadingCollapses = (index > 0 || afterSpace) && line[0] === ' '
    // remark-rehype trims what follows a `break` node.
    if (index > 0) nodes.push(verbatim ? textNode('\n') : /^[ \t]/.test(line) ? element('br') : {type: 'break'})
    if (line) nodes.push(!verbatim && (leadingCollapses || hasCollapsible(line)) ? preserved(line) : textNode(line))
  }
  return nodes
}

/** The last character that can be seen, if there is one. */
export function lastCharacter(text: string): string | undefined {
  for (let end = text.length; end > 0; ) {
    const code = text.charCodeAt(end - 1)
    const character = text.slice(Math.max(0, end - (code >= 0xdc00 && code <= 0xdfff ? 2 : 1)), end)
    if (code < 0x80 || !invisible.test(character)) return character
    end -= character.length
  }
  return undefined
}
