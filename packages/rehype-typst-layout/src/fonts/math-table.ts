// OpenType's MATH table. All lengths are in em.
import type {Table} from './table.js'

/** The constants that are stored as value records, in the table's order. */
const recordNames = [
  'mathLeading',
  'axisHeight',
  'accentBaseHeight',
  'flattenedAccentBaseHeight',
  'subscriptShiftDown',
  'subscriptTopMax',
  'subscriptBaselineDropMin',
  'superscriptShiftUp',
  'superscriptShiftUpCramped',
  'superscriptBottomMin',
  'superscriptBaselineDropMax',
  'subSuperscriptGapMin',
  'superscriptBottomMaxWithSubscript',
  'spaceAfterScript',
  'upperLimitGapMin',
  'upperLimitBaselineRiseMin',
  'lowerLimitGapMin',
  'lowerLimitBaselineDropMin',
  'stackTopShiftUp',
  'stackTopDisplayStyleShiftUp',
  'stackBottomShiftDown',
  'stackBottomDisplayStyleShiftDown',
  'stackGapMin',
  'stackDisplayStyleGapMin',
  'stretchStackTopShiftUp',
  'stretchStackBottomShiftDown',
  'stretchStackGapAboveMin',
  'stretchStackGapBelowMin',
  'fractionNumeratorShiftUp',
  'fractionNumeratorDisplayStyleShiftUp',
  'fractionDenominatorShiftDown',
  'fractionDenominatorDisplayStyleShiftDown',
  'fractionNumeratorGapMin',
  'fractionNumDisplayStyleGapMin',
  'fractionRuleThickness',
  'fractionDenominatorGapMin',
  'fractionDenomDisplayStyleGapMin',
  'skewedFractionHorizontalGap',
  'skewedFractionVerticalGap',
  'overbarVerticalGap',
  'overbarRuleThickness',
  'overbarExtraAscender',
  'underbarVerticalGap',
  'underbarRuleThickness',
  'underbarExtraDescender',
  'radicalVerticalGap',
  'radicalDisplayStyleVerticalGap',
  'radicalRuleThickness',
  'radicalExtraAscender',
  'radicalKernBeforeDegree',
  'radicalKernAfterDegree'
] as const

type Percentage = 'scriptPercentScaleDown' | 'scriptScriptPercentScaleDown' | 'radicalDegreeBottomRaisePercent'
type ConstantName =
  (typeof recordNames)[number] | Percentage | 'delimitedSubFormulaMinHeight' | 'displayOperatorMinHeight'

/** Named as in the specification. Percentages are factors: 0.7 for 70. */
export type MathConstants = Readonly<Record<ConstantName, number>>

export interface GlyphPart {
  readonly id: number
  readonly startConnector: number
  readonly endConnector: number
  readonly advance: number
  readonly isExtender: boolean
}

/** The ways to make a glyph larger along one axis. */
export interface Construction {
  /** In growing order. */
  readonly variants: readonly {readonly id: number; readonly advance: number}[]
  /** From the bottom or the left. */
  readonly assembly: {readonly italicsCorrection: number; readonly parts: readonly GlyphPart[]} | undefined
}

const corners = ['topRight', 'topLeft', 'bottomRight', 'bottomLeft'] as const

export class MathTable {
  readonly constants: MathConstants
  readonly minConnectorOverlap: number
  private readonly italics: Table
  private readonly accents: Table
  private readonly extended: Table
  private readonly kerns: Table
  private readonly variants: Table

  constructor(
    table: Table,
    private readonly units: number
  ) {
    const [constants, glyphs] = [table.follow(4), table.follow(6)]
    const records = recordNames.map((name, index) => [name, constants.int16(8 + 4 * index) / units])
    this.constants = {
      ...Object.fromEntries(records),
      scriptPercentScaleDown: constants.int16(0) / 100,
      scriptScriptPercentScaleDown: constants.int16(2) / 100,
      delimitedSubFormulaMinHeight: constants.uint16(4) / units,
      displayOperatorMinHeight: constants.uint16(6) / units,
      radicalDegreeBottomRaisePercent: constants.int16(8 + 4 * recordNames.length) / 100
    }
    this.italics = glyphs.follow(0)
    this.accents = glyphs.follow(2)
    this.extended = glyphs.follow(4)
    this.kerns = glyphs.follow(6)
    this.variants = table.follow(8)
    this.minConnectorOverlap = this.variants.uint16(0) / units
  }

  italicsCorrection(id: number): number | undefined {
    return this.valueOfGlyph(this.italics, id)
  }

  /** How far from the glyph's origin an accent attaches. */
  topAccent(id: number): number | undefined {
    return this.valueOfGlyph(this.accents, id)
  }

  isExtended(id: number): boolean {
    return this.extended.coverageIndex(id) >= 0
  }

  /** The kerning of a script at one corner of a glyph, at a height above the baseline. */
  kern(id: number, corner: (typeof corners)[number], height: number): number {
    const index = this.kerns.follow(0).coverageIndex(id)
    if (index < 0) return 0
    const table = this.kerns.follow(4 + 8 * index + 2 * corners.indexOf(corner))
    const count = table.uint16(0)
    let step = 0
    while (step < count && height > table.int16(2 + 4 * step) / this.units) step++
    return table.int16(2 + 4 * (count + step)) / this.units
  }

  construction(id: number, vertical: boolean): Construction | undefined {
    const {variants, units} = this
    const index = variants.follow(vertical ? 2 : 4).coverageIndex(id)
    if (index < 0) return undefined
    const table = variants.follow(10 + 2 * (index + (vertical ? 0 : variants.uint16(6))))
    const assembly = table.follow(0)
    const parts = assembly.records(6, assembly.uint16(4), 10, (at) => ({
      id: assembly.uint16(at),
      startConnector: assembly.uint16(at + 2) / units,
      endConnector: assembly.uint16(at + 4) / units,
      advance: assembly.uint16(at + 6) / units,
      isExtender: (assembly.uint16(at + 8) & 1) === 1
    }))
    return {
      variants: table.records(4, table.uint16(2), 4, (at) => ({
        id: table.uint16(at),
        advance: table.uint16(at + 2) / units
      })),
      assembly: parts.length > 0 ? {italicsCorrection: assembly.int16(0) / units, parts} : undefined
    }
  }

  private valueOfGlyph(table: Table, id: number): number | undefined {
    const index = table.follow(0).coverageIndex(id)
    return index < 0 ? undefined : table.int16(4 + 4 * index) / this.units
  }
}
