// Random documents must give a result or a message, in both outputs. FUZZ_RUNS and FUZZ_SEED make the run longer.
import {readdirSync, readFileSync} from 'node:fs'
import fc from 'fast-check'
import {chapters, Element, Func, Module, NativeFunc, Type} from 'mdast-typst-eval/internal'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {compile, paged} from '../support/pipeline.js'

const numRuns = Number(process.env.FUZZ_RUNS ?? 200)
const seed = Number(process.env.FUZZ_SEED ?? 1)
const options = {files: {}, limits: {work: 2_000_000, pages: 50}}

/** Sample values, by the name that casts give their type. */
const samples = Object.fromEntries(
  Object.entries({
    none: 'none',
    auto: 'auto',
    boolean: 'true | false',
    integer: '0 | 1 | 2 | 3 | -1 | 40 | 70000 | 9223372036854775807 | int.min',
    float: '0.5 | -2.5 | 1e300 | float.nan | float.inf | 1e-300',
    decimal: 'decimal("1.5") | decimal("-0")',
    string: '"" | "a" | "1.a" | "é😀 x" | "\\n" | "en" | "<\\"&" | "אב 中文" | "[year]" | "#f00"',
    bytes: 'bytes(()) | bytes("{}") | bytes((255, 0))',
    length: '0pt | 1em | 30pt | -5pt | 9999pt | 1e30pt | float.inf * 1pt | 1pt + 1em',
    ratio: '0% | 50% | -100% | 900%',
    'relative length': '10pt | 50% | 100% + 1em | -1em | 0pt | 5000pt',
    fraction: '1fr | 0fr | -1fr',
    angle: '0deg | 45deg | 90deg | -3rad',
    color: 'red | luma(50%) | oklch(50%, 0.2, 10deg, 0%) | cmyk(0%, 10%, 0%, 0%)',
    gradient: 'gradient.linear(red, blue) | gradient.conic(red, blue) | gradient.radial(red, blue).sharp(2)',
    tiling: 'tiling(size: (5pt, 5pt))[a]',
    stroke: '(1pt + red) | stroke(dash: "dotted")',
    alignment: 'left | center | end | top | horizon | bottom + right',
    direction: 'ltr | rtl | ttb | btt',
    label: '<a> | <b>',
    regex: 'regex("a*") | regex("(.)|$")',
    function: '((..all) => none) | ((..all) => 1) | ((..all) => all.pos()) | heading | strong',
    selector: 'selector(heading) | heading.where(level: 1).or(<a>)',
    location: 'here()',
    datetime: 'datetime(year: 2000, month: 2, day: 29) | datetime(hour: 0, minute: 0, second: 0)',
    duration: 'duration(days: -1) | duration()',
    version: 'version() | version(1, 2)',
    symbol: 'sym.arrow | sym.paren.l',
    counter: 'counter(page) | counter("c")',
    state: 'state("s", 1)',
    arguments: 'arguments(1, a: 2)',
    array: '() | (1,) | (1pt, 2pt) | ("a", "b") | (auto, 1fr) | ((1, 2), (3,)) | (red, blue) | ([a], [b])',
    dictionary: '(:) | (a: 1) | (x: 1pt, rest: 2em) | (left: 1pt) | (amount: 1em, all: true)',
    content:
      '[] | [a] | lorem(30) | [= H <a>] | [+ a\n+ b] | $x^2/y$ | $ a &= b \\ c $ | [a\n\nb] | footnote[n] | [@a] | `r` | h(1fr) | colbreak() | table.cell(rowspan: 2)[c]'
  }).map(([name, list]) => [name, list.split(' | ')])
)

function callablesOf(path, value, depth = 0) {
  const func = value instanceof Type ? value.construct : value
  const parameters =
    func instanceof Element
      ? func.fieldList.filter((field) => !field.hidden && field.kind !== 'synthesized')
      : func instanceof NativeFunc && func.parameters.map(({name, parameter}) => ({...parameter, name}))
  const scope =
    value instanceof Module ? value.scope : (value instanceof Func || value instanceof Type) && value.members
  const names = scope && depth < 2 && !/^(sym|emoji)$/.test(path) ? [...scope.keys()] : []
  const own = parameters ? [{path, parameters, isElement: func instanceof Element}] : []
  return [...own, ...names.flatMap((name) => callablesOf(`${path}.${name}`, scope.get(name), depth + 1))]
}

