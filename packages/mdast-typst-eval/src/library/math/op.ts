import {bool, content} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {required, setting} from '../../declare/parameters.js'
import {text} from '../../values/markup.js'
import type {Member} from '../../values/scope.js'

/** An operator that is written as a word, such as `sin`. */
export const opElement = defineElement('op', {text: required(content), limits: setting(bool, false)}, {math: true})

const withScripts =
  'arccos arcsin arctan arg cos cosh cot coth csc csch ctg deg dim exp hom id im ker lg ln log mod sec sech sin sinc sinh tan tanh tg tr'
const withLimits = 'det gcd lcm inf lim liminf limsup max min Pr sup'

/** The operators that every equation knows. */
export function namedOperators(): Member[] {
  const define = (name: string, limits: boolean): Member => [
    name,
    opElement.create({text: text(name.replace(/^lim(?=.)/, 'lim\u2009')), limits})
  ]
  return [
    ...withScripts.split(' ').map((name) => define(name, false)),
    ...withLimits.split(' ').map((name) => define(name, true))
  ]
}
