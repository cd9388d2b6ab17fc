// What an `img` element is given to show an image.
import type {Engine} from '../../engine/engine.js'
import type {StyleChain} from '../../styles/chain.js'
import {RootedPath} from '../../values/path.js'
import {pixelWriter} from './formats.js'
import type {FileFormat} from './image.js'
import {type ImageContent, type ImageInfo, imageInfo, isGzip} from './image-info.js'
import {latin1} from './raster.js'

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg'

export function toBase64(bytes: Uint8Array): string {
  return btoa(latin1(bytes))
}

function dataUrl(format: FileFormat, bytes: Uint8Array, engine: Engine): string {
  engine.budget.spend(bytes.length / 16)
  const subtype = format === 'svg' ? 'svg+xml' : format === 'jpg' ? 'jpeg' : format
  return `data:image/${subtype};base64,${toBase64(bytes)}`
}

/** A browser runs no script in an image that it is given this way. */
export function svgUrl(text: string, engine: Engine): string {
  return dataUrl('svg', new TextEncoder().encode(text), engine)
}

/** The SVG with its linked images inside it, as an `img` loads nothing else, and without what is not allowed. */
function selfContained(svg: NonNullable<ImageInfo['svg']>, engine: Engine): string {
  const {text, links, linked, active, namespaceAt} = svg
  engine.budget.allocateText(linked.reduce((sum, {bytes}) => sum + bytes.length, text.length))
  const edits = [
    ...links.map((range, index) => ({...range, text: dataUrl(linked[index].format, linked[index].bytes, engine)})),
    ...(engine.settings.allowDangerousHtml ? [] : active).map((range) => ({...range, text: ''})),
    ...(namespaceAt === undefined ? [] : [{start: namespaceAt, end: namespaceAt, text: ` xmlns="${SVG_NAMESPACE}"`}])
  ].sort((left, right) => left.start - right.start || left.end - right.end)
  let [result, done] = ['', 0]
  for (const edit of edits) {
    if (edit.start < done) continue
    result += text.slice(done, edit.start) + edit.text
    done = edit.end
  }
  // The text is written as UTF-8, whatever it was before.
  return (result + text.slice(done)).replace(/^<\?xml [^>]*>/, '')
}

function pdfPlaceholder({width, height}: ImageInfo): string {
  const size = Math.min(14, width / 12, height / 2)
  return `<svg xmlns="${SVG_NAMESPACE}" width="${width}pt" height="${height}pt" viewBox="0 0 ${width} ${height}"><rect width="100%" height="100%" fill="#eee"/><text x="50%" y="50%" dy=".35em" text-anchor="middle" font-family="sans-serif" font-size="${size}" fill="#555">PDF image not shown</text></svg>`
}

function embed(info: ImageInfo, engine: Engine): string {
  const {format, bytes, svg} = info
  if (svg) return svgUrl(selfContained(svg, engine), engine)
  if (format === 'pdf') return svgUrl(pdfPlaceholder(info), engine)
  return typeof format === 'string'
    ? dataUrl(format, bytes, engine)
    : dataUrl('png', pixelWriter.get().pixelsToPng(bytes, format), engine)
}

/** Whether a browser shows the file as it is, and safely even if someone opens it by itself. */
function canLink({format, bytes, svg}: ImageInfo, file: RootedPath, engine: Engine): boolean {
  if (!svg) return typeof format === 'string' && format !== 'pdf'
  const isSafe = engine.settings.allowDangerousHtml || (svg.active.length === 0 && !svg.hasHiddenMarkup)
  const isWhole = svg.links.length === 0 && svg.namespaceAt === undefined
  return isSafe && isWhole && file.extension === 'svg' && !isGzip(bytes)
}

const embedded = (): WeakMap<ImageInfo, string> => new WeakMap()

/** The URL of an image: a link if the settings give one, or else its data. It warns of what a browser will not show. */
export function imageSource(image: ImageContent, styles: StyleChain, engine: Engine): string {
  const info = imageInfo(image, styles, engine)
  const {span, fields} = image
  if (info.format === 'pdf') {
    const hints = ['convert the page to SVG or PNG']
    engine.warn('PDF images are not supported, so a placeholder is shown', {span, hints, ruleId: 'unsupported-image'})
  }
  if (info.svg?.active.length && !engine.settings.allowDangerousHtml) {
    const hints = ['set `allowDangerousHtml` if you trust the document']
    engine.warn('the scripts, frames and event handlers in this SVG were dropped', {
      span,
      hints,
      ruleId: 'dangerous-html'
    })
  }
  const {data} = fields.source
  const isLinkable = data instanceof RootedPath && canLink(info, data, engine)
  const link = isLinkable ? engine.settings.imageUrl(data, info.bytes) : undefined
  if (link !== undefined) return link
  const url = engine.memo(embedded).get(info) ?? embed(info, engine)
  engine.memo(embedded).set(info, url)
  engine.budget.write(url.length)
  return url
}
