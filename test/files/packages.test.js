import {once} from 'node:events'
import {existsSync, readdirSync} from 'node:fs'
import {createServer} from 'node:http'
import {join} from 'node:path'
import {gzipSync} from 'node:zlib'
import {Header} from 'tar'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {run} from '../support/command.js'
import {folder, manifest} from '../support/folder.js'
import {failure, html} from '../support/pipeline.js'

const source = '#import "@preview/greet:1.0.0": hello\n#hello'
const good = {
  'typst.toml': manifest('greet', '1.0.0'),
  'lib.typ': '#let hello = read("deep/a.txt")',
  'deep/a.txt': 'hi'
}

function archive(files) {
  const blocks = Object.entries(files).flatMap(([path, contents]) => {
    const body = Buffer.from(contents.target ? '' : contents)
    const header = new Header({
      path,
      size: body.length,
      mode: 0o644,
      type: contents.target ? 'SymbolicLink' : 'File',
      linkpath: contents.target
    })
    header.encode()
    return [header.block, body, Buffer.alloc((512 - (body.length % 512)) % 512)]
  })
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]))
}

/** Run a test against a registry on the loopback address, with an empty cache. */
function withRegistry(answer, body) {
  return async () => {
    const requests = []
    const server = createServer((request, response) => answer(response, requests.push(request.url)))
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const cache = folder()
    Object.assign(process.env, {TYPST_PACKAGE_CACHE_PATH: cache, TYPST_PACKAGE_PATH: folder()})
    try {
      await body({registry: `http://127.0.0.1:${server.address().port}`, requests, cache})
    } finally {
      server.closeAllConnections()
      server.close()
    }
  }
}

const serve = (files) => (response) => response.end(archive(files))

test(
  'a package is fetched once, and only when asked',
  withRegistry(serve(good), async ({registry, requests, cache}) => {
    assert.is((await failure(source)).ruleId, 'package-not-found')
    const progress = []
    const download = {registry, onProgress: (it) => progress.push(it)}
    assert.equal(await Promise.all([html(source, {download}), html(source, {download})]), ['<p>hi</p>', '<p>hi</p>'])
    assert.is(await html(source), '<p>hi</p>')
    assert.is((await failure('#import "@local/greet:1.0.0"', {download})).ruleId, 'package-not-found')
    assert.equal(requests, ['/preview/greet-1.0.0.tar.gz'])
    assert.equal(readdirSync(join(cache, 'preview/greet')), ['1.0.0'])
    assert.is(progress.at(-1).received, archive(good).length)
  })
)

test(
  'a missing package is reported at its import, without retries',
  withRegistry(
    (response) => response.writeHead(404).end(),
    async ({registry, requests}) => {
      const {reason, excerpt} = await failure(source, {download: {registry}})
      assert.match(reason, 'no such package')
      assert.equal([excerpt, requests.length], ['"@preview/greet:1.0.0"', 1])
    }
  )
)

test(
  'a cut-off reply and a server fault are tried again',
  withRegistry(
    (response, count) => {
      const bytes = archive(good)
      if (count === 1)
        response.writeHead(200, {'content-length': bytes.length}).write(bytes.subarray(0, 40), () => response.destroy())
      else if (count === 2) response.end(bytes.subarray(0, 60))
      else if (count === 3) response.writeHead(503).end()
      else response.end(bytes)
    },
    async ({registry, requests}) => {
      assert.is(await html(source, {download: {registry, retries: 3}}), '<p>hi</p>')
      assert.is(requests.length, 4)
    }
  )
)

test(
  'a reply that stalls runs into the time limit',
  withRegistry(
    (response) => response.writeHead(200).write('x'),
    async ({registry, cache}) => {
      assert.match((await failure(source, {download: {registry, timeout: 200, retries: 0}})).reason, 'took too long')
      assert.equal(readdirSync(cache), [])
    }
  )
)

const refused = {
  'a path that climbs': [{...good, '../../escaped.txt': 'x'}, 'leads out'],
  'an absolute path': [{...good, '/escaped.txt': 'x'}, 'leads out'],
  'a symbolic link': [{...good, out: {target: '..'}}, 'a link'],
  'another name': [{...good, 'typst.toml': manifest('other', '1.0.0')}, 'calls itself'],
  'no manifest': [{'lib.typ': ''}, 'no typst.toml']
}

for (const [name, [files, reason]] of Object.entries(refused)) {
  test(
    `an archive with ${name} is refused whole`,
    withRegistry(serve(files), async ({registry, cache}) => {
      assert.match((await failure(source, {download: {registry}})).reason, reason)
      assert.equal(readdirSync(cache), [])
    })
  )
}

test('two commands can fetch one package at once', () => {
  const waiting = []
  const answerTogether = (response) => waiting.push(response) === 2 && waiting.map(serve(good))
  return withRegistry(answerTogether, async ({registry, cache}) => {
    const build = () => run(['-', '--fragment', '--registry', registry], {input: source})
    for (const {stdout, stderr} of await Promise.all([build(), build()])) assert.is(stdout + stderr, '<p>hi</p>\n')
    assert.equal(readdirSync(join(cache, 'preview/greet')), ['1.0.0'])
  })()
})

test(
  'wrap-indent needs no download',
  withRegistry(serve(good), async ({registry, requests, cache}) => {
    await html('#import "@preview/wrap-indent:0.1.0": wrap-in', {download: {registry}})
    assert.equal([requests, existsSync(join(cache, 'preview'))], [[], false])
  })
)

test("Typst's own folders and variables are honoured", async () => {
  const installed = (prefix, word) => ({
    [`${prefix}preview/greet/1.0.0/typst.toml`]: good['typst.toml'],
    [`${prefix}preview/greet/1.0.0/lib.typ`]: `#let hello = "${word}"`
  })
  const unset = {
    TYPST_PACKAGE_PATH: '',
    TYPST_PACKAGE_CACHE_PATH: '',
    XDG_DATA_HOME: folder(),
    XDG_CACHE_HOME: folder()
  }
  const build = async (env, input = source) => (await run(['-', '--fragment'], {input, env: {...unset, ...env}})).stdout
  const [data, cache] = ['data', 'cache'].map((word) => folder(installed('', word)))
  assert.is(await build({TYPST_PACKAGE_CACHE_PATH: cache}), '<p>cache</p>\n')
  assert.is(await build({TYPST_PACKAGE_CACHE_PATH: cache, TYPST_PACKAGE_PATH: data}), '<p>data</p>\n')
  assert.is(await build({TYPST_ROOT: folder({'a.txt': 'rooted'})}, '#read("/a.txt")'), '<p>rooted</p>\n')
  if (process.platform !== 'linux') return
  assert.is(await build({XDG_CACHE_HOME: folder(installed('typst/packages/', 'system'))}), '<p>system</p>\n')
})

test.run()
