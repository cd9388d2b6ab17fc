import {linkSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {run} from '../support/command.js'
import {folder} from '../support/folder.js'

const read = (...parts) => readFileSync(join(...parts), 'utf8')
const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>'

test('writes a whole page to standard output', async () => {
  const input = '#set document(title: [A <b> & c], author: "Ada")\n#set text(lang: "de")\nHallo'
  const {stdout, status} = await run(['-'], {input: input.replace('<b>', '\\<b>')})
  assert.is(status, 0)
  assert.match(stdout, /^<!doctype html>\n<html lang="de">/)
  assert.match(stdout, '<title>A &#x3C;b> &#x26; c</title>')
  assert.match(stdout, '<meta name="author" content="Ada">')
  assert.match(stdout, '>Hallo</p>')
})

test('the page scales slides down and keeps their width', async () => {
  const {stdout} = await run(['-'], {input: '#set page(width: 900pt, margin: 50pt)\n#set text(28pt)\nA slide'})
  assert.match(stdout, ':root{--typst-scale:0.5;--typst-width:912pt}')
  assert.not.match((await run(['-'], {input: 'A page'})).stdout, '--typst-scale:')
})

test('--fragment writes only the document, and --input reaches it', async () => {
  const {stdout} = await run(['-', '--fragment', '--input', 'who=a=b'], {input: '#sys.inputs.who'})
  assert.is(stdout, '<p>a=b</p>\n')
})

test('--tree writes the syntax tree without evaluating it', async () => {
  const {stdout} = await run(['-', '--tree'], {input: '#missing'})
  assert.is(JSON.parse(stdout).children[0].expression.name, 'missing')
})

test('--help and --version', async () => {
  assert.match((await run(['--help'])).stdout, /^Usage: remark-typst FILE/)
  assert.match((await run(['--version'])).stdout, /^\d+\.\d+\.\d+\n$/)
})

test('an error shows its place, line and hint, and leaves the output as it was', async () => {
  const cwd = folder({'post.typ': '#let total = 1\n#totl items\n', 'post.html': 'old'})
  const {stderr, status} = await run(['post.typ', '-o', 'post.html'], {cwd})
  assert.is(status, 1)
  assert.is(
    stderr,
    'post.typ:2:2: error: `totl` is not defined\n  2 | #totl items\n    |  ^^^^\n  hint: did you mean `total`?\n'
  )
  assert.is(read(cwd, 'post.html'), 'old')
  assert.equal(readdirSync(cwd), ['post.html', 'post.typ'])
})

test('an error in an imported file names that file and the calls that led there', async () => {
  const cwd = folder({'main.typ': '#import "lib.typ": half\n#half("x")', 'lib.typ': '#let half(n) = n / 2'})
  const {stderr} = await run(['main.typ'], {cwd})
  assert.match(stderr, /^lib\.typ:1:16: error: /)
  assert.match(stderr, 'in a call of `half`, at main.typ:2:2')
})

test('mistakes in the call get a hint', async () => {
  const cwd = folder({'paper.typ': ''})
  assert.match((await run(['paper.typ', '--fragmnet'], {cwd})).stderr, 'did you mean `--fragment`?')
  assert.match((await run(['papre.typ'], {cwd})).stderr, 'did you mean `paper.typ`?')
  assert.match((await run(['paper.typ', '--input', 'x'], {cwd})).stderr, '--input takes a name')
  assert.match((await run(['.'], {cwd})).stderr, 'need an output folder')
  assert.is((await run([], {cwd})).status, 1)
})

test('never writes over its input, a link to it, or a file that it reads', async () => {
  const cwd = folder({'a.typ': '#read("data.txt")', 'data.txt': 'kept'})
  linkSync(join(cwd, 'a.typ'), join(cwd, 'link.html'))
  for (const output of ['a.typ', './a.typ', 'link.html', 'data.txt']) {
    const {status, stderr} = await run(['a.typ', '-o', output], {cwd})
    assert.is(status, 1)
    assert.match(stderr, 'is not overwritten')
  }
  assert.is(read(cwd, 'a.typ') + read(cwd, 'data.txt'), '#read("data.txt")kept')
})

test('converts a folder, skips parts, and goes on after a failure', async () => {
  const cwd = folder({
    'site/a.typ': '#include "_part.typ"',
    'site/_part.typ': 'part',
    'site/b/c.MD': '*c*',
    'site/bad.typ': '#x'
  })
  const {status, stderr} = await run(['site', '-o', 'out', '--fragment'], {cwd})
  assert.is(status, 1)
  assert.match(stderr, 'wrote 2 of 3 documents to out; 1 failed')
  assert.equal(readdirSync(join(cwd, 'out')), ['a.html', 'b'])
  assert.is(read(cwd, 'out/b/c.html'), '<p><em>c</em></p>\n')
})

test('refuses two inputs with one output name', async () => {
  const cwd = folder({'a.typ': '', 'a.md': ''})
  assert.match((await run(['a.typ', 'a.md', '-o', 'out'], {cwd})).stderr, 'would both become')
})

test('images are embedded, or linked from where the page is written', async () => {
  const cwd = folder({'doc/a.typ': '#image("my pic.svg")', 'doc/my pic.svg': svg})
  assert.match((await run(['doc/a.typ', '--fragment'], {cwd})).stdout, 'src="data:image/svg+xml')
  await run(['doc/a.typ', '--fragment', '--images', 'link', '-o', 'out/deep/a.html'], {cwd})
  assert.match(read(cwd, 'out/deep/a.html'), 'src="../../doc/my%20pic.svg"')
})

test('--paged makes pages', async () => {
  const {stdout} = await run(['-', '--paged', '--fragment'], {input: 'a #pagebreak() b'})
  assert.is(stdout.match(/class="typst-page[ "]/g).length, 2)
})

test("a document's control characters do not reach the terminal", async () => {
  const {stderr} = await run(['-'], {input: '#panic("\\u{1b}[2J") \u001B[31m'})
  assert.not.match(stderr, '\u001B')
})

test.run()
