import {bool} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {setting} from '../../declare/parameters.js'

/** Ends a line without ending the paragraph. */
export const linebreakElement = defineElement('linebreak', {justify: setting(bool, false)})
