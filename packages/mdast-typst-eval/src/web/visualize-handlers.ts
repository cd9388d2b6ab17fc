import type {WebPart} from './handler.js'

export const visualizePart: WebPart = {}
