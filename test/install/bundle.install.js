import {basename, join} from 'node:path'
import {gzipSync} from 'node:zlib'
import {build} from 'esbuild'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {root} from '../../scripts/build/packages.js'

const test = suite('A bundle for browsers')
const BUDGET = 250_000

const flowing = `
import rehypeStringify from 'rehype-stringify'
import {rehypeTypst} from 'rehype-typst-layout'
import remarkParse from 'remark-parse'
import remarkTypst from 'remark-typst'
import {unified} from 'unified'
export default unified().use(remarkParse).use(remarkTypst).use(rehypeTypst).use(rehypeStringify)`

let result
/** The entry, and the chunks that it imports before it runs. */
let eager

// Nothing is external and nothing is shimmed, so an import of one of Node's modules fails here.
test.before(async () => {
  const output = {outdir: join(root, '.build/bundle'), format: 'esm', minify: true, write: false, metafile: true}
  const input = {stdin: {contents: flowing, resolveDir: root}, tsconfigRaw: {}, platform: 'browser'}
  result = await build({...input, ...output, bundle: true, splitting: true})
  const {outputs} = result.metafile
  eager = new Set(Object.keys(outputs).filter((path) => outputs[path].entryPoint === '<stdin>'))
  for (const path of eager) {
    for (const imported of outputs[path].imports) if (imported.kind === 'import-statement') eager.add(imported.path)
  }
})

test('it builds without a warning', () => {
  assert.equal(result.warnings, [])
})

test('the flowing pipeline, with unified and the Markdown parser, is at most 250 kB gzipped', () => {
  const files = [...eager].map((path) => result.outputFiles.find((file) => basename(file.path) === basename(path)))
  const size = files.reduce((sum, {contents}) => sum + gzipSync(contents).length, 0)
  console.log(`\n  The flowing pipeline: ${(size / 1000).toFixed(1)} kB gzipped, in ${files.length} files.`)
  assert.ok(size > 100_000, 'the evaluator must be counted')
  assert.ok(size <= BUDGET, `${size} bytes: load something rare through \`Lazy\``)
})

test('the heavy parts are chunks of their own', () => {
  const chunks = Object.entries(result.metafile.outputs)
  for (const part of ['@shikijs/langs', 'node_modules/yaml', 'styles.generated', 'emoji.generated', 'chunks/en-us']) {
    const holders = chunks.filter(([, {inputs}]) => Object.keys(inputs).some((path) => path.includes(part)))
    assert.ok(holders.length > 0, `${part} is in the bundle`)
    assert.not.ok(
      holders.some(([path]) => eager.has(path)),
      `${part} waits until it is needed`
    )
  }
})

test.run()
