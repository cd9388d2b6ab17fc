import type {Member} from '../../values/scope.js'
import {csv} from './csv.js'
import {plugin} from './plugin.js'
import {read} from './read.js'
import {cbor, json, toml, xml, yaml} from './structured.js'

/** This chapter's global names. */
export const loadingMembers: readonly Member[] = [read, csv, json, toml, yaml, cbor, xml, plugin]
