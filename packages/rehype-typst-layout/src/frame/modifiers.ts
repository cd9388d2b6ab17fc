// Styles that act on finished frames.
import {
  type Content,
  defineElement,
  hiddenSetting,
  hideElement,
  type StyleChain,
  styled
} from 'mdast-typst-eval/internal'
import type {Frame} from './frame.js'
import type {LinkItem} from './items.js'

type Destination = LinkItem['destination']

const linkedElement = defineElement('linked', {destination: hiddenSetting<Destination | null>(null)}, {internal: true})

/** Content all of whose frames lead somewhere. */
export function linked(body: Content, destination: Destination): Content {
  return styled(body, [linkedElement.set('destination', destination)])
}

export function currentLink(styles: StyleChain): Destination | null {
  return styles.get(linkedElement.fields.destination)
}

/** Hide a frame, or cover it with a link, if the styles say so. */
export function applyModifiers(frame: Frame, styles: StyleChain): void {
  const destination = currentLink(styles)
  if (styles.get(hideElement.fields.hidden)) frame.hide()
  else if (destination) frame.push(0, 0, {kind: 'link', destination, width: frame.width, height: frame.height})
}
