import type {Properties} from 'hast'
import {css, type Declarations, type WebNode} from './node.js'

/** The CSS that a marker's `::before` takes from custom properties on its item. */
const carried = new Set(['color', 'font-family', 'font-size', 'font-style', 'font-weight', 'translate'])

const looks = new Map<string, Declarations>(
  Object.entries({
    span: {},
    strong: {'font-weight': 'bold'},
    emphasis: {'font-style': 'italic'},
    sup: {'font-size': '.7em', translate: '0 -.5em'},
    sub: {'font-size': '.7em', translate: '0 .2em'}
  })
)

/** The item's properties for a marker that is only text in one style; nothing if it needs an element. */
export function markerProperties(nodes: readonly WebNode[]): Properties | undefined {
  const declarations: Declarations = {}
  let level = nodes
  while (level.length === 1 && 'children' in level[0]) {
    const [node] = level
    const look = looks.get(node.data?.hName ?? node.type)
    const {style = '', className} = node.data?.hProperties ?? {}
    if (!look || className || node.data?.hChildren) return undefined
    // `cssString` escapes semicolons, so each one ends a declaration.
    const own = String(style).split(';').filter(Boolean).map(splitDeclaration)
    for (const [name, value] of [...Object.entries(look), ...own]) {
      if (carried.has(name)) declarations[`--typst-marker-${name}`] = value
      else if (name !== 'white-space') return undefined
    }
    level = node.children
  }
  const texts = level.flatMap((node) => (node.type === 'text' ? [node.value] : []))
  return texts.length === level.length ? {dataMarker: texts.join(''), style: css(declarations)} : undefined
}

function splitDeclaration(declaration: string): [name: string, value: string] {
  const colon = declaration.indexOf(':')
  return [declaration.slice(0, colon).trim(), declaration.slice(colon + 1)]
}
