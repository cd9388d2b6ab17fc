import type * as HarfBuzz from 'harfbuzzjs'
import type {Container} from './container.js'
import {type Axis, type Description, readCoverage, type Variant} from './description.js'
import {Font, type LoadedFace} from './font.js'

/** What a style asks of a font. */
export interface Request extends Variant {
  readonly size: number
  readonly variations: ReadonlyMap<string, number>
}

const MAXIMUM_INSTANCES = 256
const USUAL_SLANT = -12

/** A font in the book. It is read when text first needs it, and stays for the life of the process. */
export class Face {
  private coverage: ((codePoint: number) => boolean) | undefined
  private loaded: LoadedFace | undefined
  private readonly instances = new Map<string, Font>()

  constructor(
    private readonly harfBuzz: typeof HarfBuzz,
    private readonly container: Container,
    readonly description: Description
  ) {}

  covers(codePoint: number): boolean {
    this.coverage ??= readCoverage(this.container.table('cmap'))
    return this.coverage(codePoint)
  }

  /** How far it is from a variant: in style first, then in stretch, then in weight. */
  distance({style, stretch, weight}: Variant): number[] {
    const own = this.description
    const slants = style !== 'normal' && (this.axis('ital') ?? this.axis('slnt'))
    const styleDistance = own.style === style || slants ? 0 : own.style !== 'normal' && style !== 'normal' ? 1 : 2
    const away = (tag: string, wanted: number, fixed: number): number => {
      const axis = this.axis(tag)
      return Math.abs(wanted - (axis ? within(axis, wanted) : fixed))
    }
    const isStatic = Number(own.axes.length === 0)
    return [styleDistance, away('wdth', stretch * 100, own.stretch * 100), away('wght', weight, own.weight), isStatic]
  }

  /** The font, with its axes set if it has any. */
  instance(request: Request): Font {
    const coordinates = new Map<string, number>()
    for (const axis of this.description.axes) {
      const value = request.variations.get(axis.tag) ?? this.automatic(axis.tag, request)
      if (value !== undefined) coordinates.set(axis.tag, within(axis, value))
    }
    const key = coordinates.size === 0 ? '' : [...coordinates].join()
    let font = this.instances.get(key)
    if (!font) {
      if (this.instances.size >= MAXIMUM_INSTANCES) this.instances.clear()
      font = new Font(this.load(), coordinates)
      this.instances.set(key, font)
    }
    return font
  }

  private automatic(tag: string, {style, weight, stretch, size}: Request): number | undefined {
    if (tag === 'wght') return weight
    if (tag === 'wdth') return stretch * 100
    if (tag === 'opsz') return size
    if (style === 'normal') return undefined
    const preferred = style === 'italic' ? 'ital' : 'slnt'
    if (tag !== preferred && this.axis(preferred)) return undefined
    return tag === 'ital' ? 1 : tag === 'slnt' ? USUAL_SLANT : undefined
  }

  private axis(tag: string): Axis | undefined {
    return this.description.axes.find((axis) => axis.tag === tag)
  }

  private load(): LoadedFace {
    if (this.loaded) return this.loaded
    const {harfBuzz, container, description} = this
    const bytes = container.bytes()
    const face = new harfBuzz.Face(new harfBuzz.Blob(bytes), container.index)
    this.loaded = {harfBuzz, face, bytes, index: container.index, description}
    return this.loaded
  }
}

function within({min, max}: Axis, value: number): number {
  return Math.min(max, Math.max(min, value || 0))
}
