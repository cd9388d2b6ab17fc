import {codeDocument} from './code.js'
import {document} from './markup.js'
import {mathDocument} from './math.js'
import {type Scan, Scanner, type ScanOptions} from './scanner.js'

export type Mode = 'markup' | 'code' | 'math'

export interface DocumentOptions extends ScanOptions {
  /** What the text starts in. Default: `'markup'`. */
  mode?: Mode | null | undefined
}

/** Read a whole text of Typst. It never throws: what cannot be read becomes records of errors. */
export function scan(text: string, options: DocumentOptions = {}): Scan {
  const scanner = new Scanner(text, options)
  if (options.mode === 'code') codeDocument(scanner)
  else if (options.mode === 'math') mathDocument(scanner)
  else document(scanner)
  return scanner
}
