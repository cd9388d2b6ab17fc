// Converts the tour, and says where the page is.
import {spawnSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'

const root = new URL('..', import.meta.url)
const command = ['packages/remark-typst/bin/remark-typst.js', 'examples/tour.typ', '-o', 'out/tour.html', '--offline']
const {status} = spawnSync(process.execPath, command, {cwd: fileURLToPath(root), stdio: 'inherit'})
if (status === 0) console.log(`Wrote out/tour.html. Open it in a browser:\n${new URL('out/tour.html', root)}`)
process.exitCode = status ?? 1
