import {Lazy} from '../../engine/lazy.js'
import {equationElement} from '../../library/math/equation.js'
import {type WebPart, webHandler} from '../handler.js'

const writer = new Lazy('the writer of MathML', () => import('./equation.js'), '#mathml')

export const mathPart: WebPart = {
  handlers: [
    webHandler(equationElement, {
      inline: (equation, styles) => !equation.get('block', styles),
      styledBySheet: true,
      convert: (equation, styles, site, web) => writer.get().convertEquation(equation, styles, site, web)
    })
  ]
}
