import type {Budget} from '../engine/limits.js'
import {Content} from './content.js'
import {sequenceElement, toContent} from './markup.js'
import {join, partsOf} from './operators.js'
import {isArray, isDictionary, type Value} from './value.js'

/** Joins many values in linear time: it appends to the collection that its first join made, which nobody else has. */
export class Joiner {
  result: Value = null
  private children: Content[] | undefined = undefined
  private items: Value[] | undefined = undefined
  private pairs: Map<string, Value> | undefined = undefined

  constructor(private readonly budget: Budget) {}

  add(value: Value): void {
    if (value === null) return
    const {result, children, items, pairs} = this
    const content = children && toContent(value)
    if (result === null) this.result = value
    else if (children && content) this.append(children, partsOf(content))
    else if (items && isArray(value)) this.append(items, value)
    else if (pairs && isDictionary(value)) {
      this.budget.spend(value.size)
      for (const [key, item] of value) pairs.set(key, item)
    } else this.adopt(join(result, value, this.budget))
  }

  private append<T>(list: T[], more: readonly T[]): void {
    this.budget.checkItems(list.length + more.length)
    this.budget.spend(more.length)
    for (const item of more) list.push(item)
  }

  private adopt(fresh: Value): void {
    this.result = fresh
    if (fresh instanceof Content && fresh.is(sequenceElement)) this.children = fresh.fields.children as Content[]
    else if (Array.isArray(fresh)) this.items = fresh
    else if (fresh instanceof Map) this.pairs = fresh
  }
}
