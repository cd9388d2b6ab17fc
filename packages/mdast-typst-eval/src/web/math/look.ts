// What MathML elements inherit, and how a change of it is written.
import type {Element} from 'hast'
import {hideElement} from '../../library/layout/hide.js'
import {defaultMathFont} from '../../library/math/equation.js'
import {mathSize} from '../../library/math/tree/sizes.js'
import type {FontFamily} from '../../library/text/font-settings.js'
import {fontVariant, openTypeFeatures, textElement} from '../../library/text/text.js'
import type {StyleChain} from '../../styles/chain.js'
import type {Paint} from '../../values/stroke.js'
import {css, cssString} from '../node.js'
import {cssColor} from '../paint/css.js'
import {appendStyle, ems} from './host.js'

export interface Look {
  readonly fill: Paint
  /** In points, before scripts shrink it. */
  readonly size: number
  readonly font: readonly FontFamily[]
  readonly bold: boolean
  readonly italic: boolean
  readonly features: string
  readonly hidden: boolean
  /** MathML's `displaystyle` and `scriptlevel`. */
  readonly display: boolean
  readonly level: number
}

const looks = new WeakMap<StyleChain, readonly [Look, Look]>()

const usualFace = {font: defaultMathFont, bold: false, italic: false}

/** With `oneFace`, the host has chosen the font, and shows itself whatever needs another. */
export function lookOf(styles: StyleChain, oneFace: boolean): Look {
  let both = looks.get(styles)
  if (!both) {
    const look = readLook(styles)
    both = [look, {...look, ...usualFace}]
    looks.set(styles, both)
  }
  return both[oneFace ? 1 : 0]
}

function readLook(styles: StyleChain): Look {
  const {fields} = textElement
  const size = mathSize(styles)
  const font = styles.get(fields.font)
  const {weight, style} = fontVariant(styles)
  return {
    fill: styles.get(fields.fill),
    size: styles.get(fields.size).pt,
    font,
    bold: weight >= 600,
    // A math font has no italic face: its slanted letters are characters of their own.
    italic: style !== 'normal' && font !== defaultMathFont,
    features: Array.from(openTypeFeatures(styles), ([tag, value]) => `${cssString(tag)} ${value}`).join(),
    hidden: styles.get(hideElement.fields.hidden),
    display: size === 'display',
    level: size === 'script' ? 1 : size === 'script-script' ? 2 : 0
  }
}

/** The look that a `math` element has before anything is written on it. */
export function initialLook(look: Look, display: boolean): Look {
  return {...look, ...usualFace, features: '', display, level: 0}
}

/** The look that a browser gives a script, a cell or a part of a fraction. */
export function lowered(look: Look, levels: number): Look {
  return {...look, display: false, level: look.level + levels}
}

/** Write on an element how its look differs from the one that it inherits. */
export function writeLook(element: Element, look: Look, outer: Look): void {
  if (look === outer) return
  if (look.display !== outer.display) element.properties.displaystyle = String(look.display)
  if (look.level !== outer.level) element.properties.scriptlevel = String(look.level)
  const families = look.font === defaultMathFont ? [] : look.font
  const style = css({
    color: look.fill !== outer.fill && cssColor(look.fill),
    'font-size': look.size !== outer.size && ems(relativeSize(look, outer)),
    'font-family':
      look.font !== outer.font && [...families.map(({name}) => cssString(name)), 'var(--typst-math-fonts,math)'].join(),
    'font-weight': look.bold !== outer.bold && (look.bold ? 'bold' : 'normal'),
    'font-style': look.italic !== outer.italic && (look.italic ? 'italic' : 'normal'),
    'font-feature-settings': look.features !== outer.features && (look.features || 'normal')
  })
  appendStyle(element, style)
}

/** One look's font size in em of another's, with the shrinking of scripts, which a `font-size` replaces. */
export function relativeSize(look: Look, outer: Look): number {
  return (look.size / outer.size) * 0.71 ** (look.level - outer.level)
}
