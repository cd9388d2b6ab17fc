import type {Root} from 'mdast'
import {Reporter, RootedPath, Span} from 'mdast-typst-eval/internal-files'
import type {VFile} from 'vfile'

/** Report the problems of a tree that is not evaluated, and throw the first error. */
export function reportSyntaxErrors(tree: {data?: Root['data']}, file: VFile): void {
  const source = {file: new RootedPath('/'), text: String(file)}
  const reporter = new Reporter(file, source, undefined)
  const problems = (tree.data?.typstErrors ?? []).map(({position: {start, end}, ...rest}) => ({
    ...rest,
    span: new Span(source, start.offset ?? 0, end.offset ?? 0)
  }))
  const [warnings, errors] = [false, true].map((fatal) => problems.filter((problem) => problem.fatal === fatal))
  reporter.report(warnings, false)
  const first = reporter.report(errors, true)
  if (first) throw first
}
