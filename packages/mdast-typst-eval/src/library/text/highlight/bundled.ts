import {Lazy} from '../../../engine/lazy.js'
import {grammarImports} from './grammars.generated.js'
import type {Grammar} from './scopes.js'
import {TextMateGrammar} from './textmate.js'

/** Shiki's grammars by their language tags. Each is loaded by itself. */
export const bundledGrammars: ReadonlyMap<string, Lazy<Grammar>> = new Map(
  grammarImports.flatMap(([list, load]) => {
    const tags = list.split(' ')
    const lazy = new Lazy(`the grammar that highlights \`${tags[0]}\``, async () => {
      const {default: all} = await load()
      return new TextMateGrammar(all.find((it) => 'name' in it && it.name === tags[0]) ?? {}, all)
    })
    return tags.map((tag) => [tag, lazy] as const)
  })
)
