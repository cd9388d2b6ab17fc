// Finds fonts, once for each process.
import type * as HarfBuzz from 'harfbuzzjs'
import {Lazy} from 'mdast-typst-eval/internal'
import {findFontFiles} from '#font-files'
import {bundledFonts} from './bundled.js'
import {Container} from './container.js'
import {describe} from './description.js'
import {Face} from './face.js'
import {type FontFile, fileInMemory} from './file.js'

/** The fonts from one source. */
export interface Shelf {
  readonly faces: readonly Face[]
  /** Why there are none, if the source could not be read. */
  readonly problem?: string
}

interface Basics {
  readonly harfBuzz: typeof HarfBuzz
  readonly bundled: readonly Face[]
}

export const basics = new Lazy<Basics>('the text shaper', async () => {
  const harfBuzz = await import('harfbuzzjs')
  return {harfBuzz, bundled: bundledFonts().map((font) => new Face(harfBuzz, ...font))}
})

function facesIn(file: FontFile, harfBuzz: typeof HarfBuzz): Face[] {
  return Container.all(file).flatMap((container) => {
    const description = describe(container)
    return description ? [new Face(harfBuzz, container, description)] : []
  })
}

const shelvesByPath = new Map<string, Lazy<Shelf>>()

export function shelfAt(path: string): Lazy<Shelf> {
  let shelf = shelvesByPath.get(path)
  if (!shelf) {
    shelf = new Lazy(`the fonts in ${path}`, () => readShelf(path))
    shelvesByPath.set(path, shelf)
  }
  return shelf
}

async function readShelf(path: string): Promise<Shelf> {
  const {harfBuzz} = await basics.load()
  let problem: string | undefined
  const note = (error: unknown): [] => {
    problem = `fonts cannot be read from \`${path}\`: ${error instanceof Error ? error.message : error}`
    return []
  }
  const faces = (await findFontFiles(path).catch(note)).flatMap((file) => {
    try {
      return facesIn(file, harfBuzz)
    } catch (error) {
      return note(error)
    }
  })
  return {faces, problem}
}

const shelvesByBytes = new WeakMap<Uint8Array, Shelf>()

export function shelfOf(bytes: Uint8Array): Shelf {
  let shelf = shelvesByBytes.get(bytes)
  if (!shelf) {
    const faces = facesIn(
      fileInMemory(() => bytes),
      basics.get().harfBuzz
    )
    shelf = faces.length > 0 ? {faces} : {faces, problem: 'an entry of `fonts` is no TrueType, OpenType or WOFF file'}
    shelvesByBytes.set(bytes, shelf)
  }
  return shelf
}
