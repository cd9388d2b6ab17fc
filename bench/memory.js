// memory.js ENGINE DOCUMENT ARGUMENTS…: converts one document in a fresh process, and prints the peak memory in MB.
import {documents} from './documents.js'
import {engines} from './engines.js'

const [engine, document, ...rest] = process.argv.slice(2)
const {run} = await engines[engine]()
await run(documents[document](1, ...rest.map((it) => JSON.parse(it))))
console.log(process.resourceUsage().maxRSS / 1024)
