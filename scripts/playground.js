// Builds the playground into `playground/dist`, serves it and opens it. With `--build`, it only builds.
import {spawn} from 'node:child_process'
import {fileURLToPath} from 'node:url'
import {buildPlayground, serve} from '../playground/build.js'

const folder = fileURLToPath(new URL('../playground/dist', import.meta.url))
await buildPlayground(folder)
console.log('Wrote playground/dist, which any static host can serve.')

if (!process.argv.includes('--build')) {
  const {url} = await serve(folder)
  console.log(`The playground is at ${url} (Ctrl+C stops it).`)
  const opener = {darwin: 'open', win32: 'explorer'}[process.platform] ?? 'xdg-open'
  // Without a desktop, the printed address has to do.
  if (process.stdout.isTTY)
    spawn(opener, [url], {stdio: 'ignore', detached: true})
      .on('error', () => undefined)
      .unref()
}
