import type {Job, Reply} from './protocol.js'

const PATIENCE_SECONDS = 15
/** A job that a newer one waits for gets less time. */
const STALE_PATIENCE_SECONDS = 3

/** Runs one job at a time in a worker, skips those that were overtaken, and replaces a worker that is stuck. */
export class Compiler {
  private worker: Worker
  private isReady = false
  private running: {readonly job: Job; readonly since: number} | undefined
  private waiting: Job | undefined

  constructor(private readonly listener: (reply: Reply, job: Job) => void) {
    this.worker = this.startWorker()
    setInterval(() => this.checkPatience(), 250)
  }

  submit(job: Job): void {
    this.waiting = job
    this.next()
  }

  private startWorker(): Worker {
    const worker = new Worker(new URL('worker.js', import.meta.url), {type: 'module'})
    worker.addEventListener('message', ({data: reply}: MessageEvent<Reply>) => {
      if (worker !== this.worker) return
      if (reply.kind === 'ready') this.isReady = true
      if (this.running) this.listener(reply, this.running.job)
      if (reply.kind === 'result') this.running = undefined
      this.next()
    })
    worker.addEventListener('error', () => {
      if (!this.isReady && this.waiting) this.fail(this.waiting, 'The compiler could not be loaded. Reload the page.')
    })
    return worker
  }

  private next(): void {
    if (!this.isReady || this.running || !this.waiting) return
    this.running = {job: this.waiting, since: performance.now()}
    this.waiting = undefined
    this.worker.postMessage(this.running.job)
  }

  private checkPatience(): void {
    const seconds = this.waiting ? STALE_PATIENCE_SECONDS : PATIENCE_SECONDS
    if (!this.running || performance.now() - this.running.since < seconds * 1000) return
    if (!this.waiting) this.fail(this.running.job, `This document was stopped after ${seconds} seconds.`)
    this.worker.terminate()
    this.running = undefined
    this.isReady = false
    this.worker = this.startWorker()
  }

  private fail(job: Job, message: string): void {
    this.listener(
      {kind: 'result', result: {problems: [{from: 0, to: 0, severity: 'error', message}], milliseconds: 0}},
      job
    )
  }
}
