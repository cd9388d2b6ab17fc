import {type Content, defineElement, hiddenSetting, type StyleChain, styled} from 'mdast-typst-eval/internal'
import type {Role} from './items.js'

const roleElement = defineElement('role', {tagName: hiddenSetting<string | null>(null)}, {internal: true})

/** Have the outermost blocks of some content painted in an HTML element. It is for elements that have no tags. */
export function inRole(content: Content, tagName: string): Content {
  return styled(content, [roleElement.set('tagName', tagName)])
}

const noRole = [roleElement.set('tagName', null)]

/** The role that `inRole` has given a block, and the styles for what is inside that block. */
export function takeRole(styles: StyleChain, parent: Role | undefined): [Role | undefined, StyleChain] {
  const tagName = styles.get(roleElement.fields.tagName)
  return tagName ? [{tagName, parent}, styles.chain(noRole)] : [parent, styles]
}
