import {createRequire} from 'node:module'
import type {Options} from '../options.js'
import {convert, type Outcome} from './convert.js'
import {CommandError, type Flags, parseFlags, pluginOptions, usage} from './flags.js'
import {type Job, planJobs} from './jobs.js'
import {say, sayError, shortPath, status} from './terminal.js'

/** Run the command, and give its exit status. */
export async function main(args: string[]): Promise<number> {
  try {
    const {values: flags, positionals} = parseFlags(args)
    if (flags.help || flags.version) {
      process.stdout.write(flags.help ? usage : `${createRequire(import.meta.url)('#manifest').version}\n`)
      return 0
    }
    if (flags.tree && (flags.paged || flags.serve))
      throw new CommandError('--tree goes with neither --paged nor --serve')
    const options = pluginOptions(flags)
    const plan = (): Job[] => planJobs(positionals, flags.output, flags.tree ? '.json' : '.html', !flags.serve)
    return await (flags.watch || flags.serve ? keepBuilding(plan, flags, options) : buildOnce(plan(), flags, options))
  } catch (error) {
    if (!(error instanceof CommandError)) throw error
    sayError(error.message, error.hints)
    return 1
  }
}

async function buildOnce(jobs: readonly Job[], flags: Flags, options: Options): Promise<number> {
  const showsProgress = jobs.length > 1 && !flags.quiet
  let failed = 0
  for (const [index, job] of jobs.entries()) {
    if (showsProgress) status(`[${index + 1}/${jobs.length}] ${job.input}`)
    const {text} = await convert(job, flags, options)
    if (text === undefined) failed++
    else if (job.output === undefined) process.stdout.write(text)
  }
  if (showsProgress) {
    say(
      `wrote ${jobs.length - failed} of ${jobs.length} documents to ${shortPath(flags.output ?? '.')}${failed ? `; ${failed} failed` : ''}`
    )
  }
  return failed > 0 ? 1 : 0
}

async function keepBuilding(plan: () => Job[], flags: Flags, options: Options): Promise<never> {
  const [first] = plan()
  if (first.input === undefined) throw new CommandError('standard input cannot be watched')
  if (first.output === undefined && !flags.serve)
    throw new CommandError('--watch needs an output', ['give one with `-o`, or use `--serve`'])
  const {watch} = await import('./watch.js')
  const preview = flags.serve ? new (await import('./serve.js')).Preview() : undefined
  let url = await preview?.listen(flags.port)
  const build = async (job: Job): Promise<Outcome> => {
    const outcome = await convert(job, flags, options)
    preview?.update(job.name, outcome.text, outcome.problem)
    if (url) say(`preview at ${url}`)
    url = undefined
    return outcome
  }
  return watch({plan, build, quiet: flags.quiet === true})
}
