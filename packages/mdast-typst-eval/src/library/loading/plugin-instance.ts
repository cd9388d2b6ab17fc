// The host's side of Typst's minimal protocol for WebAssembly.
import {fail} from '../../engine/error.js'
import type {Budget} from '../../engine/limits.js'

const PAGE_SIZE = 65_536
const ruleId = 'plugin'

/** Run a step in which the module may trap, or turn out not to fit the protocol. */
export function guarded<T>(problem: string, step: () => T): T {
  try {
    return step()
  } catch (error) {
    const kinds = [WebAssembly.CompileError, WebAssembly.LinkError, WebAssembly.RuntimeError, TypeError, RangeError]
    if (error instanceof Error && kinds.some((kind) => error instanceof kind))
      fail(`${problem}: ${error.message}`, {ruleId})
    throw error
  }
}

/** A running module. It is given nothing but the protocol's two functions. */
export class PluginInstance {
  private readonly exports: WebAssembly.Exports
  private readonly memory: WebAssembly.Memory
  private input: readonly Uint8Array[] = []
  private output = new Uint8Array()

  constructor(
    module: WebAssembly.Module,
    snapshot: Uint8Array | undefined,
    private readonly budget: Budget
  ) {
    const imports = {
      typst_env: {
        wasm_minimal_protocol_write_args_to_buffer: (pointer: number): void => this.writeInput(pointer),
        wasm_minimal_protocol_send_result_to_host: (pointer: number, length: number): void => {
          this.output = this.region(pointer, length >>> 0).slice()
        }
      }
    }
    this.exports = guarded('the plugin cannot start', () => new WebAssembly.Instance(module, imports)).exports
    const {memory} = this.exports
    this.memory =
      memory instanceof WebAssembly.Memory ? memory : fail('the plugin does not export its `memory`', {ruleId})
    budget.spend(1000 + (snapshot?.length ?? 0) / 8)
    if (!snapshot) return
    this.memory.grow(Math.max(0, snapshot.length - this.memory.buffer.byteLength) / PAGE_SIZE)
    new Uint8Array(this.memory.buffer).set(snapshot)
  }

  call(name: string, input: readonly Uint8Array[]): Uint8Array {
    const exported = this.exports[name]
    if (typeof exported !== 'function' || exported.length !== input.length) {
      const count = typeof exported === 'function' ? exported.length : 0
      fail(`the plugin's \`${name}\` takes ${count} argument${count === 1 ? '' : 's'}, not ${input.length}`, {ruleId})
    }
    this.input = input
    this.output = new Uint8Array()
    const status: unknown = guarded(`the plugin's \`${name}\` crashed`, () =>
      exported(...input.map(({length}) => length))
    )
    if (status === 1) fail(`the plugin's \`${name}\` reports: ${new TextDecoder().decode(this.output)}`, {ruleId})
    return status === 0 ? this.output : fail(`the plugin's \`${name}\` must return 0 or 1`, {ruleId})
  }

  snapshot(): Uint8Array {
    this.budget.spend(this.memory.buffer.byteLength / 8)
    return new Uint8Array(this.memory.buffer).slice()
  }

  private writeInput(pointer: number): void {
    let offset = pointer
    for (const bytes of this.input) {
      this.region(offset, bytes.length).set(bytes)
      offset += bytes.length
    }
  }

  private region(pointer: number, length: number): Uint8Array {
    const {buffer} = this.memory
    if ((pointer >>> 0) + length > buffer.byteLength) fail('the plugin points outside its memory', {ruleId})
    this.budget.allocateText(length)
    return new Uint8Array(buffer, pointer >>> 0, length)
  }
}
