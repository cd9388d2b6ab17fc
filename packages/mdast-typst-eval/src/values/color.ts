import {ObjectValue, Type} from './value.js'

export const colorType = new Type('color')

export class Color extends ObjectValue {
  constructor(readonly components: readonly number[]) {
    super()
  }

  get type(): Type {
    return colorType
  }

  repr(): string {
    return `luma(${this.components[0] * 100}%)`
  }
}

export const black = new Color([0, 1])
export const white = new Color([1, 1])

/** An sRGB colour from `#rrggbb` or `#rrggbbaa`. */
export function hexColor(hex: string): Color {
  return new Color(
    hex
      .padEnd(9, 'f')
      .match(/\w\w/g)
      ?.map((pair) => Number.parseInt(pair, 16) / 255) ?? []
  )
}
