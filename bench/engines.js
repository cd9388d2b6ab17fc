// Each side as `{clear, run}`. Only `run` is timed, and it goes from source text to the finished output.
import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'

export const workspace = mkdtempSync(join(tmpdir(), 'remark-typst-bench-'))
process.on('exit', () => rmSync(workspace, {recursive: true, force: true}))

async function remark({plugin = true, paged = false, path = 'main.typ'} = {}) {
  const {unified} = await import('unified')
  const {default: remarkParse} = await import('remark-parse')
  const {default: rehypeStringify} = await import('rehype-stringify')
  const {rehypeTypst, rehypeTypstLayout} = await import('rehype-typst-layout')
  const {clearCaches} = await import('mdast-typst-eval/internal-files')
  const processor = unified()
    .use(remarkParse)
    .use(plugin ? [[(await import('remark-typst')).default, {root: workspace}]] : [])
    .use([rehypeTypst, ...(paged ? [rehypeTypstLayout] : []), rehypeStringify])
  return {
    clear: clearCaches,
    run: async (value) => String(await processor.process({path: join(workspace, path), value}))
  }
}

async function native(format) {
  // The binding would download a package that it lacks. No document here has one; this makes sure.
  const nowhere = 'http://127.0.0.1:9'
  Object.assign(process.env, {HTTPS_PROXY: nowhere, https_proxy: nowhere, NO_PROXY: '', no_proxy: ''})
  const {NodeCompiler} = await import('@myriaddreamin/typst-ts-node-compiler')
  const compiler = NodeCompiler.create({workspace})
  const mainFilePath = join(workspace, 'main.typ')
  return {
    clear() {
      compiler.evictCache(0)
      compiler.resetShadow()
    },
    run(source) {
      compiler.addSource(mainFilePath, source)
      const output = format === 'html' ? compiler.tryHtml({mainFilePath}) : compiler.compile({mainFilePath})
      const {result} = output
      if (!result) throw new Error(JSON.stringify(compiler.fetchDiagnostics(output.takeError())))
      return format === 'html' ? result.html() : compiler.pdf(result)
    }
  }
}

async function pandoc() {
  const {convert} = await import('pandoc-wasm')
  return {
    clear() {},
    async run(source) {
      const {stdout, stderr} = await convert({from: 'typst', to: 'html'}, source, {})
      if (!stdout) throw new Error(stderr)
      return stdout
    }
  }
}

export const engines = {
  flowing: () => remark(),
  paged: () => remark({paged: true}),
  markdown: () => remark({path: 'main.md'}),
  plainMarkdown: () => remark({path: 'main.md', plugin: false}),
  nativeHtml: () => native('html'),
  nativePdf: () => native('pdf'),
  pandoc
}
