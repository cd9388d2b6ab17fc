// Writes the names of the library, by which Markdown's parser tells Typst from prose without loading the evaluator.
// Usage: node scripts/generate/markdown-names.js
import {writeFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {tsImport} from 'tsx/esm/api'

/** Each list as one string of names. */
export async function libraryNames() {
  const {globals} = await tsImport('../../packages/mdast-typst-eval/src/library/index.ts', import.meta.url)
  const isCallable = (value) => typeof value.call === 'function' || value.construct !== undefined
  const all = [...globals.keys()]
  const joined = (names) => [...names].sort().join(' ')
  return {
    functionNames: joined(all.filter((name) => isCallable(globals.get(name)))),
    valueNames: joined([...all.filter((name) => !isCallable(globals.get(name))), 'std', 'sys']),
    mathNames: joined([...globals.get('math').scope.keys(), 'std'])
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const lists = Object.entries(await libraryNames()).map(([name, words]) => `export const ${name} = '${words}'\n`)
  writeFileSync(
    new URL('../../packages/remark-typst/src/markdown/names.generated.ts', import.meta.url),
    `// Made by scripts/generate/markdown-names.js.\n\n${lists.join('\n')}`
  )
}
