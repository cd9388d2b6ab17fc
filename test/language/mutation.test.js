// Collections are changed in place while one variable alone has them. That must look exactly like copying every time.
import fc from 'fast-check'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {compile} from '../support/pipeline.js'

const copy = structuredClone
const name = fc.constantFrom('a', 'b', 'c')

/** Each variable is `(list: (row, …), row: row)`. A step is its source, and the same done with copies. */
const steps = [
  (x, _, n) => [`${x}.row.push(${n})`, (it) => it[x].row.push(n)],
  (x, _, n) => [`${x}.list.last().push(${n})`, (it) => it[x].list.at(-1).push(n)],
  (x, _, n) => [`${x}.list.at(0) += (${n},)`, (it) => it[x].list[0].push(n)],
  (x, y) => [`${x} = ${y}`, (it) => (it[x] = copy(it[y]))],
  (x, y) => [`${x} += ${y}`, (it) => (it[x] = copy(it[y]))],
  (x, y) => [`${x}.row = ${y}.list.first()`, (it) => (it[x].row = copy(it[y].list[0]))],
  (x, y) => [`${x}.list = ${y}.list`, (it) => (it[x].list = copy(it[y].list))],
  (x, y) => [`${x}.list.push(${y}.row)`, (it) => it[x].list.push(copy(it[y].row))],
  (x, y) => [`${x}.list.push(${y}.at("list").at(-1))`, (it) => it[x].list.push(copy(it[y].list.at(-1)))],
  (x, y) => [`${x}.list += ${y}.list.slice(0, 1)`, (it) => it[x].list.push(copy(it[y].list[0]))],
  (x, y) => [
    `{ let last = ${x}.list.pop(); ${x}.list.push(last); ${y}.row = last }`,
    (it) => (it[y].row = copy(it[x].list.at(-1)))
  ],
  (x, _, n) => [`{ let old = () => ${x}; ${x}.row.push(${n}); ${x} = old() }`, () => undefined],
  (x, _, n) => [`assert(${x}.row != { ${x}.row.push(${n}); ${x}.row })`, (it) => it[x].row.push(n)],
  (x) => [
    `for row in ${x}.list { ${x}.list.first().push(row.len()) }`,
    (it) => it[x].list[0].push(...it[x].list.map((row) => row.length))
  ]
]

test('changes in place never show through another name', async () => {
  const step = fc.tuple(fc.constantFrom(...steps), name, name, fc.nat(9)).map(([make, ...rest]) => make(...rest))
  const property = fc.asyncProperty(fc.array(step, {maxLength: 30, size: 'max'}), async (program) => {
    const start = {list: [[]], row: []}
    const expected = {a: copy(start), b: copy(start), c: copy(start)}
    for (const [, apply] of program) apply(expected)
    const body = program.map(([source]) => source).join('\n')
    const file = await compile(
      `#metadata({let a = (list: ((),), row: ()); let (b, c) = (a, a)\n${body}\n(a: a, b: b, c: c)})<all>`
    )
    assert.equal(file.data.typst.metadata.all, expected, body)
  })
  await fc.assert(property, {seed: 1, numRuns: 400})
})

test('a loop that reads and pushes in turn does work in proportion to its turns', async () => {
  const source = `#{
    let (list, seen) = ((0,), (rows: ()))
    for i in range(20000) { list.push(list.last() + list.len()); seen.rows += (i,); if str(i) not in seen { seen.insert(str(i), 1) } }
    list.len()
  }`
  assert.is(String(await compile(source, {limits: {work: 3_000_000}})), '<p>20001</p>')
})

test.run()
