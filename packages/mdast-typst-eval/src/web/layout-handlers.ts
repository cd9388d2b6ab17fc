import type {WebPart} from './handler.js'

export const layoutPart: WebPart = {}
