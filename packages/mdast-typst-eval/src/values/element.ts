import type {Call, Context, Engine} from '../engine/engine.js'
import {fail} from '../engine/error.js'
import type {Span} from '../engine/span.js'
import type {StyleChain} from '../styles/chain.js'
import type {Args} from './args.js'
import {Content} from './content.js'
import {Func} from './func.js'
import {type Parameter, type Parameters, readArgument, typstName} from './parameter.js'
import {MemberScope, type Members} from './scope.js'
import type {Property, Style} from './styles.js'

/** A field of one element. It is the key of that setting in a style chain. */
export interface Field<T = unknown> extends Parameter<T> {
  readonly element: Element
  /** In TypeScript: `bodyIndent`. */
  readonly key: string
  /** In Typst: `body-indent`. */
  readonly name: string
}

/** What an element does besides holding fields. Annotate a hook's return type if it names its own element. */
export interface Behaviour<F extends object> {
  /** The names below it, such as `enum.item`. */
  readonly members?: Members
  /** Documents cannot construct it. */
  readonly internal?: boolean
  /**
   * Whether it gets a location and can be queried. `'when-queried'` is for everyday elements, such as `par` and
   * `strong`, that need no location of their own: they cost nothing until a document asks for them.
   */
  readonly locatable?: 'always' | 'when-queried'
  /** It has a location, but a document cannot query for it. */
  readonly unqueriable?: boolean
  /** A label after it goes to the element before it, as with a space. */
  readonly unlabellable?: boolean
  /** Outside an equation, it is wrapped in one. */
  readonly math?: boolean
  /** Read arguments that do not map to one field each, for the constructor and for set rules. It runs first. */
  parse?(args: Args, call: Call): Partial<F>
  /** Replace the constructor. `element.read` and `element.readStyles` do the usual work. */
  construct?(args: Args, call: Call): Content
  /** Styles that hold inside it, beneath the document's show-set rules. */
  showSet?(content: Content<F>, styles: StyleChain): readonly Style[]
  /** Work out fields before any show rule sees it. It has its location by then. */
  synthesize?(content: Content<F>, styles: StyleChain, engine: Engine): Partial<F>
  /** The default look that all outputs share. A target's own rule comes first. */
  show?(content: Content<F>, styles: StyleChain, engine: Engine): Content
  /** The level at which a prepared element steps its counter, or 0 for no step. Without this it steps level 1. */
  count?(content: Content<F>): number
  /** Its text for titles and alternative texts, if that is not the text of its content fields. */
  plainText?(content: Content<F>): string
  repr?(content: Content<F>): string
  equals?(left: Content<F>, right: Content<F>): boolean
}

type Fields<F> = {readonly [K in keyof F]-?: Field<Exclude<F[K], undefined>>}

/** An element's declaration. As a Typst value it is the element's function. */
export class Element<F extends object = object> extends Func {
  /** For style chains: `styles.get(textElement.fields.size)`. */
  readonly fields = {} as Fields<F>
  behaviour: Behaviour<F> = {}
  fieldList: readonly Field[] = []
  visibleFields: readonly Field[] = []
  /** The settings that a prepared element holds. */
  storedSettings: readonly Field[] = []
  /** Each key that a prepared element can have, without a value. */
  blankFields: Readonly<Record<string, undefined>> = {}
  private readonly byName = new Map<string, Field>()
  private readonly byKey = new Map<string, Field>()

  constructor(readonly name: string) {
    super()
  }

  /** Give the element its fields and behaviour. */
  declare(parameters: Parameters, behaviour: Behaviour<F>): this {
    this.fieldList = Object.entries(parameters).map(([key, parameter]) => toField(this, key, parameter))
    this.visibleFields = this.fieldList.filter((field) => !field.hidden && field.kind !== 'external')
    const stored = this.fieldList.filter((field) => !field.stylesOnly && field.kind !== 'external')
    this.storedSettings = stored.filter((field) => field.kind === 'setting')
    this.blankFields = Object.fromEntries(stored.map((field) => [field.key, undefined]))
    for (const field of this.visibleFields) this.byName.set(field.name, field)
    for (const field of this.fieldList) this.byKey.set(field.key, field)
    Object.assign(this.fields, Object.fromEntries(this.byKey))
    this.behaviour = behaviour
    this.members = behaviour.members && new MemberScope(behaviour.members)
    return this
  }

  create(fields: F, span?: Span): Content<F> {
    return new Content(this, fields, span)
  }

  /** A style that gives a setting a value. */
  set<K extends keyof F & string>(key: K, value: Exclude<F[K], undefined>, span?: Span): Property {
    return {kind: 'property', field: this.fieldOfKey(key), value, span, liftable: false}
  }

  fieldNamed(name: string): Field | undefined {
    return this.byName.get(name)
  }

  fieldOfKey(key: string): Field {
    const field = this.byKey.get(key)
    if (!field) throw new TypeError(`\`${this.name}\` declares no field \`${key}\``)
    return field
  }

  parameterNames(): string[] {
    return this.fieldList.filter((it) => !it.hidden && /^(setting|external)$/.test(it.kind)).map((it) => it.name)
  }

  call(args: Args, engine: Engine, context: Context): Content {
    if (this.behaviour.internal) fail(`\`${this.name}\` cannot be constructed in a document`, {span: args.span})
    const call = {engine, context, span: args.span}
    engine.budget.spend(24)
    const content = this.behaviour.construct?.(args, call) ?? this.create(this.read(args, call), args.span)
    args.finish(this)
    return content.spanned(args.span)
  }

  /** Take a constructor's arguments. */
  read(args: Args, call: Call): F {
    const values: Record<string, unknown> = {...this.behaviour.parse?.(args, call)}
    for (const field of this.visibleFields) {
      if (field.kind === 'synthesized' || field.stylesOnly || field.key in values) continue
      const value = readArgument(field, field.name, args, call)
      if (value !== undefined) values[field.key] = value
    }
    return values as F
  }

  /** Take a set rule's arguments. */
  readStyles(args: Args, call: Call, liftable = false): Property[] {
    const parsed: Record<string, unknown> = {...this.behaviour.parse?.(args, call)}
    const properties: Property[] = []
    for (const field of this.fieldList) {
      if (field.kind !== 'setting' || (field.hidden && !(field.key in parsed))) continue
      const value = field.key in parsed ? parsed[field.key] : readArgument(field, field.name, args, call)
      if (value !== undefined) properties.push({kind: 'property', field, value, span: call.span, liftable})
    }
    return properties
  }
}

/** Every field has the same shape, which keeps the loops over them monomorphic. */
function toField(element: Element, key: string, parameter: Parameter): Field {
  const {kind, cast, fallback, always, parse, fold, positional, stylesOnly, hidden} = parameter
  return {element, key, name: typstName(key), kind, cast, fallback, always, parse, fold, positional, stylesOnly, hidden}
}
