import {content, either, str} from '../../declare/casts.js'
import {defineFunction, type NativeFunc} from '../../declare/define.js'
import {required} from '../../declare/parameters.js'
import type {StyleChain} from '../../styles/chain.js'
import {styled} from '../../values/markup.js'
import {textElement} from './text.js'

function changeCase(text: string, target: 'lower' | 'upper'): string {
  return target === 'lower' ? text.toLowerCase() : text.toUpperCase()
}

/** Text as `upper` or `lower` around it shows it. */
export function applyCase(text: string, styles: StyleChain): string {
  const target = styles.get(textElement.fields.case)
  return target ? changeCase(text, target) : text
}

function caseFunction(target: 'lower' | 'upper'): NativeFunc {
  /** A string or content in one case. */
  return defineFunction(target, {text: required(either(str, content))}, ({text}, {engine}) => {
    if (typeof text !== 'string') return styled(text, [textElement.set('case', target)])
    // A letter can become three, which is slow.
    engine.budget.allocateText(3 * text.length)
    engine.budget.spend(text.length)
    return changeCase(text, target)
  })
}

/** A string or content in small letters. */
export const lowerFunction = caseFunction('lower')

/** A string or content in capitals. */
export const upperFunction = caseFunction('upper')
