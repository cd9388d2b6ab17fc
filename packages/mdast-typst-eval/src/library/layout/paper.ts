import type {Cast} from '../../values/cast.js'
import {absoluteLength, type Length} from '../../values/length.js'
import {paperSizes} from './papers.generated.js'

export interface Paper {
  readonly name: string
  readonly width: Length
  readonly height: Length
}

const sizes = new Map(Object.entries(paperSizes))

/** The name of a standard paper size. */
export const paper: Cast<Paper> = {
  expected: [...sizes.keys()].map((name) => `"${name}"`),
  from(name) {
    if (typeof name !== 'string') return undefined
    const size = sizes.get(name)
    return size && {name, width: absoluteLength(size[0], 'mm'), height: absoluteLength(size[1], 'mm')}
  },
  to: ({name}) => name
}
