import {repr} from './repr.js'
import type {TextPattern} from './selector.js'
import {ObjectValue, Type, type Value} from './value.js'

export const regexType = new Type('regex')

/** A regular expression. */
export class Regex extends ObjectValue implements TextPattern {
  private readonly native: RegExp

  constructor(readonly source: string) {
    super()
    this.native = new RegExp(source, 'u')
  }

  get type(): Type {
    return regexType
  }

  repr(): string {
    return `regex(${repr(this.source)})`
  }

  override equals(other: Value): boolean {
    return other instanceof Regex && other.source === this.source
  }

  firstMatch(text: string): {readonly start: number; readonly end: number} | undefined {
    const match = this.native.exec(text)
    return match ? {start: match.index, end: match.index + match[0].length} : undefined
  }
}
