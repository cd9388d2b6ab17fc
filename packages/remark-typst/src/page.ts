import type {Element, ElementContent, Root, RootContent} from 'hast'
import {mathFontFace, stylesheet, theme} from 'rehype-typst-layout'
import type {VFile} from 'vfile'

function element(tagName: string, properties: Element['properties'], children: ElementContent[] = []): Element {
  return {type: 'element', tagName, properties, children}
}

function findElement(nodes: readonly RootContent[], tagName: string): Element | undefined {
  return nodes.find((node): node is Element => node.type === 'element' && node.tagName === tagName)
}

function textOf(node: RootContent): string {
  return node.type === 'text' ? node.value : node.type === 'element' ? node.children.map(textOf).join('') : ''
}

const lines = (nodes: readonly ElementContent[]): ElementContent[] =>
  nodes.flatMap((node) => [{type: 'text', value: '\n'}, node])

/** In points: the sizes of main text that suit a screen, and the theme's own and its greatest width. */
const [SMALLEST, LARGEST, USUAL_WIDTH, GREATEST_WIDTH] = [9.5, 14, 456, 690]

/** Slides and cheat sheets are scaled to a size for reading, and a wide text area keeps its width. */
function proportions(file: VFile): string {
  const {size = 0, width = 0} = file.data.typst?.mainText ?? {}
  if (!(size > 0)) return ''
  const scale = Math.min(1.25, Math.max(0.4, Math.min(LARGEST, Math.max(SMALLEST, size)) / size))
  const shown = Math.min(GREATEST_WIDTH, Math.max(USUAL_WIDTH, width * scale))
  if (scale === 1 && shown === USUAL_WIDTH) return ''
  return `:root{--typst-scale:${Number(scale.toFixed(3))};--typst-width:${Math.ceil(shown / scale)}pt}\n`
}

function head(nodes: readonly RootContent[], file: VFile, fontFaces: string): Element {
  const {title, author = [], description, keywords = [], headings = []} = file.data.typst ?? {}
  const firstHeading = findElement(nodes, 'h1')
  const name = title || (firstHeading && textOf(firstHeading)) || headings[0]?.text || file.stem || 'Document'
  const metadata = {
    viewport: 'width=device-width, initial-scale=1',
    author: author.join(', '),
    description,
    keywords: keywords.join(', ')
  }
  return element(
    'head',
    {},
    lines([
      element('meta', {charSet: 'utf-8'}),
      ...Object.entries(metadata).flatMap(([name, content]) => (content ? element('meta', {name, content}) : [])),
      element('title', {}, [{type: 'text', value: name}]),
      element('style', {}, [{type: 'text', value: theme + stylesheet + proportions(file) + fontFaces}])
    ])
  )
}

/** A rehype plugin that makes a fragment a whole page. A document that wrote its own `html` or `body` keeps it. */
export function rehypeWholePage(): (tree: Root, file: VFile) => Promise<Root> {
  return async (tree, file) => {
    const fontFaces = await mathFontFace(tree)
    const nodes = tree.children.filter((node) => node.type !== 'doctype')
    const hasMain = findElement(nodes, 'main') !== undefined
    const body =
      findElement(nodes, 'body') ??
      element('body', {}, lines(hasMain ? nodes : [element('main', {}, [{type: 'text', value: '\n'}, ...nodes])]))
    const html =
      findElement(nodes, 'html') ??
      element('html', {lang: file.data.typst?.lang ?? 'en'}, lines([head(nodes, file, fontFaces), body]))
    return {type: 'root', children: [{type: 'doctype'}, ...lines([html])]}
  }
}
