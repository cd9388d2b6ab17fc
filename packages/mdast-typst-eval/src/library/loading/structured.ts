// The functions for formats of nested data. Their readers and writers load when a document first uses one.
import {dictionary, spanned} from '../../declare/casts.js'
import {defineFunction} from '../../declare/define.js'
import {required} from '../../declare/parameters.js'
import type {DataSource} from '../../declare/sources.js'
import type {Engine} from '../../engine/engine.js'
import {at} from '../../engine/error.js'
import {Lazy} from '../../engine/lazy.js'
import type {Value} from '../../values/value.js'
import {encoded, pretty, removedDecode, source, toData} from './data.js'
import {sourceLoader} from './parsed-source.js'

const formats = new Lazy('the readers of data', () => import('./formats/index.js'), '#formats')

const loadJson = sourceLoader((file, engine) => formats.get().readJson(file, engine))
const loadToml = sourceLoader((file, engine) => formats.get().readToml(file, engine))
const loadYaml = sourceLoader((file, engine) => formats.get().readYamlValue(file, engine))
const loadXml = sourceLoader((file, engine) => formats.get().readXmlValue(file, engine))
const loadCbor = (from: DataSource, engine: Engine): Value => formats.get().readCbor(from, engine)

/** A value as JSON text. */
const encodeJson = defineFunction('encode', {value: encoded, pretty}, ({value, pretty}, {engine}) =>
  formats.get().writeJson(value.value, pretty, engine)
)

/** The data in a JSON file, or in bytes. */
export const json = defineFunction('json', {source}, ({source}, {engine}) => loadJson(source, engine), {
  members: [encodeJson, removedDecode('json', loadJson)]
})

/** A dictionary as TOML text. Pairs whose value is `none` are left out. */
const encodeToml = defineFunction(
  'encode',
  {value: required(spanned(dictionary)), pretty},
  ({value, pretty}, {engine}) =>
    at(value.span, () => formats.get().writeToml(toData(value.value, engine.budget), pretty, engine.budget))
)

/** The table in a TOML file, or in bytes. */
export const toml = defineFunction('toml', {source}, ({source}, {engine}) => loadToml(source, engine), {
  members: [encodeToml, removedDecode('toml', loadToml)]
})

/** A value as YAML text. */
const encodeYaml = defineFunction('encode', {value: encoded}, ({value}, {engine}) =>
  formats.get().writeYaml(value.value, engine)
)

/** The data in a YAML file, or in bytes. */
export const yaml = defineFunction('yaml', {source}, ({source}, {engine}) => loadYaml(source, engine), {
  members: [encodeYaml, removedDecode('yaml', loadYaml)]
})

/** A value as CBOR bytes. */
const encodeCbor = defineFunction('encode', {value: encoded}, ({value}, {engine}) =>
  formats.get().writeCbor(value.value, engine)
)

/** The data in a CBOR file, or in bytes. */
export const cbor = defineFunction('cbor', {source}, ({source}, {engine}) => loadCbor(source, engine), {
  members: [encodeCbor, removedDecode('cbor', loadCbor)]
})

/** The nodes of an XML file, or of bytes: strings, and dictionaries of `namespace`, `tag`, `attrs` and `children`. */
export const xml = defineFunction('xml', {source}, ({source}, {engine}) => loadXml(source, engine), {
  members: [removedDecode('xml', loadXml)]
})
