// An image's format and natural size, for both outputs.
import {loadBytes} from '../../declare/sources.js'
import {decodeText} from '../../engine/decode.js'
import type {Engine, Size} from '../../engine/engine.js'
import {at, fail} from '../../engine/error.js'
import type {StyleChain} from '../../styles/chain.js'
import type {ContentOf} from '../../values/content.js'
import {RootedPath} from '../../values/path.js'
import {auto} from '../../values/value.js'
import {channelCounts, pdfReader, svgReader} from './formats.js'
import type {FileFormat, imageElement, PixelFormat} from './image.js'
import {inflate} from './inflate.js'
import {detectRaster, latin1, readRasterHeader} from './raster.js'
import type {SvgOutline} from './svg.js'

export type ImageContent = ContentOf<typeof imageElement>

export interface LinkedImage {
  readonly format: FileFormat
  readonly bytes: Uint8Array
}

/** `width` and `height` are the natural size, in points. */
export interface ImageInfo extends Size {
  readonly format: FileFormat | PixelFormat
  readonly bytes: Uint8Array
  readonly svg?: SvgOutline & {readonly text: string; readonly linked: readonly LinkedImage[]}
}

const ruleId = 'invalid-image'
const extensions = new Map<string, FileFormat>([
  ...(['png', 'jpg', 'gif', 'webp', 'svg', 'pdf'] as const).map((format) => [format, format] as const),
  ['jpeg', 'jpg'],
  ['svgz', 'svg']
])

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b
}

function formatOf(source: RootedPath | Uint8Array, bytes: Uint8Array): FileFormat {
  const named = (source instanceof RootedPath ? extensions.get(source.extension) : undefined) ?? detectRaster(bytes)
  if (named) return named
  const start = latin1(bytes.subarray(0, 2048))
  if (start.includes('%PDF-')) return 'pdf'
  if (isGzip(bytes) || start.includes('<svg') || start.includes('http://www.w3.org/2000/svg')) return 'svg'
  return fail('this is not an image in a known format', {ruleId, hints: ['PNG, JPEG, GIF, WebP and SVG are known']})
}

function loadLinked(href: string, base: RootedPath | undefined, engine: Engine): LinkedImage {
  const path = href.replace(/^file:\/\//, '')
  if (!base || /^(\/|[a-z][a-z\d+.-]*:)/i.test(path)) {
    fail(`this SVG links to \`${href}\`, but only a relative path can be followed`, {ruleId})
  }
  const file = base.resolve(path)
  const bytes = engine.readFile(file)
  const format = formatOf(file, bytes)
  if (format !== 'pdf' && format !== 'svg') return {format, bytes}
  return fail(`this SVG links to \`${href}\`, but only raster images can be linked`, {ruleId})
}

function readSvg(bytes: Uint8Array, base: RootedPath | undefined, engine: Engine): ImageInfo {
  const decoder = new TextDecoder()
  const text = isGzip(bytes) ? inflate(bytes, engine, (it) => decoder.decode(it, {stream: true})) : decodeText(bytes)
  engine.budget.spend(text.length / 8)
  const outline = svgReader.get().outlineSvg(text)
  const linked = outline.links.map(({href}) => loadLinked(href, base, engine))
  const [width, height] = [outline.width * 0.75, outline.height * 0.75]
  return {format: 'svg', bytes, width, height, svg: {...outline, text, linked}}
}

function readPixels(bytes: Uint8Array, format: PixelFormat): ImageInfo {
  const {width, height, encoding} = format
  const needed = width * height * channelCounts[encoding]
  if (needed === 0) fail('an image needs at least one pixel', {ruleId})
  if (needed !== bytes.length) fail(`these pixels take ${needed} bytes, but there are ${bytes.length}`, {ruleId})
  return {format, bytes, width, height}
}

function read(image: ImageContent, bytes: Uint8Array, styles: StyleChain, engine: Engine): ImageInfo {
  const {data, span} = image.fields.source
  const given = image.get('format', styles)
  const format = given === auto ? formatOf(data, bytes) : given
  if (typeof format !== 'string') return readPixels(bytes, format)
  if (format === 'svg')
    return at(span, () => readSvg(bytes, data instanceof RootedPath ? data : span?.source.file, engine))
  if (format === 'pdf') {
    const [sizes, page] = [at(span, () => pdfReader.get().pdfPageSizes(bytes, engine)), image.get('page', styles)]
    return {format, bytes, ...(sizes[page - 1] ?? fail(`this PDF ends at page ${sizes.length}`, {span, ruleId}))}
  }
  const header = readRasterHeader(bytes, format)
  if (!header) {
    const actual = detectRaster(bytes)
    const hints =
      actual && actual !== format ? [`it looks like ${actual.toUpperCase()}: add \`format: "${actual}"\``] : []
    return fail(`this image is not valid ${format.toUpperCase()}`, {ruleId, hints})
  }
  const scale = 72 / (header.dpi ?? 72)
  return {format, bytes, width: header.width * scale, height: header.height * scale}
}

const readImages = (): WeakMap<Uint8Array, Map<string, ImageInfo>> => new WeakMap()

/** Read and check an image. The same image gives the same object throughout a document. */
export function imageInfo(image: ImageContent, styles: StyleChain, engine: Engine): ImageInfo {
  const bytes = loadBytes(image.fields.source, engine)
  const variants = engine.memo(readImages).get(bytes) ?? new Map<string, ImageInfo>()
  engine.memo(readImages).set(bytes, variants)
  const key = JSON.stringify([image.get('format', styles), image.get('page', styles)])
  const info = variants.get(key) ?? at(image.span, () => read(image, bytes, styles, engine))
  variants.set(key, info)
  return info
}
