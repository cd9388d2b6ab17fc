// Runs the TextMate grammars that shiki collects.
import {Pattern, setSubject, spendSteps} from './matcher.js'
import {emitGroups, type Found, hasReferences, PatternList, withReferences} from './pattern-list.js'
import {type Emit, type Grammar, type LineReader, parseSelector, type Scope, type ScopeSelector} from './scopes.js'

type Repository = Readonly<Record<string, RuleSource | RuleSource[] | undefined>>
type Captures = Readonly<Record<string, RuleSource | undefined>>

interface RuleSource {
  readonly include?: string
  readonly name?: string
  readonly contentName?: string
  readonly match?: string
  readonly begin?: string
  readonly end?: string
  readonly while?: string
  readonly captures?: Captures
  readonly beginCaptures?: Captures
  readonly endCaptures?: Captures
  readonly whileCaptures?: Captures
  readonly applyEndPatternLast?: boolean | number
  readonly patterns?: readonly RuleSource[]
  readonly repository?: Repository
}

interface GrammarSource extends RuleSource {
  readonly scopeName?: string
  readonly injections?: Readonly<Record<string, RuleSource>>
}

/** Where a rule was written, which says what its includes mean. */
interface Home {
  readonly grammar: GrammarSource
  readonly repository: Repository
}

interface Rule {
  readonly pattern: Pattern
  readonly source: RuleSource
  readonly home: Home
  /** It is the `end` of its source. */
  readonly closes: boolean
}

/** The rules in force between a `begin` and its end. */
interface Body {
  readonly list: PatternList<Rule>
  readonly continuation: Pattern | undefined
}

interface Frame extends Body {
  readonly parent: Frame | undefined
  readonly rule: Rule | undefined
  readonly scope: Scope
  readonly contentScope: Scope
  /** The offset in the whole text at which it was opened, if that took no characters. */
  readonly emptyAt: number | undefined
  /** Its `begin` took the end of its line, so `\G` holds at the start of the next. */
  readonly tookLineEnd: boolean
}

interface Injection {
  readonly selector: ScopeSelector
  readonly comesFirst: boolean
  readonly list: PatternList<Rule>
}

/** An end may repeat what began it, such as a quotation mark or the name of a here-document. */
const KEPT_ENDINGS = 8

function homeOf(grammar: GrammarSource): Home {
  return {grammar, repository: grammar.repository ?? {}}
}

export class TextMateGrammar implements Grammar {
  private readonly rules = new Map<RuleSource, Rule>()
  private readonly bodies = new Map<
    RuleSource,
    {readonly varies: boolean; readonly byEnding: Map<string | undefined, Body>}
  >()
  private injectionList: readonly Injection[] | undefined = undefined
  private lineStart = 0

  constructor(
    private readonly main: GrammarSource,
    /** The grammars that it may embed. */
    private readonly others: readonly GrammarSource[]
  ) {}

  start(root: Scope): LineReader {
    let frame = this.plainFrame(this.main, homeOf(this.main), root.with(this.main.scopeName))
    this.lineStart = 0
    return (line, emit) => {
      const [kept, at, anchor] = this.continueFrames(frame, line, emit)
      frame = this.read(kept, line, at, anchor, emit)
      this.lineStart += line.length + 1
    }
  }

  private get injections(): readonly Injection[] {
    this.injectionList ??= Object.entries(this.main.injections ?? {}).map(([selector, source]) => ({
      selector: parseSelector(selector.replace(/\b[LR]:/g, '')),
      comesFirst: selector.includes('L:'),
      list: new PatternList(this.collect([source], homeOf(this.main)))
    }))
    return this.injectionList
  }

  private plainFrame(source: RuleSource, home: Home, scope: Scope): Frame {
    const {list, continuation} = this.body(source, home, '', [])
    const [parent, rule, emptyAt] = [undefined, undefined, undefined]
    return {list, continuation, parent, rule, scope, contentScope: scope, emptyAt, tookLineEnd: false}
  }

  /** The rules that some sources stand for, with their includes followed. */
  private collect(sources: readonly RuleSource[], outer: Home, found: Rule[] = [], seen = new Set<unknown>()): Rule[] {
    for (const source of sources) {
      if (!source || seen.has(source)) continue
      seen.add(source)
      const home = source.repository ? {...outer, repository: {...outer.repository, ...source.repository}} : outer
      const pattern = source.match ?? source.begin
      if (pattern !== undefined) {
        const rule = this.rules.get(source) ?? {pattern: new Pattern(pattern), source, home, closes: false}
        this.rules.set(source, rule)
        found.push(rule)
      } else if (source.patterns) this.collect(source.patterns, home, found, seen)
      else if (source.include) {
        const [name, key] = source.include.split('#')
        const named = name === '$base' ? this.main : this.others.find((it) => it.scopeName === name)
        const target = name === '' || name === '$self' ? home : named && homeOf(named)
        if (target) this.collect(key ? [target.repository[key] ?? []].flat() : [target.grammar], target, found, seen)
      }
    }
    return found
  }

