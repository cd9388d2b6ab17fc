import {Lazy} from '../../engine/lazy.js'

export const svgReader = new Lazy('the SVG reader', () => import('./svg.js'), '#svg')
export const pdfReader = new Lazy('the PDF reader', () => import('./pdf.js'), '#pdf')
export const pixelWriter = new Lazy('the PNG writer', () => import('./pixels.js'), '#pixels')

export const channelCounts = {luma8: 1, lumaa8: 2, rgb8: 3, rgba8: 4}
