import {autoOr, content, instanceOf, noneOr, oneOf, oneOrMany, refine, str} from '../../declare/casts.js'
import {defineElement} from '../../declare/define.js'
import {required, setting} from '../../declare/parameters.js'
import {fail} from '../../engine/error.js'
import type {Content} from '../../values/content.js'
import {Datetime} from '../../values/datetime.js'
import {auto} from '../../values/value.js'

function namesFile(path: string): boolean {
  let depth = 0
  for (const segment of path.split('/')) {
    if (segment === '..') depth--
    else if (segment !== '' && segment !== '.') depth++
    if (depth < 0) return false
  }
  return depth > 0 && !path.includes('\\')
}

const format = autoOr(oneOf('pdf', 'png', 'svg', 'html'))
const bundlePath = refine(str, namesFile, 'this path must name a file inside the bundle')

function needsBundle({span}: Content): never {
  return fail('`document` adds a file to a bundle, and this output is a single document', {
    span,
    ruleId: 'unsupported',
    hints: ['to give metadata, write `#set document(…)`']
  })
}

/** The document's metadata, given by a set rule. As an element it belongs to bundles, which we do not write. */
export const documentElement = defineElement(
  'document',
  {
    path: required(bundlePath),
    format: setting(format, auto),
    title: setting(noneOr(content), null),
    author: setting(oneOrMany(str), []),
    description: setting(noneOr(content), null),
    keywords: setting(oneOrMany(str), []),
    date: setting(autoOr(noneOr(instanceOf('datetime', Datetime))), auto),
    body: required(content)
  },
  {
    locatable: 'when-queried',
    show: needsBundle,
    parse(args) {
      const isSetRule = args.count() === 0
      if (isSetRule && args.named('format', format) !== undefined) {
        fail('only a file in a bundle has a `format`, and this output is a single document', {ruleId: 'unsupported'})
      }
      return {}
    }
  }
)
