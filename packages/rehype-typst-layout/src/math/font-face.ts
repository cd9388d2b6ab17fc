import type {Nodes} from 'hast'

function equationsIn(node: Nodes): Extract<Nodes, {type: 'element'}>[] {
  if (node.type === 'element' && node.tagName === 'math') return [node]
  const isPage = node.type === 'element' && [node.properties.className].flat().includes('typst-page')
  // Laid-out pages bring their own fonts.
  return 'children' in node && !isPage ? node.children.flatMap(equationsIn) : []
}

/**
 * A `@font-face` rule that embeds the bundled math font, cut down to the equations in a tree; empty if it has none.
 * Many systems have no font that can build fractions and tall delimiters, so a page that stands alone needs this.
 */
export async function mathFontFace(tree: Nodes): Promise<string> {
  const equations = equationsIn(tree)
  return equations.length === 0 ? '' : (await import('./embed.js')).embedMathFont(equations)
}
