// What the HTML standard says about the content of elements.
const tagSet = (tags: string): ReadonlySet<string> => new Set(tags.split(/\s+/))

export const voidTags = tagSet('area base br col embed hr img input link meta source track wbr')

const phrasingTags = tagSet(
  `a abbr audio b bdi bdo br button canvas cite code data del dfn em embed i iframe img input ins kbd label map mark math
  meter noscript object output picture progress q ruby s samp select slot small span strong sub sup svg textarea time u
  var video wbr`
)

/** Whether an element shows in a line of text, and so belongs in a paragraph. */
export function isPhrasingTag(tag: string): boolean {
  return phrasingTags.has(tag)
}

/** Whether an element holds only text, and whether character references work in it. */
export function rawTextKind(tag: string): 'raw' | 'escapable' | undefined {
  return tag === 'script' || tag === 'style' ? 'raw' : tag === 'textarea' || tag === 'title' ? 'escapable' : undefined
}
