import {fail} from '../engine/error.js'
import type {Dialect} from '../eval/compiler.js'

export const markdownDialect: Dialect = {
  markup: (_nodes, parent, compiler) => fail('Typst in Markdown is not supported', {span: compiler.span(parent)})
}
