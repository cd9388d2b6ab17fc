import {requireNow} from '#require'

/** Thrown when the synchronous engine needs something that loads asynchronously. The driver loads it and runs again. */
export class Pending extends Error {
  constructor(
    /** What is needed, for the message of `processSync`: "the syntax highlighter". */
    readonly what: string,
    readonly load: () => Promise<unknown>
  ) {
    super(`${what} must be loaded first`)
  }
}

/** Something heavy that is loaded once per process, and only when a document needs it. */
export class Lazy<T> {
  private loaded: {value: T} | undefined
  private loading: Promise<T> | undefined

  constructor(
    readonly what: string,
    private readonly start: () => Promise<T>,
    /**
     * If the value is a whole module: a dependency's name, or a key of this package's `imports`. Node then loads it
     * at once, so that `processSync` works and no run is restarted.
     */
    private readonly specifier?: string
  ) {}

  /** The value, or else a `Pending` that restarts the run. Never catch that. */
  get(): T {
    if (this.loaded) return this.loaded.value
    const value = this.specifier === undefined ? undefined : requireNow<T>(this.specifier)
    if (value === undefined) throw new Pending(this.what, () => this.load())
    this.loaded = {value}
    return value
  }

  /** The value if it is there already. */
  peek(): T | undefined {
    return this.loaded?.value
  }

  load(): Promise<T> {
    this.loading ??= this.start().then(
      (value) => {
        this.loaded = {value}
        return value
      },
      (error: unknown) => {
        this.loading = undefined
        throw error
      }
    )
    return this.loading
  }
}
