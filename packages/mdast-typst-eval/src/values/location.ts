import type {Realized} from '../engine/engine.js'
import type {StyleChain} from '../styles/chain.js'
import type {Content} from './content.js'
import {ObjectValue, Type} from './value.js'

export const locationType = new Type('location')

/** The identity of an element in the document. The same element has the same object in every pass. */
export class Location extends ObjectValue {
  private children: Map<unknown, Location[]> | undefined = undefined

  constructor(
    readonly parent: Location | undefined,
    /** What tells it from its siblings: for an element, its span. */
    readonly key?: unknown
  ) {
    super()
  }

  get type(): Type {
    return locationType
  }

  repr(): string {
    return 'location(..)'
  }

  /** A location derived from this one, such as that of a footnote's entry. The same arguments give the same object. */
  child(key: unknown, ordinal = 0): Location {
    this.children ??= new Map()
    let siblings = this.children.get(key)
    if (!siblings) {
      siblings = []
      this.children.set(key, siblings)
    }
    siblings[ordinal] ??= new Location(this, key)
    return siblings[ordinal]
  }
}

/** Realizing this body in these styles would only give these children again. */
export interface RealizedBody {
  readonly body: Content
  readonly styles: StyleChain
  readonly children: Realized[]
}

/**
 * A path from the root to a piece of content. Realizing the same content at the same site gives the same locations,
 * however often it is done. A site is cheap: it becomes a location only when one is asked for.
 */
export class Site {
  /** On a paragraph's site, what its body was made of. */
  realized: RealizedBody | undefined = undefined
  private resolved: Location | undefined = undefined

  private constructor(
    private readonly parent: Site | Location,
    private readonly key: unknown,
    private readonly ordinal: number
  ) {}

  /** A site below a location, for content that is made there. */
  static below(location: Location, key: unknown): Site {
    return new Site(location, key, 0)
  }

  child(key: unknown, ordinal = 0): Site {
    return new Site(this, key, ordinal)
  }

  get location(): Location {
    this.resolved ??= (this.parent instanceof Site ? this.parent.location : this.parent).child(this.key, this.ordinal)
    return this.resolved
  }
}
