import type {RootedPath} from 'mdast-typst-eval/internal-files'

/** Where one document's files come from. */
export interface Store {
  /** Where the document itself is, from the root. */
  readonly mainPath: string
  /** A file's bytes, the same array while it is unchanged; nothing if it does not exist. */
  read(file: RootedPath): Uint8Array | undefined
  /** Called for a file of a package that is missing. It may throw a `Pending` that installs the package. */
  install?(file: RootedPath): void
  /** Where a file is on disk. */
  diskPath?(file: RootedPath): string | undefined
}
