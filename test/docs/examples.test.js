// Runs the examples in the manual. A `console.log(…) // text` line must print that text.
import {execFile} from 'node:child_process'
import {existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {promisify} from 'node:util'
import rehypeStringify from 'rehype-stringify'
import {rehypeTypst} from 'rehype-typst-layout'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkTypst from 'remark-typst'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {run} from '../support/command.js'
import {folder} from '../support/folder.js'

const root = fileURLToPath(new URL('../..', import.meta.url))
const inFolder = (path) => readdirSync(join(root, path)).map((name) => `${path}/${name}`)
const pages = ['README.md', ...inFolder('docs'), ...inFolder('packages').flatMap(inFolder)].filter((path) =>
  path.endsWith('.md')
)
const reader = unified().use(remarkParse).use(remarkGfm)
const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)]

async function compiles(value, syntax) {
  const processor = reader().use(remarkTypst, {syntax}).use(rehypeTypst).use(rehypeStringify)
  assert.equal((await processor.process(value)).messages.map(String), [])
}

const runners = {
  typst: (source) => compiles(source, 'typst'),
  markdown: (source) => compiles(source, 'markdown'),
  async js(source, name) {
    // Inside the repository, so that its imports resolve.
    const path = join(root, '.build/docs', `${name.replace(/\W/g, '-')}.js`)
    mkdirSync(dirname(path), {recursive: true})
    writeFileSync(path, source)
    const {stdout} = await promisify(execFile)(process.execPath, [path], {cwd: folder()})
    const promised = Array.from(source.matchAll(/^console\.log\(.*\) \/\/ (.*)$/gm), (match) => `${match[1]}\n`)
    assert.is(stdout, promised.join(''))
  },
  /** Lines that start with `npm` are the project's own scripts and installs, which CI runs. */
  async sh(source) {
    const cwd = folder({'paper.typ': '= Paper', 'posts/a.typ': 'a', 'posts/b.md': 'b'})
    for (const line of source.split('\n').filter((it) => !/^(npm|git|cd) /.test(it))) {
      const [command, ...args] = line.replace(/^npx | +#.*/g, '').split(' ')
      assert.is(command, 'remark-typst')
      assert.is((await run(args, {cwd})).status, 0, line)
    }
  }
}

for (const page of pages) {
  const nodes = nodesOf(reader.parse(readFileSync(join(root, page), 'utf8')))
  for (const {lang, value, position} of nodes.filter((node) => node.type === 'code' && node.lang in runners)) {
    const name = `${page}:${position.start.line}`
    test(`the example at ${name}`, () => runners[lang](value, name))
  }
  test(`the links of ${page} lead to files`, () => {
    const targets = nodes.flatMap(({url}) => (url && !/^(\w+:|#)/.test(url) ? url.split('#')[0] : []))
    assert.equal(
      targets.filter((target) => !existsSync(join(root, dirname(page), target))),
      []
    )
  })
}

test.run()
