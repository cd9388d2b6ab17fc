// The style sheet that goes with a set of pages. They need no other.
import {Color, type Engine, shortHash} from 'mdast-typst-eval/internal'
import type {Font} from '../fonts/index.js'
import type {TextItem, TextLook} from '../frame/text-item.js'
import {mathRules} from '../stylesheet/math.js'
import {points, short} from './markup.js'
import {type Typeface, Typefaces} from './typefaces.js'

// The class is doubled so that these rules beat a site's rules for `p`, `code` or `table`.
const page = '.typst-page.typst-page'

const baseRules = `${page}{position:relative;display:block;box-sizing:content-box;padding:0;border:0;overflow:hidden;contain:strict;
direction:ltr;text-align:left;text-indent:0;text-transform:none;white-space:pre;letter-spacing:0;word-spacing:0;
font:0/0 serif;font-kerning:normal;font-synthesis:none;font-optical-sizing:none;text-rendering:geometricPrecision;
text-spacing-trim:space-all;text-autospace:no-autospace;-webkit-text-size-adjust:none;text-size-adjust:none;
print-color-adjust:exact;-webkit-print-color-adjust:exact;forced-color-adjust:none}
${page} :where(:not(svg,svg *,math,math *)){all:unset}
${page} a{cursor:pointer}
${page} a:focus-visible{outline:auto}
${page} :where(.typst-at,.typst-lines,.typst-drawing,.typst-formula){position:absolute;display:block;transform-origin:0 0}
${page} .typst-drawing{left:0;top:0;width:1px;height:1px;overflow:visible;pointer-events:none}
${page} .typst-lines{line-height:var(--typst-line)}
${page} .typst-lines::before{content:"";display:inline-block;height:calc(var(--typst-line)*.75)}
${page} .typst-lines>*{position:relative;line-height:0}
${page} .typst-wrap::after{content:"\\a"}
${page} .typst-hyphen::before{content:"-"}
${page} .typst-at{pointer-events:none}
${page} :is(.typst-lines,.typst-formula,a,img){pointer-events:auto}
${page} .typst-capitals{text-transform:uppercase}
${page} .typst-missing{display:inline-block}
${page} .typst-formula{text-align:center}
${page} .typst-formula>math{display:inline math;margin:-9999px;padding:0;max-width:none;overflow:visible;font:inherit;font-size:var(--typst-size);font-variation-settings:inherit}
@media print{
:has(.typst-page){display:block!important;margin:0!important;padding:0!important;border:0!important;max-width:none!important}
${page}{margin:0;box-shadow:none;break-inside:avoid}
${page}+.typst-page{break-before:page}
}
`

/** A class for text of one font, size and colour. */
export interface TextClass {
  readonly name: string
  readonly face: Typeface
  readonly font: Font
  readonly size: number
  readonly variant: string
}

export class Sheet {
  readonly typefaces: Typefaces
  hasMath = false
  private readonly names = new Map<string, string>()
  private readonly byLook = new Map<TextLook, TextClass[]>()
  private readonly papers = new Map<string, string>()

  constructor(engine: Engine) {
    this.typefaces = new Typefaces(engine)
  }

  textClass(run: TextItem): TextClass {
    const {look, font, size, feature, rightToLeft} = run
    const isSpaced = short(run.letterSpacing, 1000) !== 0
    const variant = feature || isSpaced || rightToLeft ? `${feature} ${isSpaced} ${rightToLeft}` : ''
    const known = this.byLook.get(look) ?? []
    for (const it of known) if (it.font === font && it.size === size && it.variant === variant) return it

    // Letter spacing turns a browser's ligatures off, but not Typst's.
    const features = new Map([...(isSpaced ? ligatures : []), ...runFeatures(run)])
    const color = isPlain(look) && look.fill instanceof Color ? look.fill.toHex() : 'transparent'
    // Each run is shaped alone, and runs follow each other from left to right whatever their direction.
    const direction = `unicode-bidi:isolate-override;direction:${rightToLeft ? 'rtl' : 'ltr'}`
    // Being positioned, it is painted after the highlights that come before it.
    const name = this.classFor(
      `${this.typefaces.declarations(font, size, features)};color:${color};${direction};position:relative`
    )
    const made = {name, face: this.typefaces.of(font), font, size, variant}
    this.byLook.set(look, [...known, made])
    return made
  }

  sizeClass(size: number): string {
    return this.classFor(`font-size:${points(Math.max(0, size))}`)
  }

  classFor(declarations: string): string {
    let name = this.names.get(declarations)
    if (!name) {
      name = `typst-${this.names.size.toString(36)}`
      this.names.set(declarations, name)
    }
    return name
  }

  /** The name of the `@page` rule for a size. */
  paper(width: number, height: number): string {
    const name = `typst-${short(width)}x${short(height)}`.replaceAll('.', '_')
    this.papers.set(name, `@page ${name}{size:${points(width)} ${points(height)};margin:0}\n`)
    return name
  }

  /** The rules hold within elements of the class `scope`, which keeps two documents on one web page apart. */
  finish(): {readonly scope: string; readonly css: string} {
    const {rules, variables} = this.typefaces.embed()
    const scope = `typst-document-${shortHash(variables + [...this.names.keys()].join())}`
    const classes = [...this.names].map(([declarations, name]) => `.typst-page.${scope} .${name}{${declarations}}\n`)
    return {
      scope,
      css: `${this.hasMath ? mathRules : ''}${baseRules}${[...this.papers.values(), ...classes].join('')}.${scope}{${variables}}\n${rules}`
    }
  }
}

const ligatures = ['liga', 'clig', 'calt'].map((tag) => [tag, 1] as const)

export function shownText({text, variety}: TextItem): string {
  return variety === 'capitals' ? text.toUpperCase() : text
}

export function runFeatures({look, feature}: TextItem): ReadonlyMap<string, number> {
  return feature ? new Map(look.features).set(feature, 1) : look.features
}

/** Whether CSS can paint text as it is. Other text is drawn as outlines, beneath an invisible copy. */
export function isPlain({fill, stroke}: TextLook): boolean {
  return fill instanceof Color && !stroke
}
