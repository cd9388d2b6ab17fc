import {defineElement} from '../../declare/define.js'

/** `&`: a place at which the lines of an equation line up. */
export const alignPointElement = defineElement('align-point', {}, {math: true})
