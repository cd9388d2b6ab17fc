export type {Limits, TraceEntry, TypstData, TypstMessage} from 'mdast-typst-eval'
export type {DownloadOptions, DownloadProgress, Files, ImageFile, Options} from './options.js'
export {remarkTypst as default} from './plugin.js'
