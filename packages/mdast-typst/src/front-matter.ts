import type {Root} from 'mdast'

export interface FrontMatterFields {
  title?: string
  description?: string
  lang?: string
}

/** The node that `remark-frontmatter` makes. */
export function frontMatterOf({children: [first]}: Root): {type: string; value: string} | undefined {
  const isMatter = first && 'value' in first && ['yaml', 'toml'].includes(first.type)
  return isMatter ? first : undefined
}

/** The fields that describe a document, if each is a string on one line. Reading these needs no parser of YAML. */
export function frontMatterFields(tree: Root): FrontMatterFields {
  const fields: FrontMatterFields = {}
  // In TOML, what follows a table's header is not at the top.
  const [text] = (frontMatterOf(tree)?.value ?? '').split(/^\[/m)
  for (const name of ['title', 'description', 'lang'] as const) {
    const written = new RegExp(`^${name}[ \\t]*[:=][ \\t]*(.*)$(?!\\r?\\n[ \\t]+\\S)`, 'm').exec(text)?.[1]
    const value = written && scalar(written)
    if (value) fields[name] = value
  }
  return fields
}

function scalar(written: string): string | undefined {
  const single = /^'((?:[^']|'')*)'/.exec(written)?.[1]
  if (single !== undefined) return single.replaceAll("''", "'")
  const double = /^"((?:[^"\\]|\\["\\])*)"/.exec(written)?.[1]
  if (double !== undefined) return double.replace(/\\(.)/g, '$1')
  return /^["'[{|>&*!#]/.test(written) ? undefined : written.split(' #')[0].trim()
}
