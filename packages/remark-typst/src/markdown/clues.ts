// A construct costs time on every line, so a quick look first rules out those that a text cannot hold.
import type {Constructs} from 'micromark-typst'
import type {Options} from '../options.js'

const keywordOrModule =
  /#(?:(?:let|set|show|import|include|context|if|for|while)(?![\w-])|(?:sym|emoji|sys|calc|std|math)\.|[{(["])/
/** A call or an announcement. A link's destination is neither. */
const call = /(?<!\]\()#[^\s\d#()[\]:]+(?:[([]|:\s*[[$<#/])/
const equation = /\$(?:[^\s$](?:[^$]*[^\s$])?|\s[^$]*\s)\$(?![\dA-Z])/
const enumMarker = /^[ \t>]*(?:(?:[-*]|\d+[.)])[ \t]+)*\+(?:[ \t]|$)/m
const termMarker = /^[ \t>]*(?:(?:[-*+]|\d+[.)])[ \t]+)*\/[ \t]/m
const raw = /```[\w-]+ [^\n`]+[^\n]{0,2000}```/
const labelledHeading = /^[ \t>]*#+ .*<[^\s<>/]+>[ \t#]*$/m

/** Only what is surely code: a fence with a language, up to the next backticks, and a span that starts a word. */
const markdownCode = /^```\w+[^\n`]*\n(?:[^`]|`(?!``)){0,20000}|(?<=[\s(]|^)`[^\s`][^`\n]*`/gm

export function possibleConstructs(source: string, {constructs = {}, scope = {}}: Options): Constructs {
  const text = source.replace(markdownCode, '`')
  const usesHost = (): boolean => Object.keys(scope).some((name) => text.includes(`#${name}`))
  const code = constructs.code !== false && (keywordOrModule.test(text) || call.test(text) || usesHost())
  const math = constructs.math !== false && equation.test(text)
  // In a content block, an item can start in the middle of a line.
  return {
    code,
    math,
    enum: constructs.enum !== false && (code || enumMarker.test(text)),
    terms: constructs.terms !== false && (code || termMarker.test(text)),
    raw: constructs.raw !== false && raw.test(source),
    labels: constructs.labels !== false && (code || math || labelledHeading.test(text))
  }
}
