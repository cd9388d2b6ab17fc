import type {Nodes} from 'mdast'
import {type HighlightTag, type HighlightToken, highlightTypst} from 'micromark-typst'

const tagOfType = new Map<string, HighlightTag>([
  ['heading', 'heading'],
  ['strong', 'strong'],
  ['emphasis', 'emphasis'],
  ['link', 'link'],
  ['code', 'raw'],
  ['inlineCode', 'raw'],
  ['html', 'raw'],
  ['yaml', 'comment']
])

/** Only the parsed tree knows which `#` and `$` are Typst's. Those stretches are coloured by the scanner. */
export function highlightMarkdown(node: Nodes, text: string): HighlightToken[] {
  const [from = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset]
  if (node.type.startsWith('typst')) {
    const start = text[from - 1] === '#' ? from - 1 : from
    return highlightTypst(text.slice(start, end)).map((it) => ({...it, start: start + it.start, end: start + it.end}))
  }
  const tag = tagOfType.get(node.type)
  const own: HighlightToken[] = tag ? [{start: from, end, tags: [tag]}] : []
  const children: Nodes[] = 'children' in node ? node.children : []
  const marker = node.type === 'listItem' ? children[0]?.position?.start.offset : undefined
  if (marker) own.push({start: from, end: marker, tags: ['listMarker']})
  return own.concat(children.flatMap((child) => highlightMarkdown(child, text)))
}
