// Random Typst and Markdown. `FUZZ_RUNS=100000 FUZZ_SEED=1 node test/syntax/properties.test.js` searches further.
import {readdirSync, readFileSync} from 'node:fs'
import fc from 'fast-check'

export const settings = {seed: Number(process.env.FUZZ_SEED ?? 1921), numRuns: Number(process.env.FUZZ_RUNS ?? 600)}

const folder = new URL('../../fixtures/syntax/', import.meta.url)
const fixtures = (extension) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(extension))
    .map((name) => readFileSync(new URL(name, folder), 'utf8'))

const pick = (words) => fc.constantFrom(...words.split('¦'))
const joined = (part, separator = fc.constant(''), maxLength = 5) =>
  fc.array(fc.tuple(part, separator), {maxLength}).map((pairs) => pairs.flat().join(''))
const template = (strings, ...parts) =>
  fc.tuple(...parts).map((values) => strings.map((string, index) => string + (values[index] ?? '')).join(''))
const depth = {maxDepth: 4, depthIdentifier: 'typst'}

const fragment = pick(
  ' ¦ ¦\n¦\n\n¦\n  ¦\r\n¦\t¦a¦bc¦é¦中¦😀¦1¦2.¦#¦#f¦#let ¦#set ¦#show ¦#if ¦ else ¦#for ¦ in ¦#import ¦(¦)¦[¦]¦{¦}¦$¦*¦_¦^¦/¦\\¦' +
    '`¦```¦"¦\'¦<a>¦<¦@b¦:¦;¦,¦.¦..¦=¦=>¦= ¦- ¦+ ¦/ ¦> ¦-¦!¦&¦|¦√¦//¦/*¦*/¦http://a¦\\u{41}¦1em¦not ¦#f: '
)

/** Anything at all, mostly malformed. */
export const soup = fc.oneof(joined(fragment, undefined, 24), fc.string({unit: 'binary', maxLength: 12}))

/** A piece of a fixture with a few edits. */
export function mutated(extension) {
  const edit = fc.tuple(fc.nat(), fc.nat(3), fragment)
  return fc.tuple(fc.constantFrom(...fixtures(extension)), fc.array(edit, {maxLength: 3})).map(([source, edits]) =>
    edits.reduce((text, [at, removed, added]) => {
      const index = at % text.length
      return text.slice(0, index) + added + text.slice(index + removed)
    }, source)
  )
}

function grammar(inline, gap, line) {
  return fc.letrec((tie) => ({
    name: pick('a¦f¦long-name¦é'),
    pattern: fc.oneof(depth, tie('name'), pick('_¦(a, ..b)¦(k: v, _)¦((x,), ..)')),
    items: joined(
      fc.oneof(tie('code'), template`..${tie('code')}`, template`/* c */ ${tie('code')}`),
      pick(', ¦,\n¦, // c\n'),
      3
    ),
    block: fc.oneof(template`[${tie('markup')}]`, template`{${joined(tie('code'), pick('; ¦\n¦ // c\n'), 3)}}`),
    atom: fc.oneof(
      depth,
      tie('name'),
      pick('1¦0xff¦1.5e3¦2em¦50%¦"s\\n\\u{1f600}"¦none¦auto¦true¦(:)¦(a: 1, "b": 2)'),
      template`${tie('name')}.${tie('name')}(${tie('items')})`,
      template`${tie('name')}(k: ${tie('code')})[${tie('markup')}]`,
      template`(${tie('items')})`,
      template`if ${tie('code')} ${tie('block')} else ${tie('block')}`,
      template`for ${tie('pattern')} in ${tie('code')} ${tie('block')}`,
      template`context ${tie('atom')}`,
      tie('block')
    ),
    statement: fc.oneof(
      template`let ${tie('pattern')} = ${tie('code')}`,
      template`let f(x, y: ${tie('code')}, ..z) = ${tie('code')}`,
      template`set text(${tie('items')}) if ${tie('code')}`,
      template`show ${tie('atom')}: ${tie('code')}`,
      pick('import "a": b.c as d, e¦import "a" as b: *¦include "a"')
    ),
    code: fc.oneof(
      depth,
      tie('atom'),
      template`${tie('code')} ${pick('+¦-¦*¦/¦==¦<¦and¦or¦not in¦=¦+=')} ${tie('code')}`,
      template`${pick('-¦not ')}${tie('code')}`,
      template`${tie('pattern')} => ${tie('code')}`,
      tie('statement'),
      tie('equation')
    ),
    math: joined(
      fc.oneof(
        depth,
        pick('x¦pi¦arrow.r¦12.5¦->¦"s"¦\'¦!¦&¦\\ ¦\\$¦|¦+¦#a¦#f(1);'),
        template`${pick('(¦[¦⟨¦f(¦[|')}${tie('math')}${pick(')¦]')}`,
        template`x${pick('_¦^¦/¦ / ')}y${pick('¦_1¦^2¦^(a b)')}`,
        template`mat(${tie('math')}, k: x; ${tie('math')})`,
        template`√(${tie('math')})`
      ),
      pick('¦ ¦ ')
    ),
    equation: fc.oneof(template`$x${tie('math')}+$`, template`$ x${tie('math')} $`),
    markup: joined(
      fc.oneof(
        depth,
        inline,
        template`#${tie('atom')}${pick('¦;')}`,
        template`#${tie('statement')}${pick(';¦\n')}`,
        template`#f: ${pick('¦<l> ¦#g(1): ')}[${tie('markup')}]`,
        template`${line}${tie('markup')}`,
        template`*a${tie('markup')}b*`,
        tie('equation')
      ),
      gap
    )
  })).markup
}

/** Typst that is mostly well formed. */
export const typstSource = grammar(
  pick(
    'a¦b c¦"q"¦--¦~¦\\#¦\\ ¦<l>¦@r¦@r[s]¦`r`¦```js r ` ```¦```\n  r\n```¦https://a.b/c¦/* c */¦// c\n¦_e_¦1.¦-¦:¦[x]'
  ),
  pick('¦ ¦ ¦\n¦\n  ¦\n\n'),
  pick('\n- ¦\n  - ¦\n+ ¦\n7. ¦\n/ t: ¦\n== ')
)

/** Markdown with Typst in it, mostly well formed. */
export const markdownSource = grammar(
  pick('a¦b c¦\\#x¦\\$¦\\@y¦a <l>¦@r¦`r`¦a ```js r```¦[l](u)¦a: b'),
  pick(' ¦ ¦\n¦\n\n'),
  pick('\n\n- x ¦\n\n+ x ¦\n\n/ t: x ¦\n\n> x ')
)
