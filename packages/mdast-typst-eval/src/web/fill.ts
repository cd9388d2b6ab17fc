// Keeps text readable, although the page under it is the site's and not the one that the author set up.
import {defineElement} from '../declare/define.js'
import {hiddenSetting} from '../declare/parameters.js'
import type {Engine} from '../engine/engine.js'
import {pageElement} from '../library/layout/page.js'
import {textElement} from '../library/text/text.js'
import type {StyleChain} from '../styles/chain.js'
import {Color} from '../values/color.js'
import type {Paint} from '../values/stroke.js'
import {auto} from '../values/value.js'
import type {Declarations} from './node.js'
import {cssBackground, cssColor} from './paint/css.js'

const backdropElement = defineElement('backdrop', {covered: hiddenSetting(false)}, {internal: true})

function coversPage(fill: Paint | null | undefined): boolean {
  return fill instanceof Color ? fill.alpha > 0.5 : Boolean(fill)
}

/** The styles for a body that is shown on a fill. */
export function onFill(styles: StyleChain, fill: Paint | null | undefined): StyleChain {
  return coversPage(fill) ? styles.chain([backdropElement.set('covered', true)]) : styles
}

/** A background, and the text colour that the author saw on it. */
export function fillStyle(fill: Paint | null, styles: StyleChain, engine: Engine): Declarations {
  if (!fill) return {}
  return {
    background: cssBackground(fill, engine),
    color: coversPage(fill) && cssColor(styles.get(textElement.fields.fill))
  }
}

/** For `engine.memo`: whether shapes that decorate the paper were skipped since the last page break. */
export const skippedDecoration = (): {value: boolean} => ({value: false})

const PALE = 0.8

/** Whether a colour was chosen for the page's fill or background. Those are skipped, and it would not show. */
export function needsPageFill(color: Color, styles: StyleChain, engine: Engine): boolean {
  const {fill, background} = pageElement.fields
  const hasOwnPage = styles.get(background) !== null || (styles.get(fill) !== auto && styles.get(fill) !== null)
  if (!hasOwnPage && !engine.memo(skippedDecoration).value) return false
  return !styles.get(backdropElement.fields.covered) && color.to('oklab').components[0] > PALE
}
