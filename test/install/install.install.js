// Installs into empty folders, as a user would. It needs the npm registry, or npm's cache.
import {spawnSync} from 'node:child_process'
import {cpSync, existsSync, lstatSync, readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {publint} from 'publint'
import {formatMessage} from 'publint/utils'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {packages, root} from '../../scripts/build/packages.js'
import {folder} from '../support/folder.js'

const test = suite('Install')
const SIZE_BUDGET = 35_000_000
const quiet = ['--no-audit', '--no-fund', '--no-update-notifier', '--prefer-offline']

function run(cwd, command, ...parameters) {
  // `npm run` hands its own settings down, the workspace's folder among them.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(package|config_local_prefix)/.test(name))
  )
  const {status, stdout, stderr} = spawnSync(command, parameters, {cwd, env, encoding: 'utf8', maxBuffer: 1e8})
  assert.is(status, 0, `${command} ${parameters.join(' ')}\n${stdout}${stderr}`)
  return stdout
}

/** It reaches every part that loads on demand from a file of ours or of a dependency. */
const paper = `#import "@preview/wrap-indent:0.1.0": wrap-in
#set text(hyphenate: true)
= Sum
#(1 + 2) $x^2$ #emoji.cat #"a1".find(regex("[0-9]")) #yaml(bytes("a: b")).a #cbor(cbor.encode("c"))
\`\`\`js
const a = 1
\`\`\``

const library = (rehype) => `
import {readFileSync} from 'node:fs'
import remarkTypst from 'remark-typst'
import {rehypeTypst, rehypeTypstLayout} from '${rehype}'
import rehypeStringify from 'rehype-stringify'
import {unified} from 'unified'
const file = () => ({path: 'paper.typ', value: readFileSync('paper.typ')})
const flowing = unified().use(remarkTypst).use(rehypeTypst).use(rehypeStringify)
const paged = await flowing().use(rehypeTypstLayout).process(file())
const adapters = await Promise.all(['astro', 'eleventy', 'vite'].map((name) => import('remark-typst/' + name)))
const html = String(await flowing.process(file()))
console.log(JSON.stringify({html, pages: paged.data.typst.pages, adapters: adapters.map((it) => typeof it.default)}))`

const types = (rehype) => `
import remarkTypst, {type Options} from 'remark-typst'
import astro from 'remark-typst/astro'
import eleventy from 'remark-typst/eleventy'
import vite from 'remark-typst/vite'
import {rehypeTypst, rehypeTypstLayout} from '${rehype}'
import {unified} from 'unified'
const options: Options = {inputs: {a: 1}}
export const plugins = [astro(), vite({paged: true}), eleventy]
export const file = unified().use(remarkTypst, options).use(rehypeTypst).use(rehypeTypstLayout).process('')
// @ts-expect-error: were the types unresolved, this would pass.
export const wrong: Options = {syntax: 'latex'}`

function installAndUse(sources, rehype) {
  const project = folder({
    'package.json': '{"type": "module"}',
    'paper.typ': paper,
    'post.md': '# Post\n\n#(6 * 7)',
    'library.js': library(rehype),
    'types.ts': types(rehype)
  })
  run(project, 'npm', 'install', ...quiet, ...sources)
  const modules = join(project, 'node_modules')
  const sizes = readdirSync(modules, {recursive: true}).map((path) => lstatSync(join(modules, path)))
  const size = sizes.reduce((sum, status) => sum + (status.isFile() ? status.size : 0), 0)
  console.log(`\n  Installed: ${(size / 1e6).toFixed(1)} MB.`)
  assert.ok(size < SIZE_BUDGET, `${size} bytes`)

  const command = (...parameters) => run(project, 'npx', '--no', '--', 'remark-typst', '--offline', ...parameters)
  assert.match(command('paper.typ'), /^<!doctype html>.*@font-face.* id="sum">Sum<\/h2>/s)
  assert.match(command('paper.typ', '--paged'), 'class="typst-page')
  assert.match(command('post.md', '--fragment'), '<p>42</p>')

  run(project, 'npm', 'install', ...quiet, 'unified@11', 'rehype-stringify@10')
  const {html, pages, adapters} = JSON.parse(run(project, process.execPath, 'library.js'))
  assert.match(html, />3 <math.*🐈️? 1 b c<\/p>.*language-js.*<span/su)
  assert.is(pages[0].runs[0].text, 'Sum')
  assert.equal(adapters, ['function', 'function', 'function'])

  const tsc = [join(root, 'node_modules/.bin/tsc'), 'types.ts', '--noEmit', '--strict', '--target', 'es2022']
  run(project, ...tsc, '--module', 'nodenext')
  run(project, ...tsc, '--module', 'esnext', '--moduleResolution', 'bundler')
  return modules
}

test('the tarballs are clean, and work as a library and as a command', async () => {
  const packed = folder()
  run(root, 'npm', 'pack', '--workspaces', '--pack-destination', packed)
  const modules = installAndUse(
    readdirSync(packed).map((name) => join(packed, name)),
    'rehype-typst-layout'
  )
  for (const {name} of packages) {
    const {messages, pkg} = await publint({pkgDir: join(modules, name), pack: false, strict: true})
    assert.equal(
      messages.map((message) => formatMessage(message, pkg)),
      [],
      name
    )
    assert.is(readFileSync(join(modules, name, 'LICENSE'), 'utf8'), readFileSync(join(root, 'LICENSE'), 'utf8'))
    assert.ok(existsSync(join(modules, name, 'README.md')), `${name} has a readme`)
  }
  assert.match(
    readFileSync(join(modules, 'rehype-typst-layout/dist/THIRD-PARTY-LICENSES.txt'), 'utf8'),
    /open font license/i
  )
})

test('a git URL works as a library and as a command', () => {
  // A repository of the working tree, so that changes count before they are committed.
  const repository = folder()
  const paths = run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')
  for (const path of paths.filter((path) => path && existsSync(join(root, path))))
    cpSync(join(root, path), join(repository, path))
  const git = (...parameters) =>
    run(repository, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...parameters)
  git('init', '--quiet')
  git('add', '--all')
  git('commit', '--quiet', '--no-gpg-sign', '--message', 'Test')
  installAndUse([`git+${pathToFileURL(repository)}`], 'remark-typst/rehype')
})

test.run()
