import {autoOr, bytes, either, natural, noneOr, oneOf, positive, record, str} from '../../declare/casts.js'
import {defineElement, defineFunction} from '../../declare/define.js'
import {relative, sizing} from '../../declare/geometry.js'
import {remaining, required, setting} from '../../declare/parameters.js'
import {dataSource, loadBytes} from '../../declare/sources.js'
import {fail} from '../../engine/error.js'
import {Args} from '../../values/args.js'
import type {Cast} from '../../values/cast.js'
import type {Content} from '../../values/content.js'
import {auto} from '../../values/value.js'

export type FileFormat = 'png' | 'jpg' | 'gif' | 'webp' | 'svg' | 'pdf'

/** Bare pixels, row by row. */
export interface PixelFormat {
  readonly encoding: 'rgb8' | 'rgba8' | 'luma8' | 'lumaa8'
  readonly width: number
  readonly height: number
}

const fileFormat = oneOf('png', 'jpg', 'gif', 'webp', 'svg', 'pdf')
const pixelParts = record({encoding: oneOf('rgb8', 'rgba8', 'luma8', 'lumaa8'), width: natural, height: natural})

const format: Cast<FileFormat | PixelFormat> = {
  expected: [...fileFormat.expected, 'dictionary'],
  from(value, span) {
    const parts = pixelParts.from(value, span)
    if (!parts) return fileFormat.from(value)
    const {encoding, width, height} = parts
    if (encoding && width !== undefined && height !== undefined) return {encoding, width, height}
    return fail('a pixel format needs `encoding`, `width` and `height`')
  },
  to: (value) => (typeof value === 'string' ? value : pixelParts.to(value))
}

/** The old way to show an image from bytes, or from the text of an SVG. */
const decode = defineFunction('decode', {args: remaining()}, ({args}, call): Content => {
  const data = args.expect('data', either(str, bytes))
  const value = typeof data === 'string' ? new TextEncoder().encode(data) : data
  const source = {name: undefined, span: args.lastSpan, valueSpan: args.lastSpan, value}
  return imageElement.call(Args.from([source, ...args.rest().items], args.span), call.engine, call.context)
})

/** A picture from a file or from bytes. */
export const imageElement = defineElement(
  'image',
  {
    source: required(dataSource, {
      parse(args, {engine}) {
        const source = args.expect('source', dataSource)
        // A missing file is an error even if the image is never shown.
        loadBytes(source, engine)
        return source
      }
    }),
    format: setting(autoOr(format), auto),
    width: setting(autoOr(relative), auto),
    height: setting(sizing, auto),
    alt: setting(noneOr(str), null),
    page: setting(positive, 1),
    fit: setting(oneOf('cover', 'contain', 'stretch'), 'cover'),
    scaling: setting(autoOr(oneOf('smooth', 'pixelated')), auto),
    icc: setting(autoOr(dataSource), auto, {
      parse(args, {engine}) {
        const profile = args.named('icc', autoOr(dataSource))
        if (profile !== undefined && profile !== auto) loadBytes(profile, engine)
        return profile
      }
    })
  },
  {locatable: 'always', members: [['decode', decode, '`image.decode` is gone: give `image` the bytes']]}
)
