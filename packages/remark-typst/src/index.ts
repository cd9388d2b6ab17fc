export type {Options} from './options.js'
export {remarkTypst as default} from './plugin.js'
