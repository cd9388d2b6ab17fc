import type {Member} from '../../values/scope.js'
import {cbor} from './cbor.js'
import {csv} from './csv.js'
import {json} from './json.js'
import {plugin} from './plugin.js'
import {read} from './read.js'
import {toml} from './toml.js'
import {xml} from './xml.js'
import {yaml} from './yaml.js'

/** This chapter's global names. */
export const loadingMembers: readonly Member[] = [read, csv, json, toml, yaml, cbor, xml, plugin]
