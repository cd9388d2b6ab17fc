// Runs `test/**/*.test.js` with uvu and ends with one total. Arguments narrow the run to matching paths.
import {spawn} from 'node:child_process'
import {readdirSync} from 'node:fs'
import {availableParallelism} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {stripVTControlCharacters} from 'node:util'

const root = fileURLToPath(new URL('..', import.meta.url))
const filters = process.argv.slice(2)
const queue = readdirSync(join(root, 'test'), {recursive: true})
  .map((path) => join('test', path))
  .filter((path) => path.endsWith('.test.js') && (filters.length === 0 || filters.some((it) => path.includes(it))))
  .sort()
let passed = 0
let failed = 0

/** Each file has a process of its own, since uvu stops at the first suite that fails. */
function runFile(path) {
  return new Promise((resolve) => {
    const child = spawn(process.execPath, [path], {cwd: root, stdio: ['ignore', 'pipe', 'pipe']})
    let output = ''
    for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (it) => (output += it))
    child.on('close', (status) => resolve({status, output: stripVTControlCharacters(output)}))
  })
}

async function drainQueue() {
  for (let path = queue.shift(); path; path = queue.shift()) {
    const {status, output} = await runFile(path)
    const count = (name) => Number(new RegExp(`^  ${name}: +(\\d+)`, 'm').exec(output)?.[1] ?? 0)
    const broken = status !== 0 || count('Total') === 0
    passed += count('Passed')
    failed += Math.max(count('Total') - count('Passed'), broken ? 1 : 0)
    console.log(broken ? `FAIL ${path}\n${output}` : `ok   ${path} (${count('Passed')})`)
  }
}

await Promise.all(Array.from({length: Math.min(availableParallelism(), 4)}, drainQueue))
console.log(`${passed} passed, ${failed} failed`)
process.exitCode = failed > 0 || passed === 0 ? 1 : 0
