// Works out which file becomes which.
import {existsSync, readdirSync, realpathSync, statSync} from 'node:fs'
import {basename, dirname, extname, join, resolve} from 'node:path'
import {suggest} from 'mdast-typst-eval/internal-files'
import {CommandError} from './flags.js'

export interface Job {
  /** Absent for standard input. */
  readonly input: string | undefined
  /** Absent for standard output, or for a preview alone. */
  readonly output: string | undefined
  /** Its path among the outputs, with slashes. */
  readonly name: string
}

export const documentExtension = /\.(typ|md|markdown)$/i

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory()
}

/** Files and folders whose names start with `_` or `.` hold parts, not pages. */
function documentsIn(folder: string, prefix = ''): {input: string; name: string}[] {
  return readdirSync(folder, {withFileTypes: true})
    .filter(({name}) => !/^[._]|^node_modules$/.test(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const [input, name] = [join(folder, entry.name), prefix + entry.name]
      return entry.isDirectory() ? documentsIn(input, `${name}/`) : documentExtension.test(name) ? [{input, name}] : []
    })
}

function checkExists(path: string): void {
  if (path === '-' || existsSync(path)) return
  const neighbours = isFolder(dirname(path)) ? readdirSync(dirname(path)) : []
  throw new CommandError(`there is no file ${path}`, suggest(basename(path), neighbours))
}

/** Whether two paths are one file, by any kind of link. */
export function isSameFile(left: string, right: string): boolean {
  if (resolve(left) === resolve(right)) return true
  if (!existsSync(left) || !existsSync(right)) return false
  const [a, b] = [statSync(left), statSync(right)]
  return a.ino === 0 ? realpathSync(left) === realpathSync(right) : a.ino === b.ino && a.dev === b.dev
}

/** With `needsOutput`, several documents must have a folder to go to. */
export function planJobs(
  paths: readonly string[],
  given: string | undefined,
  extension: string,
  needsOutput: boolean
): Job[] {
  const output = given === '-' ? undefined : given
  if (paths.length === 0)
    throw new CommandError('no input file was given', ['`remark-typst --help` says how to use this'])
  paths.forEach(checkExists)
  const renamed = (name: string): string => name.slice(0, name.length - extname(name).length) + extension
  const [first] = paths
  if (paths.length === 1 && !isFolder(first) && !(output && (isFolder(output) || /[\\/]$/.test(output)))) {
    const job = {
      input: first === '-' ? undefined : first,
      output,
      name: renamed(first === '-' ? 'index' : basename(first))
    }
    return checked([job])
  }
  if (paths.includes('-')) throw new CommandError('standard input goes to one output file, not to a folder')
  if (output === undefined && needsOutput)
    throw new CommandError('several documents need an output folder', ['give one with `-o FOLDER`'])
  if (output && existsSync(output) && !isFolder(output))
    throw new CommandError(`${output} is a file, and several documents need a folder`)
  const documents = paths.flatMap((path) =>
    isFolder(path) ? documentsIn(path) : [{input: path, name: basename(path)}]
  )
  if (documents.length === 0) throw new CommandError(`there is no .typ or .md file in ${paths.join(' or ')}`)
  return checked(
    documents.map(({input, name}) => ({input, name: renamed(name), output: output && join(output, renamed(name))}))
  )
}

function checked(jobs: Job[]): Job[] {
  const inputs = new Map<string, string | undefined>()
  for (const {input, output, name} of jobs) {
    if (inputs.has(name)) throw new CommandError(`${inputs.get(name)} and ${input} would both become ${output ?? name}`)
    inputs.set(name, input)
    if (input && output && isSameFile(input, output))
      throw new CommandError(`${output} is the input, and is not overwritten`)
    if (output && documentExtension.test(output) && existsSync(output)) {
      throw new CommandError(`${output} is a document, and is not overwritten`, ['`-o` names the HTML file to write'])
    }
  }
  return jobs
}