const callables = Object.values(chapters)
  .flat()
  .flatMap((member) => ('name' in member ? callablesOf(member.name, member) : []))
const elements = callables.filter((it) => it.isElement)
const allSamples = Object.values(samples).flat()

/** Writes mostly well-typed code, so that it gets past the argument checks. */
function writer(generate) {
  const below = (limit) => generate(fc.noBias, fc.nat(limit - 1))
  const pick = (list) => list[below(list.length)]
  const value = ({cast}, depth) => {
    const name = cast.expected.length > 0 ? pick(cast.expected) : 'any'
    if (name === 'content' && depth > 0 && below(3) > 0) return call(pick(elements), depth - 1)
    return name.startsWith('"') ? name : pick(samples[name] ?? allSamples)
  }
  const list = (parameters, depth) =>
    parameters.flatMap((parameter) => {
      const {kind, name, positional} = parameter
      if (kind === 'variadic' || kind === 'remaining')
        return Array.from({length: below(5)}, () => value(parameter, depth))
      if (kind === 'required' || ((kind === 'optional' || positional === true) && below(4) > 0))
        return value(parameter, depth)
      return kind !== 'optional' && positional !== true && below(parameters.length) < 2
        ? `${name}: ${value(parameter, depth)}`
        : []
    })
  const call = ({path, parameters}, depth) => `${path}(${list(parameters, depth).join(', ')})`
  const rule = ({path, parameters}) =>
    `set ${path}(${list(
      parameters.filter((it) => it.kind === 'setting'),
      0
    ).join(', ')})`
  return {
    call: () => `#context ${call(pick(callables), 0)}`,
    document() {
      const element = pick(elements)
      return `#set page(width: 120pt, height: 90pt)\n#context {\n${rule(pick([element, pick(elements)]))}\n${call(element, 3)}\n${pick(samples.content)}\n}`
    }
  }
}

const folders = ['../../examples/', '../../fixtures/html/', '../../fixtures/syntax/'].map(
  (path) => new URL(path, import.meta.url)
)
const sources = folders.flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.typ'))
    .map((name) => readFileSync(new URL(name, folder), 'utf8'))
)
const edit = fc.tuple(
  fc.nat(),
  fc.nat(12),
  fc.oneof(
    fc.constantFrom('', ...'#$[](){}*_`\\\n:,.@-+/="0', ...allSamples),
    fc.string({unit: 'binary', maxLength: 3})
  )
)
const mutated = fc
  .tuple(fc.constantFrom(...sources), fc.array(edit, {minLength: 1, maxLength: 3}))
  .map(([source, edits]) =>
    edits.reduce((text, [at, length, insertion]) => {
      const start = at % (text.length + 1)
      return text.slice(0, start) + insertion + text.slice(start + (length > 6 ? length - 6 : 0))
    }, source)
  )

async function survives(arbitrary, outputs) {
  let succeeded = 0
  const property = fc.asyncProperty(arbitrary, async (source) => {
    for (const output of outputs) {
      try {
        await output(source, options)
        succeeded++
      } catch (error) {
        if (!('fatal' in error)) throw new Error(`${source}\n${error.stack}`)
      }
    }
  })
  await fc.assert(property, {seed, numRuns, endOnFailure: true, includeErrorInReport: true})
  assert.ok(succeeded > numRuns / 20, 'too few documents got past their checks to test anything')
}

test('any call to the library', () =>
  survives(
    fc.gen().map((it) => writer(it).call()),
    [compile]
  ))

test('any nesting of elements', () =>
  survives(
    fc.gen().map((it) => writer(it).document()),
    [compile, paged]
  ))

test('a document with slips in it', () => survives(mutated, [compile, paged]))

test.run()
