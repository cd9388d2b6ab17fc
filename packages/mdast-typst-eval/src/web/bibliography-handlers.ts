import type {WebPart} from './handler.js'

export const bibliographyPart: WebPart = {}
