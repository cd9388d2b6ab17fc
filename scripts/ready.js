// Installs and builds whatever a fresh clone lacks, so that `npm start` and `npm test` work alone.
import {spawnSync} from 'node:child_process'
import {existsSync} from 'node:fs'
import {fileURLToPath} from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))

function run(command, ...parameters) {
  const shell = command === 'npm' && process.platform === 'win32'
  const {status} = spawnSync(command, parameters, {cwd: root, stdio: 'inherit', shell})
  if (status !== 0) process.exit(status ?? 1)
}

if (!existsSync(new URL('../node_modules/remark-typst', import.meta.url))) run('npm', 'ci', '--ignore-scripts')
run(process.execPath, 'scripts/build.js')
