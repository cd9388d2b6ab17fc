// Parentheses are built as values. Those that turn out to be parameters or patterns are converted, and the rest are
// checked at the end.
import type {RootContent} from 'mdast'
import {Kind} from 'micromark-typst/internal'
import type {Position} from 'unist'
import type {
  TypstDestructuring,
  TypstExpression,
  TypstIdentifier,
  TypstKeyed,
  TypstNamed,
  TypstParameters,
  TypstPattern,
  TypstPlaceholder,
  TypstSink,
  TypstSpread
} from '../code-nodes.js'
import type {TypstError} from '../nodes.js'
import type {Builder} from './builder.js'
import {between, endOf, isError, isExpression, isNode, type Part, startOf} from './parts.js'

type Item = TypstExpression | TypstNamed | TypstKeyed | TypstSpread | TypstSink
type Names = Set<string>

export function isItem(part: Part): part is Item {
  return isNode(part)
}

export class Groups {
  /** Placeholders, and groups with their items, that no pattern has claimed. */
  private readonly unclaimed = new Map<RootContent, Item[]>()
  private readonly builder: Builder

  constructor(builder: Builder) {
    this.builder = builder
  }

  hold(placeholder: TypstPlaceholder): TypstPlaceholder {
    this.unclaimed.set(placeholder, [])
    return placeholder
  }

  build(parts: Part[], position: Position): TypstExpression {
    const items = parts.filter(isItem)
    const [first] = items
    const colon = parts[1] === Kind.Colon
    if (items.length === 1 && !colon && !parts.includes(Kind.Comma) && isExpression(first) && !isError(first)) {
      return {type: 'typstParenthesized', expression: first, position}
    }
    const decisive = items.find((item) => item.type !== 'typstSpread' && item.type !== 'typstError')
    const type = colon || isPair(decisive) ? 'typstDictionary' : 'typstArray'
    const node: TypstExpression = {type, children: [], position}
    this.unclaimed.set(node, items)
    return node
  }

  /** `names` collects what a binding declares. An assignment has none, and may assign to any expression. */
  pattern(node: TypstPattern, names?: Names): TypstPattern {
    if (node.type === 'typstParenthesized') return keepComments(node, this.pattern(node.expression, names))
    const items = this.claim(node)
    if (node.type === 'typstArray' || node.type === 'typstDictionary') {
      const children = this.entries(items, names, (pair) => ({
        ...pair,
        expression: this.pattern(pair.expression, names)
      }))
      return {...node, type: 'typstDestructuring', children} satisfies TypstDestructuring
    }
    if (names && node.type === 'typstIdentifier') this.declare(node, names)
    else if (names && node.type !== 'typstPlaceholder' && node.type !== 'typstError') {
      this.fail(node, 'invalid-pattern', 'only a name, `_` or a list of them in parentheses can be bound')
    }
    return node
  }

  parameters(node: TypstExpression): TypstParameters {
    const names: Names = new Set()
    const isList = node.type === 'typstArray' || node.type === 'typstDictionary'
    const items = isList ? this.claim(node) : [node.type === 'typstParenthesized' ? node.expression : node]
    const children = this.entries(items, names, (pair) => {
      this.declare(pair.name, names)
      return pair
    })
    const list: TypstParameters = {type: 'typstParameters', children, position: between(startOf(node), endOf(node))}
    if ('trailingComments' in node && node.trailingComments) list.trailingComments = node.trailingComments
    return list
  }

  /** Fill in the groups that are values, and report what only a pattern may hold. */
  check(): void {
    for (const [node, items] of this.unclaimed) {
      if (node.type === 'typstArray') {
        node.children = items.map((item) => (isPair(item) ? this.misfit(item, 'an array') : this.valued(item)))
      } else if (node.type === 'typstDictionary') {
        node.children = items.map((item) =>
          isPair(item) || item.type === 'typstSpread' ? item : this.misfit(item, 'a dictionary')
        )
        checkNames(node.children, this.builder)
      } else {
        this.fail(node, 'unexpected-syntax', '`_` can only be bound or assigned to; it has no value')
      }
    }
    this.unclaimed.clear()
  }

  /** A bare `..` takes the rest in a pattern, but spreads nothing. */
  valued<Each extends Item>(item: Each | TypstSink): Each | TypstError {
    return item.type === 'typstSink'
      ? this.replace(item, 'missing-syntax', 'the value to spread is missing here')
      : item
  }

  replace(item: Item, ruleId: string, message: string): TypstError {
    this.fail(item, ruleId, message)
    return this.builder.failed({ruleId, message, hints: []}, between(startOf(item), endOf(item)))
  }

  private misfit(item: Item, collection: string): TypstError {
    if (isError(item)) return item
    const what = isPair(item) ? 'a pair' : 'a value without a key'
    return this.replace(item, 'mixed-collection', `${what} cannot stand in ${collection}`)
  }

  private claim(node: RootContent): Item[] {
    const items = this.unclaimed.get(node) ?? []
    this.unclaimed.delete(node)
    return items
  }

  private entries<Pair>(
    items: Item[],
    names: Names | undefined,
    convert: (pair: TypstNamed) => Pair
  ): Array<TypstPattern | TypstSink | Pair> {
    let sinks = 0
    return items.map((item) => {
      if (item.type === 'typstNamed') return convert(item)
      if (item.type === 'typstKeyed')
        return this.replace(item, 'invalid-name', 'the name of this pair must be an identifier')
      if (item.type !== 'typstSpread' && item.type !== 'typstSink') return this.pattern(item, names)
      if (sinks++ > 0) this.fail(item, 'duplicate-sink', 'only one `..` can take the rest')
      if (item.type === 'typstSink') return item
      const {expression: target, ...rest} = item
      if (names && target.type === 'typstIdentifier') this.declare(target, names)
      else if (names) this.fail(target, 'invalid-pattern', 'only a name can follow this `..`')
      return {...rest, type: 'typstSink', target}
    })
  }

  private declare(node: TypstIdentifier, names: Names): void {
    if (names.has(node.name)) this.fail(node, 'duplicate-name', `\`${node.name}\` is bound twice`)
    names.add(node.name)
  }

  private fail(node: RootContent, ruleId: string, message: string): void {
    this.builder.report({ruleId, message, hints: []}, node)
  }
}

function isPair(item: Item | undefined): item is TypstNamed | TypstKeyed {
  return item?.type === 'typstNamed' || item?.type === 'typstKeyed'
}

function keepComments(from: {comments?: unknown}, to: TypstPattern): TypstPattern {
  return from.comments ? Object.assign(to, {comments: from.comments}) : to
}

/** Report each name or string key that repeats. */
export function checkNames(items: RootContent[], builder: Builder): void {
  let names: Names | undefined
  for (const item of items) {
    const key = item.type === 'typstNamed' ? item.name : item.type === 'typstKeyed' ? item.key : undefined
    if (key?.type !== 'typstIdentifier' && key?.type !== 'typstString') continue
    const name = key.type === 'typstString' ? key.value : key.name
    names ??= new Set()
    if (names.has(name))
      builder.report({ruleId: 'duplicate-name', message: `\`${name}\` is given twice`, hints: []}, key)
    names.add(name)
  }
}
