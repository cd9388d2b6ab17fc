import {type Alignment, alignElement, alignmentShare, type StyleChain, textDirection} from 'mdast-typst-eval/internal'

/** The share of the free space that goes to the left and above. */
export interface Shares {
  readonly x: number
  readonly y: number
}

/** An alignment, by default the one in force, as shares of the free space. */
export function sharesOf(styles: StyleChain, alignment: Alignment = styles.get(alignElement.fields.alignment)): Shares {
  const direction = textDirection(styles)
  return {x: alignmentShare(alignment.x ?? 'start', direction), y: alignmentShare(alignment.y ?? 'top', direction)}
}
