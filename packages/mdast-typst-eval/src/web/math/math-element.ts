import type {Element} from 'hast'
import type {MathNode} from '../../library/math/tree/node.js'
import type {StyleChain} from '../../styles/chain.js'
import {type MathHost, mathElement} from './host.js'
import {initialLook, writeLook} from './look.js'
import {MathWriter} from './writer.js'

export interface MathOptions {
  readonly block: boolean
  readonly alt: string | null
}

/**
 * A `math` element in an equation's styles. With several parts, each becomes a row of its own, between which a line may
 * break. The colour and the size at the root are left to what stands around it.
 */
export function writeMath(
  parts: readonly (readonly MathNode[])[],
  styles: StyleChain,
  {block, alt}: MathOptions,
  host: MathHost
): Element {
  const writer = new MathWriter(host)
  const look = writer.lookOf(styles)
  const rows = parts.map((items) => writer.row(items, look))
  const children = rows.length === 1 ? rows[0] : rows.map((row) => mathElement('mrow', {}, row))
  const math = mathElement('math', {className: ['typst-math']}, children)
  if (block) math.properties.display = 'block'
  if (alt !== null) Object.assign(math.properties, {alttext: alt, ariaLabel: alt})
  writeLook(math, look, initialLook(look, block))
  return math
}
