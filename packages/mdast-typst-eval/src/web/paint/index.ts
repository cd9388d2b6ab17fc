export * from './css.js'
export * from './svg.js'
export * from './units.js'
