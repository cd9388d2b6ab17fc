// What a document may put on a page unless the user allows dangerous HTML.
import type {Engine} from '../../engine/engine.js'
import type {Span} from '../../engine/span.js'

// These run code, load another page, or change how a parser reads what follows.
const dangerousTags = new Set(
  `script iframe frame frameset fencedframe portal object embed applet base noscript noembed noframes xmp plaintext
  handler listener`.split(/\s+/)
)
const animationTags = /^(set|animate)$/
const urlAttribute = /(href|src|srcset|action|data|poster|background|cite|ping|longdesc|manifest|codebase|xml:?base)$/
const inertData = /^data:(image\/(png|gif|jpe?g|webp|avif|bmp)|audio\/|video\/|font\/|text\/plain[;,])/

export function warnDangerous(what: string, span: Span | undefined, engine: Engine): void {
  engine.warn(`${what} is left out, since it could run code in the reader's browser`, {
    span,
    ruleId: 'dangerous-html',
    hints: ['if you trust the document, set `allowDangerousHtml`']
  })
}

function isScriptUrl(url: string, isImage: boolean): boolean {
  // Browsers skip white space and control characters in a scheme.
  const plain = url.replace(/[\p{Cc} ]/gu, '').toLowerCase()
  // Scripts in an SVG do not run while it is shown as an image.
  if (plain.startsWith('data:')) return !inertData.test(plain) && !(isImage && plain.startsWith('data:image/'))
  return /^(javascript|vbscript|livescript):/.test(plain)
}

/** The URL of a link, or nothing, with a warning, if it may not be used. */
export function safeUrl(url: string, span: Span | undefined, engine: Engine): string | undefined {
  if (engine.settings.allowDangerousHtml || !isScriptUrl(url, false)) return url
  warnDangerous('a script URL', span, engine)
  return undefined
}

/** The tag is in lower case. */
export function isDangerousElement(tag: string, attributes: ReadonlyMap<string, string>): boolean {
  if (dangerousTags.has(tag)) return true
  return [...attributes].some(([name, value]) => {
    const plainName = name.toLowerCase().replaceAll('-', '')
    if (tag === 'meta') return plainName === 'httpequiv'
    if (tag === 'link') return plainName === 'rel' && /import|modulepreload|serviceworker/i.test(value)
    // An animation could set a link's address, or a handler, after we have checked it.
    return animationTags.test(tag) && plainName === 'attributename' && /href|^\s*on/i.test(value)
  })
}

/** The tag and the name are in lower case. */
export function isDangerousAttribute(tag: string, name: string, value: string): boolean {
  if (name.startsWith('on') || name === 'srcdoc') return true
  return urlAttribute.test(name) && isScriptUrl(value, tag === 'img' || tag === 'source' || name === 'poster')
}
