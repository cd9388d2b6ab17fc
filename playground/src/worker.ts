// Compiles, away from the thread that takes the typing.
import type {Nodes, Root} from 'hast'
import rehypeStringify from 'rehype-stringify'
import {rehypeTypst, rehypeTypstLayout} from 'rehype-typst-layout'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import remarkTypst, {type TypstMessage} from 'remark-typst'
import {unified} from 'unified'
import type {Node} from 'unist'
import {VFile} from 'vfile'
import {highlightMarkdown} from './markdown-colours.js'
import type {Job, Problem, Reply, Result} from './protocol.js'

const reply = (message: Reply): void => postMessage(message)

addEventListener('message', async ({data: job}: MessageEvent<Job>) =>
  reply({kind: 'result', result: await compile(job)})
)
reply({kind: 'ready'})

async function compile({text, syntax, view}: Job): Promise<Result> {
  const start = performance.now()
  const file = new VFile({path: syntax === 'typst' ? 'main.typ' : 'main.md', value: text})
  const trees: Record<string, Node> = {}
  const keep = (name: string) => () => (tree: Node) => {
    if (view === 'tree') trees[name] = JSON.parse(JSON.stringify(tree))
  }
  const processor = unified()
    .use(remarkParse)
    .use([remarkFrontmatter, remarkGfm, keep('As written'), remarkTypst, keep('Evaluated')])
    .use(rehypeTypst)
    .use(view === 'pages' ? [rehypeTypstLayout] : view === 'web' ? [() => markSources] : [])
    .use(rehypeStringify)
  let html: string | undefined
  try {
    const tree = processor.parse(file)
    if (syntax === 'markdown') reply({kind: 'colours', tokens: highlightMarkdown(tree, text)})
    html = processor.stringify(await processor.run(tree, file), file)
  } catch (error) {
    if (!file.messages.some(({fatal}) => fatal)) file.message(String(error)).fatal = true
  }
  const problems = file.messages.map((message) => toProblem(message, file.path))
  return {html, trees, problems, milliseconds: performance.now() - start}
}

/** Tell the preview where each element came from. */
function markSources(tree: Root): undefined {
  const waiting: Nodes[] = [tree]
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    const {position} = node
    if (node.type === 'element' && position)
      node.properties.dataSource = `${position.start.offset} ${position.end.offset}`
    if ('children' in node) for (const child of node.children) waiting.push(child)
  }
}

function toProblem(message: VFile['messages'][number] & Partial<TypstMessage>, path: string): Problem {
  // A fault inside a package is shown at the call that led there.
  const place = [message, ...(message.trace ?? [])].find(({file}) => file === path)?.place
  const [start, end] = place && 'start' in place ? [place.start, place.end] : [place, place]
  return {
    from: start?.offset ?? 0,
    to: end?.offset ?? 0,
    severity: message.fatal ? 'error' : 'warning',
    message: [message.reason, message.note].filter(Boolean).join('\n')
  }
}
