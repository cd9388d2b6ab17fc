import type {WebPart} from './handler.js'

export const gridPart: WebPart = {}
