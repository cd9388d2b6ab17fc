import {execFileSync} from 'node:child_process'
import {cpSync, readFileSync, rmSync} from 'node:fs'
import {join, posix} from 'node:path'
import {packages, root} from './packages.js'

/** Write the declarations that the packages' exports reach. `npm run typecheck` does the checking. */
export function writeDeclarations() {
  const scratch = join(root, '.build/types')
  const options = [
    '--noEmit',
    'false',
    '--noCheck',
    '--declaration',
    '--emitDeclarationOnly',
    '--outDir',
    '.build/types'
  ]
  rmSync(scratch, {recursive: true, force: true})
  const shell = process.platform === 'win32'
  execFileSync('npx', ['--no', '--', 'tsc', ...options], {cwd: root, stdio: 'inherit', shell})
  for (const {name, folder, manifest} of packages) {
    const exported = JSON.stringify(manifest.exports).matchAll(/dist\/([\w/-]+)\.d\.ts"/g)
    const reached = new Set([...exported].map((match) => match[1]))
    for (const module of reached) {
      const source = join(scratch, name, 'src', `${module}.d.ts`)
      for (const [, path] of readFileSync(source, 'utf8').matchAll(/(?:from |import[ (])['"](\.[^'"]*)\.js['"]/g)) {
        reached.add(posix.join(posix.dirname(module), path))
      }
      cpSync(source, join(folder, 'dist', `${module}.d.ts`))
    }
  }
}
