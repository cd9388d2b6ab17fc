// Reads a `.tmTheme` file, which is a property list.
import type {DataFile} from '../../loading/data-file.js'
import {childElements, textOf, type XmlElement} from '../../loading/xml-tree.js'
import {parseSelector, type Theme} from './scopes.js'

function entry(dictionary: XmlElement | undefined, key: string): XmlElement | undefined {
  const items = dictionary?.tag === 'dict' ? childElements(dictionary) : []
  const index = items.findIndex((item) => item.tag === 'key' && textOf(item).trim() === key)
  return index < 0 ? undefined : items[index + 1]
}

function foreground(item: XmlElement | undefined, file: DataFile): string | undefined {
  const value = entry(entry(item, 'settings'), 'foreground')
  const color = value && textOf(value).trim().toLowerCase()
  if (!value || !color) return undefined
  if (/^#[\da-f]{3,4}$/.test(color)) return color.replace(/\w/g, '$&$&')
  if (/^#[\da-f]{6}(?:[\da-f]{2})?$/.test(color)) return color.replace(/(?<=^.{7})ff$/, '')
  return file.fail(`\`${color}\` is no colour`, value.offset, ['write it as `#rrggbb`'])
}

export function readTmTheme(root: XmlElement, file: DataFile): Theme {
  const settings = entry(root.tag === 'plist' ? childElements(root)[0] : root, 'settings')
  if (settings?.tag !== 'array') file.fail('this is no theme: it has no array of `settings`', root.offset)
  const items = childElements(settings)
  // The theme's own text colour gives way to that of the document.
  const usual = foreground(
    items.find((item) => !entry(item, 'scope')),
    file
  )
  return items.flatMap((item) => {
    const scope = entry(item, 'scope')
    const color = foreground(item, file)
    const fontStyle = entry(entry(item, 'settings'), 'fontStyle')
    if (!scope) return []
    return {
      selector: parseSelector(textOf(scope)),
      color: color && color === usual ? null : color,
      fontStyle: fontStyle && textOf(fontStyle)
    }
  })
}
