import {type Engine, fontSize, fontVariant, type Span, type StyleChain, textElement} from 'mdast-typst-eval/internal'
import {BUNDLED_MATH_FAMILY} from './bundled.js'
import type {Description, Variant} from './description.js'
import type {Face, Request} from './face.js'
import type {Font} from './font.js'
import {basics, shelfAt, shelfOf} from './shelf.js'

const DEFAULT_FAMILY = 'libertinus serif'
const DEFAULT_MATH_FAMILY = 'new computer modern math'

/** The families that are tried after the document's own, unless `text.fallback` is off. */
export const fallbackFamilies: readonly string[] = [
  DEFAULT_FAMILY,
  'twitter color emoji',
  'noto color emoji',
  'apple color emoji',
  'segoe ui emoji'
]

export function fontRequest(styles: StyleChain): Request {
  return {...fontVariant(styles), size: fontSize(styles), variations: styles.get(textElement.fields.variations)}
}

/** The fonts that one document can use. The user's hide the bundled ones of the same family. */
export class FontBook {
  private readonly families = new Map<string, Face[]>()
  private readonly selected = new Map<string, Face | undefined>()
  private readonly checked = new Set<unknown>()

  constructor(
    private readonly engine: Engine,
    private readonly own: readonly Face[],
    private readonly bundled: readonly Face[]
  ) {
    const ownFamilies = new Set(own.map((face) => face.description.family))
    for (const face of [...own, ...bundled.filter((it) => !ownFamilies.has(it.description.family))]) {
      const {family} = face.description
      this.families.set(family, [...(this.families.get(family) ?? []), face])
    }
    if (!ownFamilies.has(DEFAULT_MATH_FAMILY)) {
      this.families.set(DEFAULT_MATH_FAMILY, this.families.get(BUNDLED_MATH_FAMILY) ?? [])
    }
  }

  /** The face of a family that comes closest to a variant. The name is in lower case. */
  select(family: string, variant: Variant): Face | undefined {
    const faces = this.families.get(family)
    if (!faces) return undefined
    const key = `${variant.style}${variant.weight} ${variant.stretch} ${family}`
    if (!this.selected.has(key)) this.selected.set(key, ranked(faces, (face) => face.distance(variant))[0])
    return this.selected.get(key)
  }

  /** Of all faces that have a character, the one most like another. */
  fallback(codePoint: number, like: Description | undefined, variant: Variant): Face | undefined {
    const key = `${codePoint} ${variant.style}${variant.weight} ${variant.stretch} ${like?.family}`
    if (!this.selected.has(key)) {
      const rank = (face: Face): number[] => [
        ...(like ? unlikeness(face.description, like) : []),
        ...face.distance(variant)
      ]
      const best = (faces: readonly Face[]): Face | undefined => ranked(faces, rank).find((it) => it.covers(codePoint))
      // The reader's own emoji are in colour, and the bundled ones are not.
      const isEmoji = /\p{Emoji_Presentation}/u.test(String.fromCodePoint(codePoint))
      this.selected.set(key, best(this.own) ?? (isEmoji ? undefined : best(this.bundled)))
    }
    return this.selected.get(key)
  }

  /** The first font that exists of the families in force, or of the given ones. There always is one. */
  primary(styles: StyleChain, families: readonly string[] = this.familiesAt(styles)): Font {
    const request = fontRequest(styles)
    for (const family of [...families, DEFAULT_FAMILY]) {
      const face = this.select(family, request)
      if (face) return face.instance(request)
    }
    return this.bundled[0].instance(request)
  }

  /** The names in `text.font`. It warns once of each that is not in the book. */
  familiesAt(styles: StyleChain): string[] {
    const list = styles.get(textElement.fields.font)
    const names = list.map((family) => family.name)
    if (this.checked.has(list)) return names
    this.checked.add(list)
    for (const name of names) {
      if (this.families.has(name) || this.checked.has(name)) continue
      this.checked.add(name)
      this.engine.warn(`the font \`${name}\` was not found, so another is used`, {
        span: spanOfFontSetting(styles),
        ruleId: 'unknown-font',
        lasting: true,
        hints: ['add the folder that holds it to `fontPaths`, or pass `--font-path`']
      })
    }
    return names
  }
}

function spanOfFontSetting(styles: StyleChain): Span | undefined {
  const setting = styles
    .since(undefined)
    .findLast((it) => it.kind === 'property' && it.field === textElement.fields.font)
  return setting?.kind === 'property' ? setting.span : undefined
}

function unlikeness(face: Description, like: Description): number[] {
  const [words, likeWords] = [face.family.split(' '), like.family.split(' ')]
  const differing = words.findIndex((word, index) => word !== likeWords[index])
  return [
    Number(face.isMonospace !== like.isMonospace),
    Number(face.isSerif !== like.isSerif),
    -(differing < 0 ? words.length : differing),
    face.family.length
  ]
}

/** Sorted by lists of numbers, lowest first. */
function ranked(faces: readonly Face[], rank: (face: Face) => number[]): Face[] {
  return faces
    .map((face) => ({face, rank: rank(face)}))
    .sort((left, right) => left.rank.reduce((order, value, index) => order || value - right.rank[index], 0))
    .map(({face}) => face)
}

function openBook(engine: Engine): FontBook {
  const {fonts, fontPaths} = engine.settings
  const lazyShelves = fontPaths.map(shelfAt)
  for (const shelf of lazyShelves) engine.want(shelf)
  const {bundled} = basics.get()
  const shelves = [...fonts.map(shelfOf), ...lazyShelves.map((shelf) => shelf.get())]
  for (const {problem} of shelves) if (problem) engine.warn(problem, {ruleId: 'unreadable-font', lasting: true})
  return new FontBook(
    engine,
    shelves.flatMap((shelf) => shelf.faces),
    bundled
  )
}

/** This document's fonts. Throws a `Pending` until the shaper is loaded and the folders are indexed. */
export function fontBook(engine: Engine): FontBook {
  return engine.memo(openBook)
}
