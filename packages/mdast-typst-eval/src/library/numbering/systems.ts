/** A way to write numbers. */
export interface NumeralSystem {
  /** The counting symbol that stands for it in a pattern. */
  readonly symbol: string
  write(number: number): string
}

export const numeralSystems: ReadonlyMap<string, NumeralSystem> = new Map(
  [...'1aAiI*'].map((symbol) => [symbol, {symbol, write: String}])
)
