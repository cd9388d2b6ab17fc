import {spawn} from 'node:child_process'
import {setTimeout as delay} from 'node:timers/promises'
import {fileURLToPath} from 'node:url'

const bin = fileURLToPath(new URL('../../packages/remark-typst/bin/remark-typst.js', import.meta.url))

/** Start the command. Downloads stay off unless the arguments name a registry. */
export function start(args, {cwd, input = '', env, node = []} = {}) {
  const offline = args.includes('--registry') ? [] : ['--offline']
  const child = spawn(process.execPath, [...node, bin, ...args, ...offline], {cwd, env: {...process.env, ...env}})
  const running = {child, stdout: '', stderr: ''}
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (running[name] += text))
  child.stdin.on('error', () => undefined).end(input)
  running.finished = new Promise((resolve) => child.on('close', (status) => resolve({...running, status})))
  return running
}

/** Run the command to its end. */
export const run = (args, options) => start(args, options).finished

/** Wait for something that a running command will bring about. */
export async function until(condition) {
  for (let turn = 0; turn < 1200; turn++) {
    const result = await condition()
    if (result) return result
    await delay(50)
  }
  throw new Error(`Never happened: ${condition}`)
}
