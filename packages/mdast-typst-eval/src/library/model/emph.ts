import {content} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {required} from '../../declare/parameters.js'

/** Emphasis, shown by switching between upright and italic type. */
export const emphElement = defineElement('emph', {body: required(content)}, {locatable: 'when-queried'})
