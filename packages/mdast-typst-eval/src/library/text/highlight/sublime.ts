// Runs a `.sublime-syntax` definition: a stack of contexts, each a list of rules.
import {Pattern, setSubject, spendSteps} from './matcher.js'
import {emitGroups, type Found, PatternList, withReferences} from './pattern-list.js'
import type {Emit, Grammar, LineReader, Scope} from './scopes.js'
import type {Context, ContextReference, MatchRule, SublimeSyntax} from './sublime-syntax.js'

interface Rule {
  readonly pattern: Pattern
  readonly rule: MatchRule
  readonly syntax: SublimeSyntax
  /** For an `escape`: the frame to go back to. */
  readonly returnsTo?: Frame
}

interface Frame {
  readonly parent: Frame | undefined
  readonly list: PatternList<Rule>
  /** The escapes and prototypes that the frames around it hand down. */
  readonly inherited: readonly Rule[]
  readonly scope: Scope
  readonly contentScope: Scope
}

/** More changes of context than this at one place mean that the rules go round in a circle. */
const MAXIMUM_EMPTY_MATCHES = 32
const noRules = new PatternList<Rule>([])

export class SublimeGrammar implements Grammar {
  private readonly lists = new Map<Context, PatternList<Rule>>()

  constructor(
    private readonly main: SublimeSyntax,
    /** The syntaxes that it may refer to. */
    private readonly others: readonly SublimeSyntax[]
  ) {}

  start(root: Scope): LineReader {
    const scope = root.with(this.main.scope)
    const bottom = (): Frame => this.enter(undefined, scope, this.resolve('main', this.main), [], '', [])
    let frame = bottom()
    return (line, emit) => {
      let emptyMatches = 0
      for (let at = 0; at <= line.length; ) {
        setSubject(line, at)
        const found = find(frame, at, line.length, emptyMatches < MAXIMUM_EMPTY_MATCHES)
        if (!found) break
        emit(found.offsets[0], frame.contentScope)
        frame = this.apply(frame, found, line, emit) ?? bottom()
        emptyMatches = found.offsets[1] === at ? emptyMatches + 1 : 0
        at = found.offsets[1]
      }
      emit(line.length, frame.contentScope)
    }
  }

  private resolve(reference: ContextReference, syntax: SublimeSyntax): Context | undefined {
    if (typeof reference !== 'string') return reference
    const [name, key = 'main'] = reference.split('#')
    const isWanted = (other: SublimeSyntax): boolean =>
      name === `scope:${other.scope}` || `/${name}`.endsWith(`/${other.name}.sublime-syntax`)
    return syntax.contexts.get(reference) ?? this.others.find(isWanted)?.contexts.get(key)
  }

  private collect(context: Context | undefined, line: string, offsets: readonly number[], seen: Set<Context>): Rule[] {
    if (!context || seen.has(context)) return []
    seen.add(context)
    spendSteps(context.items.length * 4)
    const {syntax} = context
    return context.items.flatMap((item) => {
      if (typeof item === 'string' || 'items' in item)
        return this.collect(this.resolve(item, syntax), line, offsets, seen)
      return [bind(item, syntax, line, offsets)]
    })
  }

  private rulesOf(context: Context, line: string, offsets: readonly number[]): PatternList<Rule> {
    let list = this.lists.get(context)
    if (list) return list
    const seen = new Set<Context>()
    const prototype = context.usesPrototype ? context.syntax.contexts.get('prototype') : undefined
    const shared = this.collect(prototype, line, offsets, seen)
    // What the prototype itself enters, such as a comment, does without the prototype.
    const isEntered = ({rule, syntax}: Rule): boolean => rule.push.some((it) => this.resolve(it, syntax) === context)
    const own = this.collect(context, line, offsets, new Set())
    list = new PatternList(seen.has(context) || shared.some(isEntered) ? own : [...shared, ...own])
    if (list.rules.every(({rule}) => rule.pattern)) this.lists.set(context, list)
    return list
  }

  private enter(
    parent: Frame | undefined,
    outer: Scope,
    context: Context | undefined,
    inherited: readonly Rule[],
    line: string,
    offsets: readonly number[]
  ): Frame {
    let cleared = outer
    for (let left = context?.clearScopes ?? 0; left > 0 && cleared.parent; left--) cleared = cleared.parent
    const scope = cleared.with(context?.metaScope)
    const own = context ? this.rulesOf(context, line, offsets) : noRules
    if (inherited.length > 0) spendSteps(inherited.length + own.rules.length)
    const list = inherited.length > 0 ? new PatternList([...inherited, ...own.rules]) : own
    return {parent, list, inherited, scope, contentScope: scope.with(context?.contentScope)}
  }

  /** Emit a match, and give the frame after it; or nothing if the last one is left. */
  private apply(top: Frame, {rule: found, offsets}: Found<Rule>, line: string, emit: Emit): Frame | undefined {
    const {rule, syntax, returnsTo} = found
    let frame: Frame | undefined = returnsTo ?? top
    let scope = returnsTo?.contentScope ?? (rule.pop > 0 ? top.scope : top.contentScope)
    for (let left = returnsTo ? 0 : rule.pop; left > 0 && frame; left--) frame = frame.parent
    if (rule.push.length > 0) {
      const inherited = [
        ...(rule.pop === 1 ? top : (frame ?? top)).inherited,
        ...(rule.escape ? [{...bind(rule.escape, syntax, line, offsets), returnsTo: frame ?? top}] : []),
        ...this.collect(rule.withPrototype, line, offsets, new Set())
      ]
      for (const reference of rule.push) {
        const context = this.resolve(reference, syntax)
        const outer = (frame?.contentScope ?? top.scope).with(rule.embedScope)
        frame = this.enter(frame, outer, context, inherited, line, offsets)
        scope = scope.with(context?.metaScope)
      }
    }
    emitGroups(
      offsets,
      scope.with(rule.scope),
      emit,
      (group) => rule.captures.get(group),
      (name, outer) => outer.with(name)
    )
    return frame
  }
}

function bind(rule: MatchRule, syntax: SublimeSyntax, line: string, offsets: readonly number[]): Rule {
  if (!rule.pattern) spendSteps(rule.source.length * 4)
  return {pattern: rule.pattern ?? new Pattern(withReferences(rule.source, line, offsets)), rule, syntax}
}

function find(frame: Frame, from: number, end: number, allowsEmpty: boolean): Found<Rule> | undefined {
  const isUseful = ({rule: {rule}, offsets}: Found<Rule>): boolean =>
    offsets[1] > offsets[0] || ((allowsEmpty || offsets[0] > from) && (rule.pop > 0 || rule.push.length > 0))
  for (let at = from; at <= end; at++) {
    const found = frame.list.matchAt(at, isUseful)
    if (found) return found
  }
  return undefined
}
