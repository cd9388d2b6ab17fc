import {bytes, valueCast} from '../../declare/casts.js'
import {defineFunction} from '../../declare/define.js'
import {required, variadic} from '../../declare/parameters.js'
import {loadBytes} from '../../declare/sources.js'
import type {Engine} from '../../engine/engine.js'
import {at, fail} from '../../engine/error.js'
import type {Args} from '../../values/args.js'
import {equals} from '../../values/equality.js'
import {Func} from '../../values/func.js'
import {Module} from '../../values/module.js'
import {MemberScope} from '../../values/scope.js'
import type {Value} from '../../values/value.js'
import {source} from './data.js'
import {guarded, PluginInstance} from './plugin-instance.js'

function checkAllowed({settings}: Engine): void {
  if (settings.plugins) return
  fail('WebAssembly plugins are turned off', {
    ruleId: 'plugin',
    hints: ['set the option `plugins` to `true` to run them']
  })
}

/** A compiled module in one state. */
class Plugin {
  readonly module: Module

  constructor(
    private readonly code: WebAssembly.Module,
    /** The bytes that it came from, and then each transition: plugins with the same history are equal. */
    readonly history: readonly Value[],
    private readonly snapshot?: Uint8Array
  ) {
    const functions = WebAssembly.Module.exports(code).filter(({kind}) => kind === 'function')
    this.module = new PluginModule(this, new MemberScope(functions.map(({name}) => new PluginFunc(this, name))))
  }

  /** Documents can share this object, so each runs an instance of its own. */
  private readonly start = (engine: Engine): PluginInstance =>
    new PluginInstance(this.code, this.snapshot, engine.budget)

  call(name: string, input: readonly Uint8Array[], engine: Engine): Uint8Array {
    checkAllowed(engine)
    return engine.memo(this.start).call(name, input)
  }

  transition(name: string, input: readonly Uint8Array[], engine: Engine): Plugin {
    checkAllowed(engine)
    const instance = this.start(engine)
    instance.call(name, input)
    return new Plugin(this.code, [...this.history, name, input], instance.snapshot())
  }
}

class PluginModule extends Module {
  constructor(
    readonly plugin: Plugin,
    scope: MemberScope
  ) {
    super('', scope)
  }

  override equals(other: Value): boolean {
    return other instanceof PluginModule && (other === this || equals(other.plugin.history, this.plugin.history))
  }
}

class PluginFunc extends Func {
  constructor(
    readonly plugin: Plugin,
    readonly name: string
  ) {
    super()
  }

  call(args: Args, engine: Engine): Value {
    const input = args.all(bytes)
    args.finish()
    engine.budget.spend(20)
    return at(args.span, () => this.plugin.call(this.name, input, engine))
  }

  override equals(other: Value): boolean {
    return other instanceof PluginFunc && other.name === this.name && other.plugin.module.equals(this.plugin.module)
  }
}

const pluginFunc = valueCast('function', (value) => {
  if (value instanceof PluginFunc) return value
  return value instanceof Func ? fail("this function is not a plugin's", {ruleId: 'type-mismatch'}) : undefined
})

/** Call a plugin's function for its effect, and give a new module whose memory shows it. The old one stays as it is. */
const transition = defineFunction(
  'transition',
  {func: required(pluginFunc), arguments: variadic(bytes)},
  ({func, arguments: input}, {engine}) => func.plugin.transition(func.name, input, engine).module
)

/** An unchanged file gives the same bytes, and is compiled once. */
const compiled = new WeakMap<Uint8Array, Plugin>()

/** A module with the functions that a WebAssembly file exports. They take bytes and give bytes. */
export const plugin = defineFunction(
  'plugin',
  {source},
  ({source}, {engine}) => {
    checkAllowed(engine)
    const code = loadBytes(source, engine)
    engine.budget.spend(code.length / 8)
    const compile = (): WebAssembly.Module => new WebAssembly.Module(new Uint8Array(code))
    const loaded =
      compiled.get(code) ??
      new Plugin(
        at(source.span, () => guarded('this is not valid WebAssembly', compile)),
        [code]
      )
    compiled.set(code, loaded)
    return loaded.module
  },
  {members: [transition]}
)
