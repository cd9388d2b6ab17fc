import type {Engine} from '../engine/engine.js'
import {blockElement} from '../library/layout/block.js'
import type {StyleChain} from '../styles/chain.js'
import type {ContentOf} from '../values/content.js'
import type {Field} from '../values/element.js'
import {Relative} from '../values/length.js'
import {auto} from '../values/value.js'
import {addGaps, alignedMargins} from './block-style.js'
import {
  bodyStyle,
  type ContainerBox,
  containerBody,
  containerBox,
  isPainted,
  type Looks,
  outsetMargins
} from './container.js'
import {webHandler} from './handler.js'
import {addClass, addStyle, css, type Declarations, element, type WebNode} from './node.js'
import {cssLength} from './paint/units.js'
import {containerRegion} from './region.js'

type Block = ContentOf<typeof blockElement>

function looksOf(block: Block, styles: StyleChain): Looks {
  return {
    width: block.get('width', styles),
    height: block.get('height', styles),
    fill: block.get('fill', styles),
    stroke: block.get('stroke', styles),
    radius: block.get('radius', styles),
    inset: block.get('inset', styles),
    outset: block.get('outset', styles),
    clip: block.get('clip', styles)
  }
}

/** Where a block with an outset goes: it reaches into the gaps around it. */
export function blockPosition({outset}: ContainerBox, isNarrow: boolean, styles: StyleChain): Declarations {
  const aligned = isNarrow ? alignedMargins(styles) : {}
  const hasMargins = aligned['margin-left'] || aligned['margin-right']
  return {
    ...(hasMargins ? aligned : outsetMargins(outset, styles)),
    '--typst-outset': !outset.top.isZero && cssLength(outset.top.length)
  }
}

export const blockHandler = webHandler(blockElement, {
  convert(block, styles, site, web) {
    const looks = looksOf(block, styles)
    const box = containerBox(looks, styles, web.engine)
    const hugs = looks.width === auto && (isPainted(looks) || Object.values(alignedMargins(styles)).includes('auto'))
    const shrinks = hugs || (looks.width === auto && Boolean(containerRegion(styles)?.shrinks))
    const body = containerBody(block.get('body', styles), {...box.region, shrinks}, styles, site, web)
    const fits = hugs && !body.isWide
    const style = css({
      width: fits && 'fit-content',
      ...box.declarations,
      ...bodyStyle(looks, box, body, styles),
      ...blockPosition(box, fits || (looks.width instanceof Relative && looks.width.ratio !== 1), styles)
    })
    const hasEdges = isPainted(looks) || looks.height !== auto || box.region.padding !== undefined
    const node = element(
      'div',
      {className: hasEdges ? ['typst-block', 'typst-edged'] : ['typst-block'], style},
      body.nodes
    )
    addGaps(node, block.get('above', styles), block.get('below', styles), styles)
    return node
  }
})

/** Whether the setting in force comes from a set rule, and not from an element's own defaults. */
function isSetByAuthor(field: Field, styles: StyleChain): boolean {
  if (styles.get(field) === field.fallback) return false
  for (let link: StyleChain | undefined = styles; link; link = link.parent) {
    const style = link.styles.findLast((it) => it.kind === 'property' && it.field === field)
    if (style?.kind === 'property') return style.span !== undefined
  }
  return false
}

const {fields} = blockElement
const lookFields = [fields.width, fields.fill, fields.stroke, fields.radius, fields.inset, fields.outset]

/** On pages, headings, lists, figures, quotes and raw text are blocks, and so obey `set block`. This gives them that. */
export function styleAsBlock(node: WebNode, styles: StyleChain, engine: Engine): WebNode {
  const gap = (field: typeof fields.above): Block['fields']['above'] & {} =>
    isSetByAuthor(field, styles) ? styles.get(field) : auto
  addGaps(node, gap(fields.above), gap(fields.below), styles)
  if (!lookFields.some((field) => isSetByAuthor(field, styles))) return node
  const box = containerBox(looksOf(blockElement.create({}), styles), styles, engine)
  addStyle(node, css({...box.declarations, ...outsetMargins(box.outset, styles)}))
  addClass(node, 'typst-edged')
  return node
}
