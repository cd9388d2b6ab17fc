import {instanceOf, int, oneOrMany} from '../../declare/casts.js'
import {defineFunction, defineType} from '../../declare/define.js'
import {required, variadic} from '../../declare/parameters.js'
import {Version, versionType} from '../../values/version.js'
import {outOfBounds} from './indices.js'
import {unsigned32} from './numeric.js'

/** A version from its components, given one by one or in arrays. */
const construct = defineFunction('version', {components: variadic(oneOrMany(unsigned32))}, ({components}, {engine}) => {
  engine.budget.allocate(components.reduce((count, part) => count + part.length, 0))
  return new Version(components.flat())
})

/** The component at an index; zero beyond those that were given. */
const at = defineFunction(
  'at',
  {self: required(instanceOf('version', Version)), index: required(int)},
  ({self: {components}, index}) => components.at(index) ?? (index < 0 ? outOfBounds(index, components.length) : 0)
)

/** A version number with any number of components. */
export const versionDefinition = defineType(versionType, {construct, members: [at]})
