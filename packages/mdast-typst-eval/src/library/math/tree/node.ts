// An equation with its rules applied and its decisions made. Both the MathML writer and the layout stage read this.
import type {Realized} from '../../../engine/engine.js'
import type {Span} from '../../../engine/span.js'
import type {StyleChain} from '../../../styles/chain.js'
import type {HorizontalAlignment} from '../../../values/alignment.js'
import type {Angle} from '../../../values/angle.js'
import type {Length, Relative} from '../../../values/length.js'
import type {Stroke} from '../../../values/stroke.js'
import type {Tag} from '../../../values/tag.js'
import type {MathClass} from '../character-class.js'

/** When attachments go above and below a base. */
export type Limits = 'never' | 'display' | 'always'

/** A wish that a glyph be longer. */
export interface Stretch {
  /** `either` is whichever axis the font can stretch the glyph along. */
  readonly axis: 'x' | 'y' | 'either'
  readonly size: Relative
  /** Whether a ratio refers to what the glyph encloses or marks, where it would refer to the glyph itself. */
  readonly spanning: boolean
  /** By how many em the glyph may stay short. */
  readonly shortfall: number
}

/** One grapheme cluster. */
export interface Glyph {
  readonly kind: 'glyph'
  readonly text: string
  stretch: Stretch | undefined
  /** It waits for the next `lr` around it. */
  isMid: boolean
}

/** A line as its columns between alignment points. */
export type Columns = readonly MathNode[][]

/** Delimiters and what they enclose, in one row. */
export interface Fenced {
  readonly kind: 'fenced'
  readonly items: readonly MathNode[]
  /** What the delimiters must span. It is more than `items` where the pair runs over several lines. */
  readonly enclosed: readonly MathNode[]
  /** The delimiters reach equally far above and below the axis. Those of a matrix only match its height. */
  readonly balanced: boolean
}

export interface Scripts {
  readonly kind: 'scripts'
  readonly base: MathNode
  readonly top: MathNode | undefined
  readonly bottom: MathNode | undefined
  readonly topLeft: MathNode | undefined
  readonly bottomLeft: MathNode | undefined
  readonly topRight: MathNode | undefined
  readonly bottomRight: MathNode | undefined
}

export interface MathFraction {
  readonly kind: 'fraction'
  readonly numerator: MathNode
  readonly denominator: MathNode
  readonly hasRule: boolean
}

export interface SkewedFraction {
  readonly kind: 'skewed'
  readonly numerator: MathNode
  readonly slash: MathNode
  readonly denominator: MathNode
}

export interface Radical {
  readonly kind: 'radical'
  readonly radicand: MathNode
  readonly index: MathNode | undefined
  readonly sign: MathNode
}

export interface Accent {
  readonly kind: 'accent'
  readonly base: MathNode
  readonly mark: MathNode
  readonly below: boolean
  /** A brace counts towards the width, where an accent may overhang. */
  readonly takesRoom: boolean
  readonly dotless: boolean
}

export interface Bar {
  readonly kind: 'bar'
  readonly base: MathNode
  readonly below: boolean
}

export interface Cancel {
  readonly kind: 'cancel'
  readonly base: MathNode
  readonly length: Relative
  readonly stroke: Stroke
  /** Each line: whether it is mirrored. */
  readonly lines: readonly boolean[]
  /** The angle from the vertical, given that of the base's diagonal. Absent, the line is the diagonal. */
  readonly angle: ((diagonal: Angle) => Angle) | undefined
}

export interface MathTable {
  readonly kind: 'table'
  /** Rows of cells. A cell with alignment points has several columns. */
  readonly rows: readonly (readonly Columns[])[]
  readonly cellStyles: StyleChain
  readonly align: HorizontalAlignment
  /** Whether the columns of a cell are aligned right and left in turn. If not, all are aligned left. */
  readonly alternates: boolean
  readonly rowGap: Relative
  readonly columnGap: Relative
  /** The number of rows or columns before each rule. */
  readonly rowRules: readonly number[]
  readonly columnRules: readonly number[]
  readonly ruleStroke: Stroke | undefined
}

export interface Lines {
  readonly kind: 'lines'
  readonly rows: readonly Columns[]
  /** Centred on the axis, as a text of several lines is. */
  readonly centered: boolean
}

/** Room in a row. `word` is as wide as the font's space. */
export interface Gap {
  readonly kind: 'gap'
  readonly amount: Length | 'word'
  readonly weak: boolean
}

export type MathForm =
  | Glyph
  | {readonly kind: 'number' | 'text'; readonly text: string}
  | {readonly kind: 'primes'; readonly prime: MathNode; readonly count: number}
  | {readonly kind: 'row'; readonly items: readonly MathNode[]}
  /** Content that is not math, such as a box. */
  | {readonly kind: 'external'; readonly realized: Realized}
  | Gap
  | Lines
  | Fenced
  | Scripts
  | MathFraction
  | SkewedFraction
  | Radical
  | Accent
  | Bar
  | Cancel
  | MathTable

const noTags: readonly Tag[] = []

/** A piece of an equation. Resolution changes its properties; afterwards they stay. */
export class MathNode {
  class: MathClass = 'normal'
  /** The classes that a pair of delimiters shows to its neighbours. */
  leftClass: MathClass | undefined = undefined
  rightClass: MathClass | undefined = undefined
  limits: Limits = 'never'
  /** A space beside it in the source is kept. */
  spaced = false
  /** It takes no room and does not part its neighbours, as placed content. */
  ignorant = false
  /** In em of its own size. */
  spaceBefore = 0
  spaceAfter = 0
  tagsBefore = noTags
  tagsAfter = noTags

  constructor(
    readonly form: MathForm,
    readonly styles: StyleChain,
    readonly span: Span | undefined = undefined
  ) {}

  /** Give it a class, on both sides. */
  classed(mathClass: MathClass): this {
    this.class = mathClass
    this.leftClass = undefined
    this.rightClass = undefined
    return this
  }
}

/** What a row holds before its spacing and its lines are worked out. */
export type Piece = MathNode | 'space' | 'linebreak' | 'align'

/** The nodes directly inside a node, in reading order. */
export function mathChildren({form}: MathNode): readonly MathNode[] {
  const present = (...nodes: (MathNode | undefined)[]): MathNode[] => nodes.filter((node) => node !== undefined)
  switch (form.kind) {
    case 'row':
    case 'fenced':
      return form.items
    case 'lines':
      return form.rows.flat(2)
    case 'table':
      return form.rows.flat(3)
    case 'scripts':
      return present(form.base, form.bottomRight, form.topRight, form.bottomLeft, form.topLeft, form.bottom, form.top)
    case 'fraction':
      return [form.numerator, form.denominator]
    case 'skewed':
      return [form.numerator, form.slash, form.denominator]
    case 'radical':
      return present(form.sign, form.radicand, form.index)
    case 'accent':
      return [form.base, form.mark]
    case 'bar':
    case 'cancel':
      return [form.base]
    case 'primes':
      return [form.prime]
    default:
      return []
  }
}
