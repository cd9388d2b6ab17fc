// What a document tells a PDF reader. We write no PDF, so these show their bodies and attach nothing.
import {bytes, content, noneOr, oneOf, positive, str} from '../../declare/casts.js'
import {defineElement, defineFunction, defineModule} from '../../declare/define.js'
import {named, required, setting} from '../../declare/parameters.js'
import {dataSource, loadBytes} from '../../declare/sources.js'
import {fail} from '../../engine/error.js'
import {emptyContent} from '../../values/markup.js'
import {tableElement} from './table.js'

/** A file to be attached to a PDF. It is read, and then left out with a warning. */
const attachElement = defineElement(
  'attach',
  {
    path: required(dataSource),
    data: required(bytes),
    relationship: setting(noneOr(oneOf('source', 'data', 'alternative', 'supplement')), null),
    mimeType: setting(noneOr(str), null),
    description: setting(noneOr(str), null)
  },
  {
    locatable: 'when-queried',
    parse(args, {engine}) {
      const path = args.eat(dataSource)
      if (path?.data instanceof Uint8Array) fail('the first argument must be a path', {span: path.span})
      return path ? {path, data: args.eat(bytes) ?? loadBytes(path, engine)} : {}
    },
    show({span}, _, engine) {
      engine.warn('only a PDF can hold an attachment, so this file is left out', {span, ruleId: 'unsupported'})
      return emptyContent
    }
  }
)

/** Content that is decoration, not part of the text. */
export const pdfArtifactElement = defineElement(
  'artifact',
  {
    kind: setting(
      oneOf(
        'header',
        'footer',
        'watermark',
        'page-number',
        'line-number',
        'redaction',
        'bates',
        'page',
        'pagination-other',
        'layout',
        'background',
        'other'
      ),
      'other'
    ),
    body: required(content)
  },
  {show: ({fields}) => fields.body}
)

const cell = required(content)

export const pdfModule = defineModule('pdf', [
  attachElement,
  ['embed', attachElement, '`pdf.embed` is now `pdf.attach`'],
  pdfArtifactElement,
  /** Describe a table for a PDF reader. It gives the table back. */
  defineFunction('table-summary', {summary: named(str), table: required(content)}, ({table}) =>
    table.element === tableElement ? table : fail('this must be a table')
  ),
  /** Mark a cell as a header for a PDF reader. It gives the cell back. */
  defineFunction(
    'header-cell',
    {level: named(positive), scope: named(oneOf('both', 'column', 'row')), cell},
    (values) => values.cell
  ),
  /** Mark a cell as data for a PDF reader. It gives the cell back. */
  defineFunction('data-cell', {cell}, (values) => values.cell)
])
