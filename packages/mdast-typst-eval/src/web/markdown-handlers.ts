import type {WebPart} from './handler.js'

export const markdownPart: WebPart = {}
