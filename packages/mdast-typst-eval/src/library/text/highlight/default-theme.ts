import {parseSelector, type Theme, type ThemeRule} from './scopes.js'

const palette = {
  comment: '#74747c',
  escape: '#1d6c76',
  raw: '#6b6b6f',
  string: '#198810',
  keyword: '#d73948',
  constant: '#b60157',
  name: '#4b69c6',
  macro: '#16718d',
  annotation: '#301414',
  marker: '#8b41b1'
}

function colored(role: keyof typeof palette, selector: string): ThemeRule {
  return {selector: parseSelector(selector), color: palette[role], role}
}

function styled(fontStyle: string, selector: string): ThemeRule {
  return {selector: parseSelector(selector), fontStyle}
}

/** Typst's colours for code. */
const typstRules: Theme = [
  colored('comment', 'comment'),
  colored(
    'escape',
    'constant.character.escape, keyword.operator.math.typst, entity.name.label, markup.other.reference'
  ),
  colored('raw', 'markup.raw'),
  colored('string', 'string, punctuation.definition.math, markup.inserted, meta.diff.header.to-file'),
  colored('keyword', 'keyword, constant.language, variable.language, storage.type, storage.modifier'),
  colored('keyword', 'markup.deleted, meta.diff.header.from-file'),
  colored('constant', 'constant'),
  colored('name', 'entity.name, variable.function, support'),
  colored('macro', 'support.macro'),
  colored('annotation', 'meta.annotation'),
  colored('marker', 'entity.other, meta.interpolation, meta.diff.range, punctuation.definition.list'),
  styled('bold', 'markup.bold, markup.heading, entity.name.section, markup.list.term'),
  styled('italic', 'markup.italic'),
  styled('underline', 'markup.underline'),
  styled('bold underline', 'markup.heading.typst')
]

/** Our grammars name some things otherwise than Typst's do. These rules give them the same look. */
const grammarRules: Theme = [
  colored('comment', 'string.quoted.docstring'),
  colored('raw', 'markup.inline.raw'),
  colored('string', 'punctuation.definition.string.begin.tex, punctuation.definition.string.end.tex'),
  colored('keyword', 'entity.name.type.numeric.rust, entity.name.type.primitive.rust, entity.name.type.lifetime'),
  colored('keyword', 'punctuation.definition.lifetime'),
  colored('constant', 'storage.type.number.python, meta.interpolation.rust'),
  colored('name', 'meta.function-call.generic, variable.other.key.toml'),
  colored('macro', 'entity.name.function.macro'),
  colored('annotation', 'meta.attribute.rust, meta.attribute.rust entity.name.type, entity.name.function.decorator'),
  colored('marker', 'meta.template.expression, constant.character.format.placeholder'),
  styled('', 'entity.name.section.toml, entity.name.section.group-title'),
  ...[
    'keyword.operator.access.dot.rust, keyword.operator.key-value.rust, keyword.operator.namespace.rust',
    'string.unquoted.argument.shell, constant.other.option, string.other.link.title, support.class.math',
    'punctuation.definition.list.begin.markdown, entity.name.scope-resolution, entity.name.namespace.rust'
  ].map((selector) => ({selector: parseSelector(selector), color: null}))
]

export const defaultTheme: Theme = [...typstRules, ...grammarRules]
