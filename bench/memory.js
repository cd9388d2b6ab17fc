// memory.js ENGINE DOCUMENT ARGUMENTS…: converts one document in a fresh process, and prints the peak memory in MB.
import {existsSync, readFileSync} from 'node:fs'
import {documents} from './documents.js'
import {engines} from './engines.js'

const [engine, document, ...rest] = process.argv.slice(2)
const {run} = await engines[engine]()
await run(documents[document](1, ...rest.map((it) => JSON.parse(it))))
// On Linux, `maxRSS` starts at that of the parent process.
const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : ''
console.log(Number(/^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS) / 1024)
