// How the parts of a fraction, a script or a root get their size. The rules are TeX's.
import type {StyleChain} from '../../../styles/chain.js'
import type {Style} from '../../../values/styles.js'
import {parElement} from '../../model/par.js'
import {fontSize, resolveLength} from '../../text/text.js'
import {type MathSize, mathStyleElement} from '../settings.js'

const {fields} = mathStyleElement

/** A chain remembers what it was asked, so the few variants of each are shared. */
const variants = new WeakMap<StyleChain, Map<string, StyleChain>>()

const twins = new WeakMap<StyleChain, WeakMap<Style, StyleChain>>()

/** Each equation comes with a new link for the same settings. Using one link for all keeps what it has worked out. */
export function sharedChain(chain: StyleChain): StyleChain {
  const {parent, styles} = chain
  if (!parent) return chain
  const known = twins.get(parent) ?? new WeakMap<Style, StyleChain>()
  const twin = known.get(styles[0])
  const isSame = twin?.styles.length === styles.length && twin.styles.every((style, index) => style === styles[index])
  if (twin && isSame) return twin
  twins.set(parent, known.set(styles[0], chain))
  return chain
}

export function mathSize(styles: StyleChain): MathSize {
  return styles.get(fields.size)
}

export function isScriptSize(styles: StyleChain): boolean {
  const size = mathSize(styles)
  return size === 'script' || size === 'script-script'
}

export function withMathSize(styles: StyleChain, size: MathSize, cramp = false): StyleChain {
  if (size === mathSize(styles) && (!cramp || styles.get(fields.cramped))) return styles
  let known = variants.get(styles)
  if (!known) {
    known = new Map()
    variants.set(styles, known)
  }
  const key = cramp ? `${size} cramped` : size
  let variant = known.get(key)
  if (!variant) {
    variant = styles.chain([
      mathStyleElement.set('size', size),
      ...(cramp ? [mathStyleElement.set('cramped', true)] : [])
    ])
    known.set(key, variant)
  }
  return variant
}

export function crampedStyles(styles: StyleChain): StyleChain {
  return withMathSize(styles, mathSize(styles), true)
}

/** Lower scripts are cramped. */
export function scriptStyles(styles: StyleChain, lower: boolean): StyleChain {
  return withMathSize(styles, isScriptSize(styles) ? 'script-script' : 'script', lower)
}

/** Denominators are cramped. The cells of a matrix are set like them. */
export function fractionStyles(styles: StyleChain, lower: boolean): StyleChain {
  return mathSize(styles) === 'display' ? withMathSize(styles, 'text', lower) : scriptStyles(styles, lower)
}

/** In em: the room between lines in a script. */
const TIGHT_LEADING = 0.25

/** In points: the room between the lines of an equation. */
export function mathLeading(styles: StyleChain): number {
  return isScriptSize(styles)
    ? TIGHT_LEADING * fontSize(styles)
    : resolveLength(styles.get(parElement.fields.leading), styles)
}
