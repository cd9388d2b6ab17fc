// The files that `raw` reads: its theme and its syntax definitions.
import {autoOr, noneOr, oneOrMany} from '../../declare/casts.js'
import type {Call} from '../../engine/engine.js'
import type {Args} from '../../values/args.js'
import {type Auto, auto} from '../../values/value.js'
import {type ParsedSource, parsedSource, sourceParser} from '../loading/parsed-source.js'
import {readXml} from '../loading/xml-tree.js'
import {readYaml} from '../loading/yaml-tree.js'
import type {Theme} from './highlight/scopes.js'
import type {SublimeSyntax} from './highlight/sublime-syntax.js'
import {highlighter} from './highlighting.js'

type SyntaxSources = readonly ParsedSource<SublimeSyntax>[]

export const themeSource = autoOr(noneOr(parsedSource<Theme>()))
export const syntaxSources = oneOrMany(parsedSource<SublimeSyntax>())

const parseTheme = sourceParser((file, engine) => {
  engine.want(highlighter)
  const root = readXml(file, engine)
  return highlighter.get().readTmTheme(root, file)
})

const parseSyntax = sourceParser((file, engine) => {
  engine.want(highlighter)
  const {data} = readYaml(file, engine)
  return new (highlighter.get().SublimeSyntax)(data, engine.budget)
})

export function readTheme(args: Args, {engine}: Call): ParsedSource<Theme> | Auto | null | undefined {
  const source = args.named('theme', themeSource)
  return source && source !== auto ? parseTheme(source, engine) : source
}

export function readSyntaxes(args: Args, {engine}: Call): SyntaxSources | undefined {
  return args.named('syntaxes', syntaxSources)?.map((source) => parseSyntax(source, engine))
}

export function foldSyntaxes(inner: SyntaxSources, outer: SyntaxSources): SyntaxSources {
  return [...new Set([...outer, ...inner])]
}
