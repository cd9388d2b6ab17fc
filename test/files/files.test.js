import {symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {folder, manifest, write} from '../support/folder.js'
import {compile, failure, html} from '../support/pipeline.js'

const inside = (root, more) => ({root, path: join(root, 'main.typ'), ...more})
const utf16 = (text) => Buffer.from(text, 'utf16le')

test('a source gives the same result however it was saved', async () => {
  const clean = '= Café\n\n+ one\n  two\n\n```\na\n  b\n```\n#"x\ny".len()\n'
  const expected = await html(clean)
  const variants = [
    `\uFEFF${clean}`,
    Buffer.from(`\uFEFF${clean}`),
    utf16(`\uFEFF${clean}`),
    utf16(`\uFEFF${clean}`).swap16(),
    utf16(clean),
    clean.replaceAll('\n', '\r\n'),
    clean.replaceAll('\n', '\r'),
    clean.trimEnd()
  ]
  for (const variant of variants) {
    assert.is(await html(variant), expected)
    assert.is(await html('#include "part.TYP"', inside(folder({'part.TYP': variant}))), expected)
  }
})

test('an upper-case extension is Typst too', async () => {
  assert.is(await html('*a*', {syntax: undefined, path: 'A.TYP'}), '<p><strong>a</strong></p>')
})

test('bytes in another encoding are reported at their place', async () => {
  const latin = Buffer.from('ok\ncaf\xe9 au lait', 'latin1')
  for (const [source, options] of [[latin], ['#include "part.typ"', inside(folder({'part.typ': latin}))]]) {
    const {reason, line, column, ruleId} = await failure(source, options)
    assert.match(reason, 'not valid UTF-8')
    assert.equal([ruleId, line, column], ['encoding', 2, 4])
  }
})

test('paths may have spaces, other scripts and either form of an accent', async () => {
  const root = folder({['résumé 文/é.txt'.normalize('NFD')]: 'found'})
  assert.is(await html('#read("résumé 文/é.txt")'.normalize('NFC'), inside(root)), '<p>found</p>')
})

test('nothing outside the root is read', async () => {
  const top = folder({'secret.txt': 'secret', 'project/own.txt': 'own', 'project-2/a.txt': 'near'})
  const root = join(top, 'project')
  symlinkSync(join(top, 'secret.txt'), join(root, 'link.txt'))
  symlinkSync(join(top, 'project-2'), join(root, 'near'))
  symlinkSync(join(root, 'own.txt'), join(root, 'inner.txt'))
  for (const path of [
    '../secret.txt',
    '/../secret.txt',
    'a/../../secret.txt',
    'link.txt',
    'near/a.txt',
    '..\\\\secret.txt'
  ]) {
    assert.is((await failure(`#read("${path}")`, inside(root))).ruleId, 'invalid-path', path)
  }
  assert.is((await failure(`#read("${join(top, 'secret.txt')}")`, inside(root))).ruleId, 'file-not-found')
  assert.is(await html('#read("inner.txt")', inside(root)), '<p>own</p>')
})

test('a package reads only itself, unless it is handed a path', async () => {
  const packagePath = folder({
    'local/a/1.0.0/typst.toml': manifest('a', '1.0.0'),
    'local/a/1.0.0/lib.typ': '#let get(path) = if type(path) == str { read(path + "") } else { read(path) }',
    'local/a/1.0.0/x.txt': 'package',
    'local/a/other.txt': 'other'
  })
  const options = inside(folder({'x.txt': 'project'}), {packagePath})
  const get = (path) => `#import "@local/a:1.0.0": get\n#get(${path})`
  assert.is(await html(get('"/x.txt"'), options), '<p>package</p>')
  assert.is(await html(get('path("x.txt")'), options), '<p>project</p>')
  assert.is((await failure(get('"../other.txt"'), options)).ruleId, 'invalid-path')
})

test("a package's manifest must match", async () => {
  const packagePath = folder({
    'local/name/1.0.0/typst.toml': manifest('other', '1.0.0'),
    'local/version/1.0.0/typst.toml': manifest('version', '2.0.0'),
    'local/compiler/1.0.0/typst.toml': manifest('compiler', '1.0.0', 'compiler = "0.16"'),
    'local/broken/1.0.0/typst.toml': '[package]\nname = '
  })
  const reasons = {
    name: 'calls itself `other`',
    version: 'version 2.0.0',
    compiler: 'needs Typst 0.16',
    broken: 'line 2',
    none: 'not installed'
  }
  for (const [name, reason] of Object.entries(reasons)) {
    assert.match((await failure(`#import "@local/${name}:1.0.0": *`, {packagePath})).reason, reason)
  }
})

test('dependencies list what was read, through imports and on every run', async () => {
  const root = folder({'lib.typ': '#let data = read("data.txt")', 'data.txt': 'x'})
  for (let run = 0; run < 2; run++) {
    const file = await compile('#import "lib.typ": data', inside(root))
    assert.equal(file.data.typst.dependencies, [join(root, 'lib.typ'), join(root, 'data.txt')])
  }
})

test('a shared module is dropped when a file that it read changes', async () => {
  const root = folder({'a.typ': '#import "b.typ": data', 'b.typ': '#let data = read("data.txt")', 'data.txt': 'one'})
  const source = '#import "a.typ": data\n#data'
  assert.is(await html(source, inside(root)), '<p>one</p>')
  write(root, {'data.txt': 'two'})
  assert.is(await html(source, inside(root)), '<p>two</p>')
})

test('one document cannot affect the next through a shared module', async () => {
  const root = folder({'lib.typ': '#let list = (1,)\n#let who = sys.inputs.who\n', 'plain.typ': '#let list = ((1,),)'})
  const change = '#import "plain.typ": *\n#{ list.first().push(2); list.push(3) }#repr(list)'
  assert.is(await html(change, inside(root)), await html(change, inside(root)))
  for (const who of ['a', 'b']) {
    assert.is(await html('#import "lib.typ": who\n#who', inside(root, {inputs: {who}})), `<p>${who}</p>`)
  }
})

test('`files` replaces the disk, as an object or a function, at once or later', async () => {
  const contents = {'/lib.typ': '#let x = read("d/a.txt")', '/d/a.txt': new TextEncoder().encode('own')}
  for (const files of [
    contents,
    new Map(Object.entries(contents)),
    (path) => contents[path],
    async (path) => contents[path]
  ]) {
    assert.is(await html('#import "lib.typ": x\n#x', {files}), '<p>own</p>')
    assert.is((await failure('#read("package.json")', {files})).ruleId, 'file-not-found')
  }
  const {reason, excerpt} = await failure('#read("a")', {files: () => Promise.reject(new Error('offline'))})
  assert.equal([reason, excerpt], ['/a cannot be read: offline', '"a"'])
})

test.run()
