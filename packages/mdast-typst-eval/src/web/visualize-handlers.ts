import {drawingHandlers} from './drawing.js'
import type {WebPart} from './handler.js'
import {imageHandler} from './image.js'
import {shapeHandlers} from './shape.js'

export const visualizePart: WebPart = {handlers: [imageHandler, ...drawingHandlers, ...shapeHandlers]}
