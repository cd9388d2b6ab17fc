import type {Engine, Realized} from '../../../engine/engine.js'
import type {Span} from '../../../engine/span.js'
import type {StyleChain} from '../../../styles/chain.js'
import type {Content} from '../../../values/content.js'
import type {Element} from '../../../values/element.js'
import type {Site} from '../../../values/location.js'
import {bareTextElement, symbolElement} from '../../../values/markup.js'
import {type Tag, tagElement} from '../../../values/tag.js'
import {placeElement} from '../../layout/place.js'
import {MathNode, type Piece} from './node.js'
import {isMathNode, joinPieces} from './row.js'

/** In steps of work: what a node costs by the time that it is written. */
export const NODE_COST = 60

/** Turns one kind of element into pieces of a row. */
export type MathRule<F extends object = object> = {
  resolve(content: Content<F>, styles: StyleChain, resolver: Resolver): Piece | readonly Piece[]
}['resolve']

/** An entry for the table of rules. */
export function mathRule<F extends object>(element: Element<F>, rule: MathRule<F>): [Element, MathRule] {
  return [element, rule]
}

/** Resolves the parts of one element. Each part that it realizes gets a site of its own. */
export class Resolver {
  private parts = 0

  constructor(
    readonly engine: Engine,
    private readonly rules: ReadonlyMap<Element, MathRule>,
    private readonly site: Site
  ) {}

  /** Content as a single node. */
  node(content: Content, styles: StyleChain): MathNode {
    return joinPieces(this.pieces(content, styles), styles)
  }

  /** A character that an element brings itself, such as a root sign. Show rules reach it too. */
  symbol(text: string, styles: StyleChain, span: Span | undefined): MathNode {
    return this.node(symbolElement.create({text}, span), styles)
  }

  /** Content as loose pieces, which join the row around them. */
  pieces(content: Content, styles: StyleChain): Piece[] {
    const site = this.site.child(this.parts++)
    const isToken = content.element === symbolElement || content.element === bareTextElement
    if (isToken && !styles.recipes && !content.label) return this.collect([{content, styles, site}])
    return this.engine.nested(content.span, () =>
      this.collect(this.engine.realize(content, styles, site, 'math').children)
    )
  }

  /** Tags ride on the node that follows them in their line, or else on the one before. */
  private collect(children: readonly Realized[]): Piece[] {
    const pieces: Piece[] = []
    let tags: Tag[] = []
    let last: MathNode | undefined
    const settleTags = (styles: StyleChain): void => {
      if (tags.length === 0) return
      if (!last) {
        last = new MathNode({kind: 'row', items: []}, styles)
        last.ignorant = true
        pieces.push(last)
      }
      last.tagsAfter = [...last.tagsAfter, ...tags]
      tags = []
    }
    for (const child of children) {
      if (child.content.is(tagElement)) {
        tags.push(child.content.fields)
        continue
      }
      const resolved = this.resolve(child)
      const isSingle = typeof resolved === 'string' || resolved instanceof MathNode
      this.engine.budget.spend(typeof resolved === 'string' ? 1 : isSingle ? NODE_COST : NODE_COST + resolved.length)
      for (const piece of isSingle ? [resolved] : resolved) {
        if (piece === 'linebreak') {
          settleTags(child.styles)
          last = undefined
        } else if (isMathNode(piece) && piece.form.kind !== 'gap') {
          if (tags.length > 0) piece.tagsBefore = [...tags.splice(0), ...piece.tagsBefore]
          last = piece
        }
        pieces.push(piece)
      }
    }
    if (children.length > 0) settleTags(children[0].styles)
    return pieces
  }

  private resolve(realized: Realized): Piece | readonly Piece[] {
    const {content, styles, site} = realized

    const rule = this.rules.get(content.element)
    if (rule) return rule(content, styles, new Resolver(this.engine, this.rules, site))
    const node = new MathNode({kind: 'external', realized}, styles, content.span)
    node.spaced = true
    node.ignorant = content.is(placeElement)
    return node
  }
}
