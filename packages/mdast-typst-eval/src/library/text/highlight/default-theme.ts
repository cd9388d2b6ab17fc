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
export const defaultTheme: Theme = [
  colored('comment', 'comment'),
  colored('escape', 'constant.character.escape, keyword.operator.math, entity.name.label, markup.other.reference'),
  colored('raw', 'markup.raw, markup.inline.raw'),
  colored('string', 'string, punctuation.definition.math, markup.inserted, meta.diff.header.to-file'),
  colored('keyword', 'keyword, constant.language, variable.language, storage.type, storage.modifier'),
  colored('keyword', 'markup.deleted, meta.diff.header.from-file'),
  colored('constant', 'constant'),
  colored('name', 'entity.name, variable.function, support, meta.function-call.generic'),
  colored('macro', 'support.macro, entity.name.function.macro'),
  colored('annotation', 'meta.annotation, meta.attribute.rust'),
  colored('marker', 'entity.other, meta.interpolation, meta.diff.range, punctuation.definition.list'),
  styled('bold', 'markup.bold, markup.heading, entity.name.section, markup.list.term'),
  styled('italic', 'markup.italic'),
  styled('underline', 'markup.underline'),
  styled('bold underline', 'markup.heading.typst')
]
