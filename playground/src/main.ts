import {highlightTypst} from 'micromark-typst'
import {Compiler} from './compiler.js'
import {byId, Choice, element} from './dom.js'
import {Editor} from './editor.js'
import {examples} from './examples.js'
import {createHtmlView} from './html-view.js'
import {fromHash, toHash} from './link.js'
import {createPreview, locate} from './preview.js'
import {type Job, type Problem, type Reply, type Result, syntaxes, views} from './protocol.js'
import {TreeView} from './tree-view.js'

const SAVE_MILLISECONDS = 400
/** Past this many characters, colouring at each key would be felt. */
const COLOUR_LIMIT = 200_000

const picker = byId('examples', HTMLSelectElement)
const share = byId('share', HTMLButtonElement)
const status = byId('status', HTMLElement)
const panes = {
  preview: byId('preview', HTMLIFrameElement),
  html: byId('html', HTMLElement),
  tree: byId('tree', HTMLElement)
}

const editor = new Editor(byId('editor', HTMLElement), update)
const syntax = new Choice('syntax', syntaxes, update)
const view = new Choice('view', views, update)
const compiler = new Compiler(receive)
const treeView = new TreeView(panes.tree, (from, to) => editor.select(from, to))
const showHtml = createHtmlView(panes.html)
const showPreview = createPreview(panes.preview, (click) => {
  const offset = locate(click, editor.text)
  if (offset !== undefined) editor.select(offset, offset)
})
let saveTimer: number | undefined

const currentJob = (): Job => ({text: editor.text, syntax: syntax.value, view: view.value})

function update(): void {
  const job = currentJob()
  compiler.submit(job)
  if (job.syntax === 'typst' && job.text.length < COLOUR_LIMIT) editor.colour(highlightTypst(job.text))
  picker.value = examples.find(({text}) => text === job.text)?.name ?? ''
  status.textContent = 'Working…'
  panes.preview.hidden = job.view !== 'web' && job.view !== 'pages'
  panes.html.hidden = job.view !== 'html'
  panes.tree.hidden = job.view !== 'tree'
  clearTimeout(saveTimer)
  saveTimer = window.setTimeout(save, SAVE_MILLISECONDS)
}

async function save(): Promise<void> {
  history.replaceState(undefined, '', await toHash(currentJob()))
}

function receive(reply: Reply, job: Job): void {
  // Offsets into an older text would mark the wrong places.
  const isCurrent = job.text === editor.text && job.syntax === syntax.value
  if (reply.kind === 'colours' && isCurrent) editor.colour(reply.tokens)
  if (reply.kind !== 'result' || job.view !== view.value) return
  const {html, trees, problems} = reply.result
  if (job.view === 'tree') treeView.show(trees ?? {})
  else if (html !== undefined) (job.view === 'html' ? showHtml : showPreview)(html)
  if (!isCurrent) return
  byId('result', HTMLElement).classList.toggle('stale', html === undefined && job.view !== 'tree')
  status.textContent = summary(reply.result)
  showProblems(problems)
}

function summary({html, problems, milliseconds}: Result): string {
  const errors = problems.filter(({severity}) => severity === 'error').length
  return html === undefined ? `${errors} ${errors === 1 ? 'error' : 'errors'}` : `${Math.ceil(milliseconds)} ms`
}

function showProblems(problems: readonly Problem[]): void {
  editor.underline(problems)
  const rows = problems.map(({from, to, severity, message}) => {
    const heading = element('b', {}, `${severity === 'error' ? 'Error' : 'Warning'}, line ${editor.lineOf(from)}`)
    const onclick = (): void => editor.select(from, to)
    return element('li', {className: severity}, element('button', {type: 'button', onclick}, heading, message))
  })
  byId('problems', HTMLElement).replaceChildren(...rows)
}

function open(job: Job): void {
  syntax.value = job.syntax
  view.value = job.view
  editor.replace(job.text)
  update()
}

async function openAddress(): Promise<void> {
  const damaged: Job = {
    text: 'This link is cut off or damaged, so its document cannot be shown.',
    syntax: 'typst',
    view: 'web'
  }
  open((await fromHash(location.hash).catch(() => damaged)) ?? examples[0])
}

picker.append(...examples.map(({name}) => new Option(name)))
picker.addEventListener('change', () => open(examples.find(({name}) => name === picker.value) ?? examples[0]))
share.addEventListener('click', async () => {
  await save()
  try {
    await navigator.clipboard.writeText(location.href)
    share.textContent = 'Copied'
  } catch {
    share.textContent = 'Copy the address'
  }
  setTimeout(() => {
    share.textContent = 'Copy link'
  }, 2000)
})
addEventListener('hashchange', openAddress)
await openAddress()
