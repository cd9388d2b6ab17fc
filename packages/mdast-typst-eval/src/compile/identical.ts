import {Span} from '../engine/span.js'
import {ClosureCode} from '../eval/closure.js'
import {StyleChain} from '../styles/chain.js'
import {Element} from '../values/element.js'
import {Location} from '../values/location.js'
import {Module} from '../values/module.js'
import {Type} from '../values/value.js'

const byIdentity = [Span, Location, Element, Type, Module, ClosureCode]

/**
 * Whether answers from two passes are the same in every way. Typst's `==` will not do: it takes `1` for `1.0`, and
 * ignores the styles, labels and locations of content. This walks the objects themselves, each pair once.
 */
export class Comparer {
  private readonly same = new Map<object, object>()

  identical(left: unknown, right: unknown): boolean {
    if (Object.is(left, right)) return true
    // Our own callbacks are made anew in each pass, from the data beside them.
    if (typeof left === 'function') return typeof right === 'function'
    if (typeof left !== 'object' || typeof right !== 'object' || !left || !right) return false
    if (this.same.get(left) === right) return true
    if (Object.getPrototypeOf(left) !== Object.getPrototypeOf(right)) return false
    if (byIdentity.some((kind) => left instanceof kind)) return false
    if (left instanceof StyleChain && right instanceof StyleChain) return this.identicalChains(left, right)
    this.same.set(left, right)
    if (this.identicalParts(partsOf(left), partsOf(right))) return true
    this.same.delete(left)
    return false
  }

  /** A loop, since a chain may have thousands of links. */
  private identicalChains(innerLeft: StyleChain, innerRight: StyleChain): boolean {
    const compared: [StyleChain, StyleChain][] = []
    let [left, right]: (StyleChain | undefined)[] = [innerLeft, innerRight]
    for (
      ;
      left !== right && !(left && right && this.same.get(left) === right);
      [left, right] = [left.parent, right.parent]
    ) {
      if (!left || !right || left.depth !== right.depth || !this.identical(left.styles, right.styles)) return false
      compared.push([left, right])
    }
    for (const pair of compared) this.same.set(...pair)
    return true
  }

  private identicalParts(left: ArrayLike<unknown>, right: ArrayLike<unknown>): boolean {
    if (left.length !== right.length) return false
    for (let index = 0; index < left.length; index++) if (!this.identical(left[index], right[index])) return false
    return true
  }
}

function partsOf(value: object): ArrayLike<unknown> {
  if (Array.isArray(value) || value instanceof Uint8Array) return value
  if (value instanceof Map) return [...value.keys(), ...value.values()]
  return Object.values(value)
}
