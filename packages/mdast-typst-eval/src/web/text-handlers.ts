import type {WebPart} from './handler.js'

export const textPart: WebPart = {}
