import {headingElement, isConcealed} from '../library/model/heading.js'
import type {Content} from '../values/content.js'
import {plainText} from '../values/markup.js'
import type {Tag} from '../values/tag.js'
import {isBlock} from './conform.js'
import {element, propertiesOf, type WebNode} from './node.js'
import type {Siblings} from './siblings.js'

/** Room for a number and a word such as "Chapter". More text than that is not just the heading. */
const EXTRA_LETTERS = 24

function letters(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')
}

function textOf(node: WebNode): string {
  return 'value' in node ? node.value : 'children' in node ? node.children.map(textOf).join('') : ''
}

function holdsHeading(node: WebNode): boolean {
  if (node.type === 'heading' || node.data?.hProperties?.role === 'heading') return true
  return /^h[1-6]$/.test(node.data?.hName ?? '') || ('children' in node && node.children.some(holdsHeading))
}

/** Most templates rebuild headings from text and blocks. This tells assistive technology that they are headings. */
export class CustomHeadings {
  private open: {readonly heading: Content; readonly start: number} | undefined = undefined

  constructor(private readonly siblings: Siblings) {}

  visit({location, start}: Tag): void {
    if (start?.element === headingElement && !isConcealed(start)) {
      this.open = {heading: start, start: this.siblings.finish().length}
    } else if (!start && location === this.open?.heading.location) {
      announce(this.open.heading, this.siblings.finish(), this.open.start)
      this.open = undefined
    }
  }
}

function announce(heading: Content, nodes: WebNode[], start: number): void {
  const made = nodes.slice(start)
  if (!heading.is(headingElement) || made.some(holdsHeading)) return
  const title = letters(plainText(heading))
  const showsTitle = (node: WebNode): boolean => {
    const shown = letters(textOf(node))
    return title !== '' && shown.includes(title) && shown.length <= title.length + EXTRA_LETTERS
  }
  const hasBlocks = made.some(isBlock)
  const node = (hasBlocks ? made : [element('span', {}, made)]).find(showsTitle)
  if (!node || node.type === 'text' || node.data?.hProperties?.role) return
  if (!hasBlocks) nodes.splice(start, made.length, node)
  const {level, keepsLevel} = heading.fields
  Object.assign(propertiesOf(node), {role: 'heading', ariaLevel: Number(level) + (keepsLevel ? 0 : 1)})
}
