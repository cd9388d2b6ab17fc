// The built-in styles and locales. The default ones come with the processor, and the rest load when they are asked for.
import {fail} from '../../../engine/error.js'
import {Lazy} from '../../../engine/lazy.js'
import {suggest} from '../../../engine/suggest.js'
import {Locale} from '../csl/locale.js'
import {type PackedNode, type Style, type StyleNode, toStyle, unpack} from '../csl/style.js'
import {defaults} from './defaults.generated.js'
import {styleIds} from './names.js'

const otherStyles = new Lazy('the citation styles', async () => (await import('./styles.generated.js')).styles)
const otherLocales = new Lazy('the words for citations', async () => (await import('./locales.generated.js')).locales)

/** Citations such as `[Knu86]`, for use with the bibliography of another style. */
const alphanumeric: PackedNode = [
  'style',
  {class: 'in-text'},
  [
    'citation',
    {'disambiguate-add-year-suffix': 'true'},
    ['sort', {}, ['key', {variable: 'author'}], ['key', {variable: 'issued'}]],
    [
      'layout',
      {prefix: '[', suffix: ']', delimiter: ', '},
      ['group', {delimiter: ', '}, ['text', {variable: 'citation-label'}], ['text', {variable: 'locator'}]]
    ]
  ]
]

const styles = new Map<string, Style>()
const localeFiles = new Map<string, StyleNode>()
const locales = new WeakMap<Style, Map<StyleNode, Locale>>()

/** A style by its name in Typst, or by its id in the Citation Style Language project. */
export function builtInStyle(name: string): Style {
  const id = styleIds.get(name) ?? name
  let style = styles.get(id)
  if (!style) {
    const json =
      id === 'alphanumeric'
        ? JSON.stringify(alphanumeric)
        : id === 'ieee'
          ? defaults.get(id)
          : otherStyles.get().get(id)
    style = json ? toStyle(unpack(JSON.parse(json))) : undefined
  }
  if (!style) {
    const hints = suggest(name, [...styleIds.keys(), 'ieee', ...otherStyles.get().keys()])
    return fail(`there is no built-in style \`${name}\``, {
      hints: [...hints, 'for another style, give the path of its `.csl` file']
    })
  }
  styles.set(id, style)
  return style
}

/** The languages whose main locale is not the first of its kind in the alphabet. */
const mainRegions = ['en-US', 'de-DE', 'es-ES', 'fr-FR', 'pt-PT', 'sr-Latn-RS']

function localeFile(tag: string): StyleNode {
  const [given] = tag.split('-')
  const lang = given === 'no' ? 'nb' : given
  const all = tag === 'en' || tag === 'en-US' ? defaults : new Map([...defaults, ...otherLocales.get()])
  const name = all.has(tag) ? tag : ([...mainRegions, ...all.keys()].find((it) => it.split('-')[0] === lang) ?? 'en-US')
  const file = localeFiles.get(name) ?? unpack(JSON.parse(all.get(name) ?? ''))
  localeFiles.set(name, file)
  return file
}

/** A style's words in a language, such as `de-CH`. */
export function localeOf(style: Style, tag: string): Locale {
  const file = localeFile(tag)
  const known = locales.get(style) ?? new Map<StyleNode, Locale>()
  const name = file.attributes.get('xml:lang') ?? tag
  const locale = known.get(file) ?? new Locale(name, style, [file, localeFile(name.split('-')[0]), localeFile('en')])
  locales.set(style, known.set(file, locale))
  return locale
}
