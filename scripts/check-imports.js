// Fails if the folders of a package import each other in a circle. Imports of types are erased, so they do not count.
import {readdirSync, readFileSync} from 'node:fs'
import {posix} from 'node:path'

const packages = new URL('../packages/', import.meta.url)
/** Each package may import only those before it. */
const order = ['micromark-typst', 'mdast-typst', 'mdast-typst-eval', 'rehype-typst-layout', 'remark-typst']
const problems = []

function importsOf(source) {
  return Array.from(
    source.matchAll(/^(?:import|export) (?!type\b)(?:[^'=()]*? from )?'([^']+)'/gm),
    (match) => match[1]
  )
}

function findCircle(edges, path) {
  for (const next of edges.get(path.at(-1))?.keys() ?? []) {
    if (next === path[0]) return [...path, next]
    const circle = path.includes(next) ? undefined : findCircle(edges, [...path, next])
    if (circle) return circle
  }
}

for (const [rank, name] of order.entries()) {
  const root = new URL(`${name}/src/`, packages)
  const edges = new Map()
  const paths = readdirSync(root, {recursive: true}).map((path) => path.replaceAll('\\', '/'))
  for (const path of paths.filter((it) => it.endsWith('.ts'))) {
    for (const specifier of importsOf(readFileSync(new URL(path, root), 'utf8'))) {
      const other = order.indexOf(specifier.split('/')[0])
      if (other >= rank) problems.push(`${name}/src/${path} imports ${specifier}, which does not come before it`)
      if (!specifier.startsWith('.')) continue
      // A file at the top of a package counts as a folder of its own.
      const [from, to] = [path, posix.join(posix.dirname(path), specifier)].map((it) =>
        it.split('/')[0].replace(/\.[jt]s$/, '.ts')
      )
      if (from !== to) edges.set(from, (edges.get(from) ?? new Map()).set(to, path))
    }
  }
  const circle = [...edges.keys()].map((folder) => findCircle(edges, [folder])).find(Boolean)
  const steps = circle?.slice(1).map((to, index) => `${edges.get(circle[index]).get(to)} imports ${to}`)
  if (steps) problems.push(`${name} has a circle: ${steps.join('; ')}`)
}

console.log(problems.length > 0 ? problems.join('\n') : 'Imports run one way.')
process.exitCode = problems.length > 0 ? 1 : 0
