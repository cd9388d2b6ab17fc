import {mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'

const made = []
process.on('exit', () => {
  for (const path of made) rmSync(path, {recursive: true, force: true})
})

/** A temporary folder with these files in it. */
export function folder(files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'remark-typst-')))
  made.push(root)
  write(root, files)
  return root
}

export function write(root, files) {
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), {recursive: true})
    writeFileSync(join(root, path), contents)
  }
}

export const manifest = (name, version, more = '') =>
  `[package]\nname = "${name}"\nversion = "${version}"\nentrypoint = "lib.typ"\n${more}`
