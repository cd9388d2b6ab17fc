// Builds every readme in `node_modules` with and without the plugin, and names those that change or fail.
import {readdirSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {dirname, join} from 'node:path'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkTypst from 'remark-typst'
import {render, site} from '../test/markdown/sites.js'

const folder = dirname(dirname(createRequire(import.meta.url).resolve('unified')))
const isOwn = (path) => /^(?:micromark|mdast|rehype|remark)-typst/.test(path)
const paths = readdirSync(folder, {recursive: true}).filter(
  (path) => /(?:^|[\\/])readme\.(?:md|markdown)$/i.test(path) && !isOwn(path)
)
const without = site([remarkGfm, remarkFrontmatter])
const withTypst = site([remarkGfm, remarkFrontmatter, remarkTypst])
const counts = {changed: 0, failed: 0}

for (const path of paths) {
  const source = readFileSync(join(folder, path), 'utf8')
  const html = await render(withTypst, source).catch((error) => error)
  if (html === (await render(without, source))) continue
  counts[typeof html === 'string' ? 'changed' : 'failed']++
  console.log(typeof html === 'string' ? `changed ${path}` : `failed  ${path}: ${html}`)
}
console.log(`${paths.length} tried, ${counts.changed} changed, ${counts.failed} failed`)
process.exitCode = counts.failed > 0 ? 1 : 0
