import type {WebPart} from '../handler.js'

export const mathPart: WebPart = {}
