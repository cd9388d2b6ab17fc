// Prints the table of docs/performance.md. Arguments narrow it to the rows whose names contain one of them.
import {execFileSync} from 'node:child_process'
import {existsSync, writeFileSync} from 'node:fs'
import {cpus} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {documents} from './documents.js'
import {engines, workspace} from './engines.js'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const node = (...parameters) => execFileSync(process.execPath, parameters, {encoding: 'utf8', maxBuffer: 1 << 28})
const median = (list) => [...list].sort((a, b) => a - b)[list.length >> 1]
const started = new Map()
let seed = 0

async function engine(name) {
  if (!started.has(name)) started.set(name, await engines[name]())
  return started.get(name)
}

/** The median milliseconds of each side. They take turns, each turn with a new source and cleared caches. */
async function race(sides, runs, warmUps = Math.ceil(runs / 3)) {
  const times = sides.map(() => [])
  for (let turn = -warmUps; turn < runs; turn++) {
    seed++
    for (const [index, {clear, make, run}] of sides.entries()) {
      const source = make(seed)
      clear()
      const start = performance.now()
      await run(source)
      if (turn >= 0) times[index].push(performance.now() - start)
    }
  }
  return times.map(median)
}

const side = async (name, document, rest) => ({...(await engine(name)), make: (it) => documents[document](it, ...rest)})
const peak = (name, document, rest) =>
  Number(node(here('memory.js'), name, document, ...rest.map((it) => JSON.stringify(it))))

const versus =
  (names, runs, document, ...rest) =>
  async () => ({
    times: await race(await Promise.all(names.map((name) => side(name, document, rest))), runs),
    memory: names.map((name) => peak(name, document, rest))
  })

/** The large document beside ten times the cost of the small one. */
const tenfold = (name, document, size) => async () => {
  const [large, small] = await race([await side(name, document, [size * 10]), await side(name, document, [size])], 5, 1)
  return {times: [large, small * 10], memory: [peak(name, document, [size * 10]), peak(name, document, [size]) * 10]}
}

const coldStart = (language) => async () => {
  const script = (...parameters) => ({
    clear() {},
    make(it) {
      const path = join(workspace, 'post.typ')
      writeFileSync(path, documents.post(it, language))
      return path
    },
    run: (path) => node(...parameters, path)
  })
  return {
    times: await race(
      [script(here('../packages/remark-typst/bin/remark-typst.js'), '--offline'), script(here('cold-remark.js'))],
      15,
      1
    )
  }
}

async function manyPosts() {
  const {clear, run} = await engine('flowing')
  const site = (head) => ({
    clear,
    make(it) {
      writeFileSync(join(workspace, 'template.typ'), `// ${it}\n${documents.template()}`)
      return Array.from({length: 200}, (_, index) => head + documents.post(it * 200 + index))
    },
    async run(posts) {
      for (const post of posts) await run(post)
    }
  })
  return {times: await race([site('#import "template.typ": *\n#show: site\n'), site('')], 7)}
}

const html = ['flowing', 'nativeHtml']
const rows = [
  ['A 6 kB post, warm', 'native HTML export', 1, versus(html, 301, 'post')],
  ['The post with highlighted code', 'native HTML export', 1, versus(html, 301, 'post', 'python')],
  ['A 500 kB book', 'native HTML export', 0.8, versus(html, 31, 'book')],
  ['The book with highlighted code', 'native HTML export', 0.8, versus(html, 31, 'book', 500_000, 'python')],
  ['A report of 2,000 table rows', 'native HTML export', 0.5, versus(html, 31, 'report')],
  ['100 justified, numbered pages', 'native PDF export', 1, versus(['paged', 'nativePdf'], 9, 'pages')],
  [
    'A Markdown book with no Typst',
    'the pipeline without the plugin',
    1.1,
    versus(['markdown', 'plainMarkdown'], 11, 'markdownBook')
  ],
  ['The command on the post, cold', 'a cold remark script', 1.5, coldStart('')],
  ['The command with highlighted code, cold', 'a cold remark script', 1.5, coldStart('python')],
  ['200 posts with one 50 kB template', '200 posts with none', 1.5, manyPosts],
  ['Tenfold: the book, 5 MB', '10 × 500 kB', 1.3, tenfold('flowing', 'book', 500_000)],
  ['Tenfold: the report, 20,000 rows', '10 × 2,000 rows', 1.3, tenfold('flowing', 'report', 2000)],
  ['Tenfold: 1,000 pages', '10 × 100 pages', 1.3, tenfold('paged', 'pages', 100)],
  ['Tenfold: one paragraph of 500 kB', '10 × 50 kB', 1.3, tenfold('flowing', 'paragraph', 50_000)],
  ['Tenfold: that paragraph on pages', '10 × 50 kB', 1.3, tenfold('paged', 'paragraph', 50_000)],
  ['Tenfold: 10,000 counter and state reads', '10 × 1,000 reads', 1.3, tenfold('flowing', 'reads', 1000)],
  ['The post, beside pandoc', 'pandoc-wasm', undefined, versus(['flowing', 'pandoc'], 15, 'post')],
  ['The book, beside pandoc', 'pandoc-wasm', undefined, versus(['flowing', 'pandoc'], 3, 'book')]
]

const figure = (time) => `${time < 10 ? time.toFixed(2) : Math.round(time).toLocaleString('en')} ms`

async function printRow([name, peer, goal, measure]) {
  const {times, memory} = await measure()
  const ratio = times[0] / times[1]
  const shown = `${ratio < 0.1 ? ratio.toPrecision(1) : ratio.toFixed(2)}×`
  const megabytes = memory ? `${memory.map(Math.round).join(' / ')} MB` : ''
  const cells = [name, figure(times[0]), peer, figure(times[1]), shown, goal ? `${goal.toFixed(1)}×` : '', megabytes]
  console.log(`| ${cells.join(' | ')} |`)
}

const filters = process.argv.slice(2)
if (filters[0] === '--row') await printRow(rows[filters[1]])
else {
  const shell = process.platform === 'win32'
  if (!existsSync(here('node_modules'))) execFileSync('npm', ['ci'], {cwd: here('.'), stdio: 'inherit', shell})
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`)
  console.log('| Work | Ours | Beside | Theirs | Ratio | Goal | Peak memory, ours / theirs |')
  console.log('| --- | --: | --- | --: | --: | --: | --: |')
  for (const [index, [name]] of rows.entries()) {
    // Each row has a process of its own, so that it inherits no heap from the one before.
    const isWanted = filters.length === 0 || filters.some((filter) => name.includes(filter))
    if (isWanted) process.stdout.write(node(here('run.js'), '--row', index))
  }
}
