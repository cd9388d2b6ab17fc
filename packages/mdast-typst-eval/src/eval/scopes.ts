// Resolves names to slots while code is compiled.
import {composed} from '../values/spelling.js'
import type {Value} from '../values/value.js'
import type {Frame} from './frame.js'

export interface Variable {
  readonly slot: number
  /** Its slot is among the function's captured values, which cannot be assigned. */
  readonly captured: boolean
  /** Its slot is empty if a wildcard import turns out to lack the name. Then `otherwise` holds, or a global. */
  readonly uncertain: boolean
  readonly otherwise: Variable | undefined
}

/** `import x: *`. Its names are known only when it runs, so each name that is used after it gets a slot to fill. */
export class Wildcard {
  readonly variables = new Map<string, Variable>()

  /** `slot` holds what was imported from. */
  constructor(readonly slot: number) {}
}

/** The names that were declared in a block after a wildcard import, or from its start. */
interface Layer {
  readonly wildcard: Wildcard | undefined
  readonly names: Map<string, Variable>
}

/** The names of one function or module. */
export class FunctionScope {
  slotCount = 0
  /** The variables of the enclosing function that this one captures, in the order of its captured slots. */
  readonly captures: Variable[] = []
  readonly layers: Layer[] = [{wildcard: undefined, names: new Map()}]
  private readonly capturedNames = new Map<string, Variable>()

  constructor(readonly parent: FunctionScope | undefined) {}

  block<T>(compile: () => T): T {
    const depth = this.layers.push({wildcard: undefined, names: new Map()}) - 1
    const result = compile()
    this.layers.length = depth
    return result
  }

  declare(name: string): Variable {
    const variable = {slot: this.slotCount++, captured: false, uncertain: false, otherwise: undefined}
    this.layers[this.layers.length - 1].names.set(composed(name), variable)
    return variable
  }

  declareWildcard(): Wildcard {
    const wildcard = new Wildcard(this.slotCount++)
    this.layers.push({wildcard, names: new Map()})
    return wildcard
  }

  resolve(written: string, top = this.layers.length - 1): Variable | undefined {
    const name = composed(written)
    for (let index = top; index >= 0; index--) {
      const {names, wildcard} = this.layers[index]
      const known = names.get(name) ?? wildcard?.variables.get(name)
      if (known) return known
      if (!wildcard) continue
      const variable = {
        slot: this.slotCount++,
        captured: false,
        uncertain: true,
        otherwise: this.resolve(name, index - 1)
      }
      wildcard.variables.set(name, variable)
      return variable
    }
    return this.capturedNames.get(name) ?? this.capture(name)
  }

  /** A function that lists the names in scope now, for "did you mean". It costs nothing until it is called. */
  visibleNames(): () => string[] {
    const layers = [...this.layers]
    const outer = this.parent?.visibleNames()
    return () => [...layers.flatMap((layer) => [...layer.names.keys()]), ...(outer?.() ?? [])]
  }

  private capture(name: string): Variable | undefined {
    const outer = this.parent?.resolve(name)
    if (!outer) return undefined
    const variable = {
      slot: this.captures.push(outer) - 1,
      captured: true,
      uncertain: outer.uncertain,
      otherwise: undefined
    }
    this.capturedNames.set(name, variable)
    return variable
  }
}

/** The variable that holds a name at run time, among those that may. */
export function settle(frame: Frame, variable: Variable): Variable | undefined {
  for (let link: Variable | undefined = variable; link; link = link.otherwise) {
    if ((link.captured ? frame.captured : frame.slots)[link.slot] !== undefined) return link
  }
  return undefined
}

export function readVariable(frame: Frame, variable: Variable): Value | undefined {
  const holder = settle(frame, variable)
  if (!holder) return undefined
  if (holder.captured) return frame.captured[holder.slot]
  if (frame.owned) frame.owned[holder.slot] = undefined
  return frame.slots[holder.slot]
}