  private body(source: RuleSource, home: Home, line: string, offsets: readonly number[]): Body {
    const written = source.while ?? source.end
    const known = this.bodies.get(source) ?? {
      varies: hasReferences(written ?? ''),
      byEnding: new Map<string | undefined, Body>()
    }
    const ending = written && known.varies ? withReferences(written, line, offsets) : written
    let body = known.byEnding.get(ending)
    if (body) return body
    const rules = this.collect(source.patterns ?? [], home)
    const pattern = ending === undefined ? undefined : new Pattern(ending)
    if (pattern && source.while === undefined)
      rules[source.applyEndPatternLast ? 'push' : 'unshift']({pattern, source, home, closes: true})
    body = {list: new PatternList(rules), continuation: source.while === undefined ? undefined : pattern}
    if (known.varies) spendSteps(rules.length * 10 + (ending?.length ?? 0) * 10)
    if (known.byEnding.size >= KEPT_ENDINGS) known.byEnding.clear()
    known.byEnding.set(ending, body)
    this.bodies.set(source, known)
    return body
  }

  /** At the start of a line, close the frames whose `while` no longer holds. */
  private continueFrames(top: Frame, line: string, emit: Emit): [frame: Frame, at: number, anchor: number] {
    const waiting: Frame[] = []
    for (let frame: Frame | undefined = top; frame; frame = frame.parent) {
      spendSteps(1)
      if (frame.continuation) waiting.push(frame)
    }
    let at = 0
    let anchor = top.tookLineEnd ? 0 : -1
    for (const frame of waiting.reverse()) {
      let offsets: number[] | undefined
      setSubject(line, anchor)
      for (let start = at; !offsets && start <= line.length; start++) offsets = frame.continuation?.matchAt(start)
      if (!offsets || !frame.rule) return [frame.parent ?? frame, at, anchor]
      const {source, home} = frame.rule
      emit(offsets[0], frame.contentScope)
      this.emitMatch(source.whileCaptures ?? source.captures, home, offsets, line, frame.contentScope, emit)
      at = anchor = offsets[1]
    }
    return [top, at, anchor]
  }

  private find({list, contentScope}: Frame, from: number, end: number): Found<Rule> | undefined {
    let lists: readonly PatternList<Rule>[] | undefined
    for (const {selector, comesFirst, list: injected} of this.injections) {
      if (contentScope.matches(selector))
        lists = comesFirst ? [injected, ...(lists ?? [list])] : [...(lists ?? [list]), injected]
    }
    for (let at = from; at <= end; at++) {
      let found = (lists?.[0] ?? list).matchAt(at)
      for (let index = 1; lists && !found && index < lists.length; index++) found = lists[index].matchAt(at)
      if (found) return found
    }
    return undefined
  }

  private read(frame: Frame, line: string, at: number, anchor: number, emit: Emit): Frame {
    for (;;) {
      setSubject(line, anchor)
      const found = this.find(frame, at, line.length)
      if (!found) break
      const {rule, offsets} = found
      const {source, home} = rule
      const end = offsets[1]
      const isStuck = end === at
      emit(offsets[0], frame.contentScope)
      if (rule.closes) {
        if (isStuck && frame.emptyAt === this.lineStart + at) break
        this.emitMatch(source.endCaptures ?? source.captures, home, offsets, line, frame.scope, emit)
        frame = frame.parent ?? frame
        anchor = -1
      } else if (source.match !== undefined) {
        const scope = frame.contentScope.with(scopeName(source.name, line, offsets))
        this.emitMatch(source.captures, home, offsets, line, scope, emit)
        if (isStuck) {
          frame = frame.parent ?? frame
          break
        }
      } else {
        if (isStuck && isOpenAt(frame, rule, this.lineStart + at)) break
        frame = this.open(frame, found, line, isStuck, emit)
        anchor = end
      }
      at = end
    }
    emit(line.length, frame.contentScope)
    return frame
  }

  private open(parent: Frame, {rule, offsets}: Found<Rule>, line: string, isEmpty: boolean, emit: Emit): Frame {
    const {source, home} = rule
    const scope = parent.contentScope.with(scopeName(source.name, line, offsets))
    this.emitMatch(source.beginCaptures ?? source.captures, home, offsets, line, scope, emit)
    const {list, continuation} = this.body(source, home, line, offsets)
    const contentScope = scope.with(scopeName(source.contentName, line, offsets))
    const emptyAt = isEmpty ? this.lineStart + offsets[1] : undefined
    return {list, continuation, parent, rule, scope, contentScope, emptyAt, tookLineEnd: offsets[1] === line.length}
  }

  private emitMatch(
    captures: Captures | undefined,
    home: Home,
    offsets: readonly number[],
    line: string,
    scope: Scope,
    emit: Emit
  ): void {
    if (!captures) {
      emit(offsets[1], scope)
      return
    }
    const inner = (source: RuleSource, outer: Scope, start: number, end: number): Scope => {
      const named = outer.with(scopeName(source.name, line, offsets))
      if (!source.patterns) return named
      this.read(this.plainFrame(source, home, named.with(source.contentName)), line.slice(0, end), start, -1, emit)
      return named
    }
    emitGroups(offsets, scope, emit, (group) => captures[group], inner)
  }
}

/** Whether a rule would open again where it has just opened, and so for ever. */
function isOpenAt(top: Frame, rule: Rule, at: number): boolean {
  for (let frame: Frame | undefined = top; frame?.emptyAt === at; frame = frame.parent) {
    if (frame.rule === rule) return true
  }
  return false
}

/** A name may hold what a group matched, as in `keyword.$1`. */
function scopeName(name: string | undefined, line: string, offsets: readonly number[]): string | undefined {
  if (!name?.includes('$')) return name
  return name.replace(/\$\{?(\d+)(?::\/\w+\})?/g, (_, group: string) =>
    line
      .slice(offsets[Number(group) * 2], offsets[Number(group) * 2 + 1])
      .replace(/[^\w-]/g, '')
      .slice(0, 32)
  )
}
