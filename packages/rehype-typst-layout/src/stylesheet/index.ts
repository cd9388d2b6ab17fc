import {gridRules} from './grid.js'
import {layoutRules} from './layout.js'
import {mathRules} from './math.js'
import {modelRules} from './model.js'
import {pagesRules} from './pages.js'
import {textRules} from './text.js'
import {themeRules} from './theme.js'

/** The CSS that our output needs. It touches nothing else on a page. */
export const stylesheet: string = [modelRules, textRules, layoutRules, gridRules, mathRules, pagesRules]
  .map((rules) => `${rules.trim()}\n`)
  .join('')

/** A look for a page that holds only the document: type, margins, light and dark. Put it before `stylesheet`. */
export const theme: string = `${themeRules.trim()}\n`
