import {existsSync, readFileSync, rmSync} from 'node:fs'
import {get} from 'node:http'
import {join} from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {start, until} from '../support/command.js'
import {folder, write} from '../support/folder.js'

function request(url, path, headers) {
  return new Promise((resolve, reject) => {
    get(url, {path, headers}, async (response) => {
      resolve({status: response.statusCode, body: (await response.toArray()).join('')})
    }).on('error', reject)
  })
}

test('--watch follows imports, and survives an error and a deleted file', async () => {
  const cwd = folder({'a.typ': '#include "part.typ"', 'part.typ': 'one'})
  const running = start(['a.typ', '-o', 'a.html', '--fragment', '--watch'], {cwd})
  const output = () => existsSync(join(cwd, 'a.html')) && readFileSync(join(cwd, 'a.html'), 'utf8')
  try {
    await until(() => output() === '<p>one</p>\n')
    write(cwd, {'part.typ': '#nope'})
    await until(() => running.stderr.includes('`nope` is not defined'))
    rmSync(join(cwd, 'part.typ'))
    await until(() => running.stderr.includes('there is no file /part.typ'))
    assert.is(output(), '<p>one</p>\n')
    write(cwd, {'part.typ': 'two'})
    await until(() => output() === '<p>two</p>\n')
    rmSync(join(cwd, 'a.typ'))
    await until(() => running.stderr.includes('there is no file a.typ'))
    write(cwd, {'a.typ': 'three'})
    await until(() => output() === '<p>three</p>\n')
  } finally {
    running.child.kill()
  }
})

test('--serve shows the output and its errors, and nothing else', async () => {
  const cwd = folder({'a.typ': 'first', 'secret.txt': 'secret'})
  const running = start(['a.typ', '--serve', '--port', '0'], {cwd})
  try {
    const url = await until(() => /http:\/\/127\.0\.0\.1:\d+\//.exec(running.stderr)?.[0])
    assert.match((await request(url, '/')).body, '<p>first</p>')
    for (const path of ['/secret.txt', '/a.typ', '/../secret.txt', '/%2e%2e/secret.txt', '/%']) {
      assert.is((await request(url, path)).status, 404)
    }
    assert.is((await request(url, '/', {host: 'other.example'})).status, 403)

    const events = (await fetch(`${url}.remark-typst/events`)).body.getReader()
    write(cwd, {'a.typ': '#nope'})
    assert.match(new TextDecoder().decode((await events.read()).value), 'data: changed')
    await events.cancel()
    await until(async () => (await request(url, '/a.html')).body.includes('`nope` is not defined'))
  } finally {
    running.child.kill()
  }
})

test.run()
