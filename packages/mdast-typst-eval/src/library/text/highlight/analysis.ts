// What can be known of a regular expression without running it.
import {type AsciiMask, allAscii, asciiRange, both, either, noAscii} from './character-set.js'
import type {RegexNode} from './oniguruma.js'

/** In the masks here, character 0 stands for the end of the text too. */
const lineEnd = either(asciiRange(0, 0), asciiRange(10, 10))

function consumesAtOnce(node: RegexNode): boolean {
  return (
    node.kind === 'text' || node.kind === 'set' || (node.kind === 'repeat' && node.min > 0 && node.body.kind === 'set')
  )
}

/** The ASCII characters at which a node can match, when what comes after it can match only at `follow`. */
export function firstCharacters(node: RegexNode, follow: AsciiMask): AsciiMask {
  switch (node.kind) {
    case 'text':
      return asciiRange(node.text.charCodeAt(0), node.text.charCodeAt(0))
    case 'set':
      return node.set.ascii
    case 'sequence': {
      const last = node.items.findIndex(consumesAtOnce)
      const reached = last < 0 ? node.items : node.items.slice(0, last + 1)
      return reached.reduceRight((mask, item) => firstCharacters(item, mask), follow)
    }
    case 'choice':
      return node.items.reduce((mask, item) => either(mask, firstCharacters(item, follow)), noAscii)
    case 'anchor':
      return '$zZ'.includes(node.anchor) ? both(follow, lineEnd) : follow
    case 'group':
    case 'atomic':
      return firstCharacters(node.body, follow)
    case 'repeat':
      return either(firstCharacters(node.body, follow), node.min === 0 ? follow : noAscii)
    case 'ahead':
      return node.negated ? follow : both(follow, firstCharacters(node.body, allAscii))
    case 'behind':
      return follow
    default:
      return allAscii
  }
}

/** The fewest and the most characters that a node matches. */
export function lengthBounds(node: RegexNode): [min: number, max: number] {
  switch (node.kind) {
    case 'text':
      return [node.text.length, node.text.length]
    case 'set':
      return [1, 1]
    case 'sequence':
      return node.items.map(lengthBounds).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0])
    case 'choice':
      return node.items.map(lengthBounds).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])])
    case 'group':
    case 'atomic':
      return lengthBounds(node.body)
    case 'repeat': {
      const [min, max] = lengthBounds(node.body)
      return [min * node.min, max * node.max || 0]
    }
    case 'reference':
    case 'call':
      return [0, Number.POSITIVE_INFINITY]
    default:
      return [0, 0]
  }
}

/** The numbers of the groups inside a node. */
export function groupsIn(node: RegexNode, found: number[] = []): number[] {
  if (node.kind === 'group') found.push(node.index)
  if ('items' in node) for (const item of node.items) groupsIn(item, found)
  return 'body' in node ? groupsIn(node.body, found) : found
}
