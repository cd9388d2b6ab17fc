import {location} from '../../declare/casts.js'
import {defineFunction, defineType} from '../../declare/define.js'
import {required} from '../../declare/parameters.js'
import type {Call} from '../../engine/engine.js'
import type {PageInfo} from '../../introspect/introspector.js'
import {pt} from '../../values/length.js'
import {type Location, locationType} from '../../values/location.js'
import type {Value} from '../../values/value.js'

const self = required(location)

/** The numbering and supplement of the page that a location is on. A flowing page has none. */
export function pageInfoAt(location: Location, {engine, span}: Call): PageInfo | undefined {
  return engine.introspect((it) => it.pages.at(it.position(location).page - 1), "a page's numbering", span)
}

/** The physical page that the location is on, from 1. */
const page = defineFunction('page', {self}, ({self}, {engine, span}) =>
  engine.introspect((introspector) => introspector.position(self).page, 'a page number', span)
)

/** The page and the point on it. */
const position = defineFunction('position', {self}, ({self}, {engine, span}) => {
  const {page, x, y} = engine.introspect((introspector) => introspector.position(self), 'a position', span)
  return new Map<string, Value>([
    ['page', page],
    ['x', pt(x)],
    ['y', pt(y)]
  ])
})

/** The numbering of the page that the location is on. */
const pageNumbering = defineFunction(
  'page-numbering',
  {self},
  ({self}, call) => pageInfoAt(self, call)?.numbering ?? null
)

export const locationDefinition = defineType(locationType, {members: [page, position, pageNumbering]})
