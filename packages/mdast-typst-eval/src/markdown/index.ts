import type {Dialect} from '../eval/compiler.js'
import {liftMarkup} from './lift.js'

/** Markdown as the markup around Typst's code: its nodes become content, so that rules reach them. */
export const markdownDialect: Dialect = {markup: liftMarkup}
