import {spawn} from 'node:child_process'
import {fileURLToPath} from 'node:url'

const commands = {astro: 'astro/astro.js', eleventy: '@11ty/eleventy/cmd.cjs', vite: 'vite/bin/vite.js'}
const quiet = {ASTRO_TELEMETRY_DISABLED: '1', ASTRO_DISABLE_UPDATE_CHECK: 'true', NO_UPDATE_NOTIFIER: '1'}

/** Start a tool, with its telemetry and update checks off. */
export function startTool(name, parameters, options) {
  const command = fileURLToPath(new URL(`node_modules/${commands[name]}`, import.meta.url))
  return spawn(process.execPath, [command, ...parameters], {
    ...options,
    env: {...process.env, ...options.env, ...quiet}
  })
}
