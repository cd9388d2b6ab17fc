import type {Content} from './content.js'
import {Element} from './element.js'
import type {Location} from './location.js'

/** Marks where a located element starts or ends. An output hands its tags, in order, to an `IntrospectorBuilder`. */
export interface Tag {
  readonly location: Location
  /** The prepared element on a start tag; absent on an end tag. */
  readonly start: Content | undefined
}

/** Carries a tag through realization. It shows nothing. */
export const tagElement = new Element<Tag>('tag').declare({}, {internal: true, unlabellable: true})
