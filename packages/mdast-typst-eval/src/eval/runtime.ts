import type {Span} from '../engine/span.js'
import type {Module} from '../values/module.js'
import type {PackageSpec, RootedPath} from '../values/path.js'
import type {Value} from '../values/value.js'

/** What compiled code needs of the engine, beyond what the library does. */
export interface Runtime {
  /** How many calls are under way. */
  callDepth: number
  /** A global that differs between documents: `sys`, `std`, or a name from the `scope` option. */
  documentGlobal(name: string): Value | undefined
  importFile(file: RootedPath, span: Span): Module
  importPackage(spec: PackageSpec, span: Span): Module
}
