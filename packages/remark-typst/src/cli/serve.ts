// The live preview. It serves built pages from memory and never touches the disk.
import {once} from 'node:events'
import {createServer, type IncomingMessage, type ServerResponse} from 'node:http'
import {errorCode} from '../node/read.js'
import {CommandError} from './flags.js'

const HOST = '127.0.0.1'
const DEFAULT_PORT = 3000
const EVENTS_PATH = '/.remark-typst/events'
const reloader = `<script>new EventSource('${EVENTS_PATH}').onmessage=()=>location.reload()</script>\n`

const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)

export class Preview {
  private readonly pages = new Map<string, string>()
  private readonly failures = new Map<string, string>()
  private readonly listeners = new Set<ServerResponse>()

  /** Show a new build, or an error over the last good one. */
  update(name: string, text: string | undefined, problem: string): void {
    if (text === undefined) this.failures.set(name, problem)
    else this.failures.delete(name)
    this.pages.set(name, text ?? this.pages.get(name) ?? '<!doctype html><meta charset="utf-8">')
    for (const listener of this.listeners) listener.write('data: changed\n\n')
  }

  /** Start to listen, and give the preview's URL. */
  async listen(given: string | undefined): Promise<string> {
    if (given !== undefined && !(/^\d+$/.test(given) && Number(given) < 65_536))
      throw new CommandError(`\`${given}\` is no port`)
    const server = createServer((request, response) => this.answer(request, response))
    const bind = (port: number): Promise<unknown> => once(server.listen(port, HOST), 'listening')
    await bind(Number(given ?? DEFAULT_PORT)).catch((error: unknown) => {
      if (given === undefined) return bind(0)
      throw new CommandError(`port ${given} cannot be used (${errorCode(error)})`, ['choose another with `--port`'])
    })
    const address = server.address()
    return `http://${HOST}:${typeof address === 'object' ? address?.port : given}/`
  }

  private answer({headers, method, url = '/'}: IncomingMessage, response: ServerResponse): void {
    const send = (status: number, body: string): void => {
      response.writeHead(status, {'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store'}).end(body)
    }
    // Another site's name that resolves to this computer must not read the document.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? '')) send(403, 'Forbidden')
    else if (method !== 'GET' && method !== 'HEAD') send(405, 'Method not allowed')
    else if (url === EVENTS_PATH) {
      response.writeHead(200, {'content-type': 'text/event-stream', 'cache-control': 'no-store'}).flushHeaders()
      this.listeners.add(response.on('close', () => this.listeners.delete(response)))
    } else {
      const page = this.pageAt(url)
      send(page === undefined ? 404 : 200, page === undefined ? 'Not found' : page + reloader)
    }
  }

  private pageAt(url: string): string | undefined {
    let path: string
    try {
      path = decodeURIComponent(url.replace(/\?.*/s, '')).slice(1)
    } catch {
      return undefined
    }
    const names = [...this.pages.keys()]
    const only = path === '' && names.length === 1 ? names[0] : undefined
    const name = only ?? [path, `${path}.html`, `${path}index.html`].find((it) => this.pages.has(it))
    if (name === undefined) return path === '' ? listing(names) : undefined
    const failure = this.failures.get(name)
    const style =
      'position:fixed;inset:auto 0 0;margin:0;padding:1em;max-height:50vh;overflow:auto;background:#7a1616;color:#fff;font:14px/1.4 monospace'
    return (
      this.pages.get(name) +
      (failure === undefined ? '' : `<pre role="alert" style="${style}">${escapeHtml(failure)}</pre>`)
    )
  }
}

function listing(names: readonly string[]): string {
  const items = names.map(
    (name) => `<li><a href="/${name.split('/').map(encodeURIComponent).join('/')}">${escapeHtml(name)}</a></li>`
  )
  return `<!doctype html><meta charset="utf-8"><title>Documents</title><ul>${items.join('')}</ul>`
}
