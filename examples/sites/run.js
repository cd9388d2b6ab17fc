// Runs a tool in the folder of its site: `node run.js astro dev`.
import {startTool} from './tools.js'

const [name, ...parameters] = process.argv.slice(2)
startTool(name, parameters, {cwd: new URL(name, import.meta.url), stdio: 'inherit'}).on('close', (status) => {
  process.exitCode = status ?? 1
})
