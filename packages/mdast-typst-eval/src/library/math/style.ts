import {bool, content} from '../../declare/casts.js'
import {defineFunction} from '../../declare/define.js'
import {named, required} from '../../declare/parameters.js'
import type {Func} from '../../values/func.js'
import {styled} from '../../values/markup.js'
import type {Style} from '../../values/styles.js'
import {type MathSize, mathStyleElement} from './settings.js'

/** A function that changes how the letters in its body look. */
function letterFunction(name: string, style: Style): Func {
  const styles = [style]
  return defineFunction(name, {body: required(content)}, ({body}) => styled(body, styles))
}

/** A function that sets its body in one of the four math sizes. */
function sizeFunction(name: string, size: MathSize, isCramped: boolean): Func {
  return defineFunction(name, {body: required(content), cramped: named(bool, isCramped)}, ({body, cramped}) =>
    styled(body, [mathStyleElement.set('size', size), mathStyleElement.set('cramped', cramped)])
  )
}

export const mathStyleFunctions: readonly Func[] = [
  /** Letters that stand straight. */
  letterFunction('upright', mathStyleElement.set('italic', false)),
  /** Heavy letters and digits. */
  letterFunction('bold', mathStyleElement.set('bold', true)),
  /** Slanted letters, also those that stand straight by default. */
  letterFunction('italic', mathStyleElement.set('italic', true)),
  /** The usual alphabet, inside another. */
  letterFunction('serif', mathStyleElement.set('variant', 'serif')),
  /** Letters without serifs. */
  letterFunction('sans', mathStyleElement.set('variant', 'sans')),
  /** Script letters in their rounded form. */
  letterFunction('scr', mathStyleElement.set('variant', 'roundhand')),
  /** Script letters in their calligraphic form. */
  letterFunction('cal', mathStyleElement.set('variant', 'chancery')),
  /** Blackletter. */
  letterFunction('frak', mathStyleElement.set('variant', 'fraktur')),
  /** Typewriter letters. */
  letterFunction('mono', mathStyleElement.set('variant', 'mono')),
  /** Letters with doubled strokes. */
  letterFunction('bb', mathStyleElement.set('variant', 'double-struck')),
  /** The size of a block equation. */
  sizeFunction('display', 'display', false),
  /** The size of an equation in running text. */
  sizeFunction('inline', 'text', false),
  /** The size of a script. */
  sizeFunction('script', 'script', true),
  /** The size of a script's script. */
  sizeFunction('sscript', 'script-script', true)
]
