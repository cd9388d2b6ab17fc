// Runs the real tools on copies of the example sites. The copies lie below `examples/sites`, where the tools are found.
import {once} from 'node:events'
import {cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync} from 'node:fs'
import {createServer} from 'node:net'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {stripVTControlCharacters} from 'node:util'
import * as assert from 'uvu/assert'
import {startTool} from '../../examples/sites/tools.js'
import {until} from '../support/command.js'
import {write} from '../support/folder.js'

const sites = fileURLToPath(new URL('../../examples/sites/', import.meta.url))

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const {port} = server.address()
  await once(server.close(), 'close')
  return port
}

/** Gives each test of a uvu suite a fresh copy of a tool's site, as `site`. */
export function useSite(test, name) {
  test.before.each((context) => {
    context.site = new Site(name)
  })
  test.after.each(({site}) => site.remove())
}

class Site {
  children = []
  output = ''

  constructor(name) {
    mkdirSync(join(sites, '.scratch'), {recursive: true})
    this.name = name
    this.folder = mkdtempSync(join(sites, '.scratch', `${name}-`))
    const isSource = (path) => !/[\\/](node_modules|dist|_site|\.astro)$/.test(path)
    cpSync(join(sites, name), this.folder, {recursive: true, filter: isSource})
  }

  read(path) {
    return readFileSync(join(this.folder, path), 'utf8')
  }

  write(path, text) {
    write(this.folder, {[path]: text})
  }

  edit(path, from, to) {
    assert.match(this.read(path), from)
    this.write(path, this.read(path).replace(from, to))
  }

  start(...parameters) {
    const child = startTool(this.name, parameters, {cwd: this.folder, env: {NO_COLOR: '1'}, stdio: 'pipe'})
    this.output = ''
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => (this.output += stripVTControlCharacters(text)))
    }
    const finished = once(child, 'close').then(([status]) => status)
    this.children.push({child, finished})
    return finished
  }

  async build(...parameters) {
    assert.is(await this.start(...parameters), 0, this.output)
  }

  /** Start a development server on the loopback address, and give a function that fetches from it. */
  async serve(...parameters) {
    const port = await freePort()
    this.start(...parameters, '--host', '127.0.0.1', '--port', String(port))
    this.url = `http://127.0.0.1:${port}`
    await this.says(this.url)
    return (path) => fetch(this.url + path).then((response) => response.text())
  }

  says(text) {
    return this.until(() => this.output.includes(text))
  }

  until(condition) {
    return until(condition).catch((error) => assert.unreachable(`${error.message}\n${this.output.slice(-4000)}`))
  }

  async remove() {
    for (const {child} of this.children) child.kill('SIGKILL')
    await Promise.all(this.children.map(({finished}) => finished))
    rmSync(this.folder, {recursive: true, force: true, maxRetries: 3})
  }
}
