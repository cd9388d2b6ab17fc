import {setTimeout as delay} from 'node:timers/promises'
import {fail, type PackageSpec, packageName, TypstError} from 'mdast-typst-eval/internal-files'
import type {DownloadOptions} from '../options.js'
import {errorCode} from './read.js'
import {inflate, unpack} from './unpack.js'

const DEFAULT_REGISTRY = 'https://packages.typst.org'
const ARCHIVE_LIMIT = 100_000_000
const FIRST_PAUSE = 250
const ruleId = 'download-failed'

/** Downloads under way in this process, by their destination. */
const running = new Map<string, Promise<void>>()

/** Fetch a package and put it in a folder. The folder appears whole or not at all. */
export async function downloadPackage(spec: PackageSpec, destination: string, options: DownloadOptions): Promise<void> {
  const work =
    running.get(destination) ?? install(spec, destination, options).finally(() => running.delete(destination))
  running.set(destination, work)
  try {
    await work
  } catch (error) {
    // Each document gets an error of its own, which will hold that document's place.
    const hints = error instanceof TypstError ? error.hints : []
    fail(`the package ${packageName(spec)} could not be fetched: ${describe(error)}`, {ruleId, hints})
  }
}

function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  if (error.name === 'TimeoutError') return 'the registry took too long'
  const cause = error.cause instanceof Error ? (errorCode(error.cause) ?? error.cause.message) : undefined
  return cause ? `the connection failed (${cause})` : error.message
}

async function install(spec: PackageSpec, destination: string, options: DownloadOptions): Promise<void> {
  const {retries = 2} = options
  for (let attempt = 0; ; attempt++) {
    try {
      return await unpack(inflate(await fetchArchive(spec, options)), spec, destination)
    } catch (error) {
      // Our own verdicts are final. A broken connection or a cut-off archive may pass.
      if (error instanceof TypstError || attempt >= retries) throw error
      await delay(FIRST_PAUSE * 2 ** attempt)
    }
  }
}

async function fetchArchive(
  spec: PackageSpec,
  {registry = DEFAULT_REGISTRY, timeout = 30_000, onProgress}: DownloadOptions
): Promise<Uint8Array> {
  const url = `${registry.replace(/\/$/, '')}/${spec.namespace}/${encodeURIComponent(spec.name)}-${spec.version}.tar.gz`
  if (!URL.canParse(url)) fail(`the registry \`${registry}\` is no URL`)
  const response = await fetch(url, {signal: AbortSignal.timeout(timeout)})
  if (!response.ok) {
    await response.body?.cancel()
    if (response.status === 404) fail('the registry has no such package', {hints: ['check its name and version']})
    const problem = `the registry answered with status ${response.status}`
    throw response.status >= 500 || response.status === 429 ? new Error(problem) : new TypstError(problem)
  }
  const total = Number(response.headers.get('content-length')) || undefined
  const chunks: Uint8Array[] = []
  let received = 0
  const report = (done: boolean): void => onProgress?.({package: packageName(spec), received, total, done})
  try {
    for await (const chunk of response.body ?? []) {
      received += chunk.length
      if (received > ARCHIVE_LIMIT) fail(`its archive is larger than ${ARCHIVE_LIMIT / 1e6} MB`)
      chunks.push(chunk)
      report(false)
    }
  } finally {
    report(true)
  }
  return Buffer.concat(chunks)
}
